import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";

const CIPHER = "aes-256-gcm";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

export function deriveKey(secret: string, purpose: string): Buffer {
  return Buffer.from(hkdfSync("sha256", secret, "compound-bot", purpose, 32));
}

/** Makes text that can be neither read nor forged. The first secret seals; any of them opens. */
export class Seal {
  private readonly keys: readonly Buffer[];

  constructor(secrets: readonly string[], purpose: string) {
    this.keys = secrets.map((secret) => deriveKey(secret, purpose));
  }

  /** The result opens only with the same `label`. */
  close(text: string, label: string): string {
    const [key] = this.keys;
    if (!key) throw new Error("A seal needs a secret.");
    const nonce = randomBytes(NONCE_BYTES);
    const cipher = createCipheriv(CIPHER, key, nonce).setAAD(Buffer.from(label));
    return Buffer.concat([nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()]).toString("base64url");
  }

  open(sealed: string, label: string): string | undefined {
    const bytes = Buffer.from(sealed, "base64url");
    // Decoding forgives stray characters and spare bits, which would let an altered text through.
    if (bytes.length < NONCE_BYTES + TAG_BYTES || bytes.toString("base64url") !== sealed) return undefined;
    for (const key of this.keys) {
      const decipher = createDecipheriv(CIPHER, key, bytes.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
      decipher.setAAD(Buffer.from(label)).setAuthTag(bytes.subarray(-TAG_BYTES));
      try {
        return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
      } catch {
        // Sealed with another key, or forged.
      }
    }
    return undefined;
  }
}
