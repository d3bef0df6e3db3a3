import type { Export } from "../page/bindings";
import { unpackTypeface } from "../page/typeface";
import { prepareStep, throwIfRefused, type Facts, type Task } from "./figure";
import { animate } from "./gif";
import type { Keys } from "./keys";
import { rasterise } from "./raster";

export interface Format {
  name: string;
  about: string;
  /** The end of the file's name. */
  suffix: string;
  type: string;
  /** Keys of the link that the format cannot leave to the user. */
  keys?: Keys;
  /** The same for the part. */
  part?: string;
  write: (figure: Export, facts: Facts, task: Task) => BlobPart | Promise<BlobPart>;
}

function fontFace(file: ArrayBuffer, weight: number): string {
  const bytes = new Uint8Array(file);
  const data = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return `@font-face{font-family:Inter;font-weight:${weight};src:url(data:font/ttf;base64,${data})}`;
}

let typeface: Promise<string[]> | undefined;

/** With the page's typeface in it, so that it looks the same where Inter is not installed. */
export async function stillSvg(figure: Export, { step }: Facts): Promise<string> {
  const faces = await (typeface ??= unpackTypeface().then(([regular, bold]) => [
    fontFace(regular, 400),
    fontFace(bold, 600),
  ]));
  return figure.svg(step).replace(/<\/svg>\n$/, `<style>${faces.join("")}</style>\n$&`);
}

async function png(figure: Export, { step }: Facts, task: Task): Promise<Blob> {
  const { canvas } = await rasterise(figure.svg(step), 2, task);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve));
  if (!blob) throw new Error("The browser could not make a PNG.");
  return blob;
}

async function beamer(figure: Export, { first, last }: Facts, task: Task): Promise<string> {
  for (let step = first; step <= last; ++step) {
    await prepareStep(figure, step, task);
    figure.addOverlay(step);
    throwIfRefused(figure);
    task.onProgress((step - first + 1) / (last - first + 1));
    await task.rest();
  }
  return figure.beamer();
}

/** A format that the engine writes whole. */
function file(suffix: string): Pick<Format, "suffix" | "write"> {
  return { suffix, write: (figure) => figure.file(suffix) };
}

const TEX = "application/x-tex";
// Under a type that it knows, a browser may add a suffix of its own.
const GRAPH = { type: "application/octet-stream", part: "slide" };

export const FORMATS: Format[] = [
  { name: "SVG", about: "Vector picture", suffix: ".svg", type: "image/svg+xml", write: stillSvg },
  { name: "PNG", about: "For any slides", suffix: ".png", type: "image/png", write: png },
  {
    name: "GIF",
    about: "Animated walk",
    suffix: ".gif",
    type: "image/gif",
    keys: { transparent: "" },
    write: animate,
  },
  { name: "TikZ", about: "LaTeX picture", type: TEX, ...file(".tex") },
  { name: "Beamer", about: "Step by step", suffix: "-beamer.tex", type: TEX, write: beamer },
  { name: "CSV", about: "The numbers", type: "text/csv", ...file(".csv") },
  { name: "DOT", about: "Map and faults", ...GRAPH, ...file(".dot") },
  { name: "GraphML", about: "Map and faults", ...GRAPH, ...file(".graphml") },
  { name: "graph6", about: "Map alone", ...GRAPH, ...file(".g6") },
];
