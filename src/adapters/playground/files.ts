import { readdirSync, readFileSync } from "node:fs";
import { extname } from "node:path";
import type { Route } from "../adapter.js";
import { respond } from "../http.js";

// By way of the package's root, so that the built scripts are also found when this file runs from src/.
const BUILT = new URL("../../../dist/adapters/playground/", import.meta.url);

const TYPES: Readonly<Record<string, string>> = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".svg": "image/svg+xml",
};

/** Nothing from outside, nothing inline, and no way to turn a string into markup. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self' data:",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

function fileRoute(folder: string, name: string): Route[] {
  const type = TYPES[extname(name)];
  if (!type) return [];
  const body = readFileSync(new URL(`${folder}/${name}`, BUILT));
  const headers = {
    "content-type": type,
    "content-security-policy": POLICY,
    "referrer-policy": "no-referrer",
    "cache-control": "no-cache",
  };
  const path = name === "index.html" ? "/" : `/playground/${name}`;
  return [{ method: "GET", path, handle: async (_request, response) => respond(response, 200, body, headers) }];
}

/** One route for each of the page's files: no path from a request ever reaches the disk. */
export function fileRoutes(): Route[] {
  return ["static", "browser"].flatMap((folder) =>
    readdirSync(new URL(folder, BUILT)).flatMap((name) => fileRoute(folder, name)),
  );
}
