// Text in the browser's own typefaces, for names in scripts that the page's typeface lacks.
import { create } from "./dom";

/** In pixels; `left` and `top` are from the pen. */
export interface Lettering {
  advance: number;
  left: number;
  top: number;
  width: number;
  height: number;
  /** Row by row. Empty if the browser cannot draw. */
  coverage: Uint8Array;
}

let context: CanvasRenderingContext2D | null = null;

export function letter(text: string, bold: boolean, size: number): Lettering {
  context ??= create("canvas").getContext("2d", { willReadFrequently: true });
  if (!context)
    return { advance: size, left: 0, top: 0, width: 0, height: 0, coverage: new Uint8Array() };
  const font = `${bold ? 600 : 400} ${size}px system-ui, sans-serif`;
  context.font = font;
  const metrics = context.measureText(text);
  const left = -Math.ceil(metrics.actualBoundingBoxLeft) - 1;
  const top = -Math.ceil(metrics.actualBoundingBoxAscent) - 1;
  const width = Math.max(1, Math.ceil(metrics.actualBoundingBoxRight) + 1 - left);
  const height = Math.max(1, Math.ceil(metrics.actualBoundingBoxDescent) + 1 - top);
  Object.assign(context.canvas, { width, height });
  // A new size has reset the font.
  context.font = font;
  context.fillText(text, -left, -top);
  const { data } = context.getImageData(0, 0, width, height);
  const coverage = Uint8Array.from({ length: width * height }, (_, i) => data[4 * i + 3] ?? 0);
  return { advance: metrics.width, left, top, width, height, coverage };
}
