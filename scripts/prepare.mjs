// Builds the package when it is installed from a clone or a git URL.
import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

const run = (command) => execSync(command, { stdio: "inherit" });

// npm leaves the compiler out under NODE_ENV=production, and in a global install from git.
if (!existsSync("node_modules/typescript")) {
  run("npm install --include=dev --global=false --no-save --ignore-scripts");
}
run("npm run build");
