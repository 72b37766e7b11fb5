import { spawn } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { waitFor } from "./wait.js";

const CLI = fileURLToPath(new URL("../../dist/cli.js", import.meta.url));

export interface CliProcess {
  readonly pid: number | undefined;
  /** The exit code, or null when a signal ended it. */
  readonly exited: Promise<number | null>;
  hasExited(): boolean;
  /** Standard output and standard error so far. */
  output(): string;
  /** Sends the signal, and resolves with the exit code. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
}

export interface BotProcess extends CliProcess {
  readonly port: number;
}

/** Runs the built command in an empty folder, so that no developer's own settings reach it. */
export function runCli(args: string[], env: Record<string, string>, envFile?: string | Buffer): CliProcess {
  const cwd = mkdtempSync(join(tmpdir(), "compound-bot-"));
  if (envFile !== undefined) writeFileSync(join(cwd, ".env"), envFile);
  const child = spawn(process.execPath, [CLI, ...args], { cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  let hasExited = false;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text: string) => {
      output += text;
    });
  }
  const exited = new Promise<number | null>((resolve) => {
    child.on("close", (code) => {
      hasExited = true;
      rmSync(cwd, { recursive: true, force: true });
      resolve(code);
    });
  });
  return {
    pid: child.pid,
    exited,
    hasExited: () => hasExited,
    output: () => output,
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return exited;
    },
  };
}

/** Starts `compound-bot serve`, and resolves once every platform has had its first try. */
export async function startBotProcess(env: Record<string, string>): Promise<BotProcess> {
  const bot = runCli(["serve"], { HOST: "127.0.0.1", PORT: "0", ...env, LOG_LEVEL: "info" });
  const port = (): string | undefined => /"port":(\d+),"msg":"Started"/.exec(bot.output())?.[1];
  try {
    await waitFor(() => port() ?? bot.hasExited(), 55_000);
  } finally {
    if (port() === undefined) await bot.stop("SIGKILL");
  }
  if (port() === undefined) throw new Error(`The bot did not start:\n${bot.output()}`);
  return { ...bot, port: Number(port()) };
}
