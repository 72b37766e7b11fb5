import { writeFileSync } from "node:fs";
import { slackManifest } from "../src/adapters/slack/manifest.js";
import { createRouter } from "../src/commands/router.js";

const MODES = ["socket", "http", "oauth"] as const;

export function slackManifestFiles(): { path: URL; content: string }[] {
  const { commands } = createRouter({});
  return MODES.map((mode) => ({
    path: new URL(`../deploy/slack-manifest.${mode}.json`, import.meta.url),
    content: `${JSON.stringify(slackManifest(commands, mode), null, 2)}\n`,
  }));
}

export function writeSlackManifests(): void {
  for (const { path, content } of slackManifestFiles()) writeFileSync(path, content);
}
