import type { Canvas } from "canvas";
import sharp from "sharp";

/** Several times as fast as the canvas's own encoder. The canvas must stay as it is until this settles. */
export function encodePng(canvas: Canvas): Promise<Buffer> {
  const raw = { width: canvas.width, height: canvas.height, channels: 4 } as const;
  return sharp(canvas.data(), { raw }).png({ compressionLevel: 3 }).toBuffer();
}
