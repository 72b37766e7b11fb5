import type { IncomingMessage } from "node:http";
import type { Upload } from "./channel.js";
import { Refusal } from "./refusal.js";

const REQUEST_LIMIT = 25 * 1024 * 1024;

export async function readAll(stream: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  for await (const chunk of stream) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Node's own form parser reads byte by byte, which would cost a load test more than the bot does. */
function splitParts(bytes: Buffer, boundary: string): Upload[] {
  const parts: Upload[] = [];
  for (let start = bytes.indexOf(`--${boundary}`); ; ) {
    const dataAt = bytes.indexOf("\r\n\r\n", start) + 4;
    const end = bytes.indexOf(`\r\n--${boundary}`, dataAt);
    if (dataAt < 4 || end < 0) return parts;
    const [, key, name] = /; name="([^"]*)"(?:; filename="([^"]*)")?/.exec(bytes.toString("utf8", start, dataAt)) ?? [];
    parts.push({ key, name, data: bytes.subarray(dataAt, end) });
    start = end + 2;
  }
}

export function parseBody(bytes: Buffer, contentType = "") {
  if (bytes.length > REQUEST_LIMIT) throw new Refusal(413, 40005, "a request is too large");
  const boundary = /^multipart\/form-data; boundary=(.+)$/.exec(contentType)?.[1];
  const parts = boundary ? splitParts(bytes, boundary) : [{ key: "payload_json", name: "", data: bytes }];
  const json = parts.find(({ key }) => key === "payload_json")?.data.toString();
  return { body: json ? JSON.parse(json) : undefined, uploads: parts.filter(({ key }) => /^files\[\d+\]$/.test(key)) };
}
