// Validates the shipped manifests against Slack's manifest schema: tsx check-spec.ts SCHEMA_FILE
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Ajv } from "ajv";
import { slackManifestFiles } from "../../../scripts/slack-manifests.js";

const readJson = (path) => JSON.parse(readFileSync(path, "utf8"));
const ajv = new Ajv({ strict: false, allErrors: true, formats: { uri: (text) => URL.canParse(text) } });
const isValid = ajv.compile(readJson(process.argv[2]));

if (isValid({ display_information: { name: "x".repeat(36) } })) throw new Error("The schema accepts a bad manifest.");
for (const { path } of slackManifestFiles()) {
  const passes = isValid(readJson(path));
  console.log(`${basename(path.pathname)}: ${passes ? "valid" : ajv.errorsText(isValid.errors)}`);
  if (!passes) process.exitCode = 1;
}
