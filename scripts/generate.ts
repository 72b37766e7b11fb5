import { writeFileSync } from "node:fs";
import { chartPng } from "../src/index.js";
import { commandReference, REFERENCE_PATH } from "./command-reference.js";
import { writeSlackManifests } from "./slack-manifests.js";

writeFileSync(REFERENCE_PATH, commandReference());
writeSlackManifests();
writeFileSync(
  new URL("../docs/images/growth.png", import.meta.url),
  await chartPng("20k at 7% compounded monthly for 35 years and add 500 a month"),
);
