import { GIFEncoder, nearestColorIndexWithDistance } from "gifenc/src/index.js";
import type { Export } from "../page/bindings";
import { prepareStep, type Facts, type Task } from "./figure";
import { rasterise } from "./raster";

const STEP_MS = 625;
const LONGEST_WALK_MS = 30_000;
const END_MS = 2500;
/** Browsers slow a shorter frame down to a tenth of a second. */
const SHORTEST_MS = 20;
/** The squared distance below which two colours look the same. */
const ALIKE = 12;
/** The index of a pixel that is as it was in the frame before. */
const UNCHANGED = 0;

/**
 * The commonest colours keep their exact values, so that flat areas are the same in every frame.
 * gifenc's own quantiser averages them, which would leave ghosts where the agent has been.
 */
async function indexChanges(
  pixels: Uint32Array,
  before: Uint32Array | undefined,
  task: Task,
): Promise<{ indices: Uint8Array; palette: number[][] }> {
  const counts = new Map<number, number>();
  pixels.forEach((pixel, i) => {
    if (pixel !== before?.[i]) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
  });

  const colours: number[][] = [];
  const indexOf = new Map<number, number>();
  for (const [pixel] of [...counts].sort((a, b) => b[1] - a[1])) {
    const colour = [pixel & 255, (pixel >> 8) & 255, (pixel >> 16) & 255];
    const [nearest, distance] = nearestColorIndexWithDistance(colours, colour);
    const isNew = distance > ALIKE && colours.length < 255;
    indexOf.set(pixel, isNew ? colours.push(colour) : nearest + 1);
    if (indexOf.size % 1000 === 0) await task.rest();
  }

  const indices = new Uint8Array(pixels.length).fill(UNCHANGED);
  pixels.forEach((pixel, i) => {
    if (pixel !== before?.[i]) indices[i] = indexOf.get(pixel) ?? UNCHANGED;
  });
  return { indices, palette: [[0, 0, 0], ...colours] };
}

/** A frame for each step, at the pace of playback, with a rest before it starts again. */
export async function animate(figure: Export, facts: Facts, task: Task): Promise<BlobPart> {
  const { first, last, speedPercent } = facts;
  const pace = (Math.min(STEP_MS, LONGEST_WALK_MS / (last - first)) * 100) / speedPercent;
  const gif = GIFEncoder();
  let before: Uint32Array | undefined;
  for (let step = first; step <= last; ++step) {
    await prepareStep(figure, step, task);
    const context = await rasterise(figure.svg(step), 1, task);
    const { width, height } = context.canvas;
    const pixels = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer);
    // Safari counts a canvas against its limit until it is collected.
    context.canvas.width = 0;
    await task.rest();
    const { indices, palette } = await indexChanges(pixels, before, task);
    await task.rest();
    gif.writeFrame(indices, width, height, {
      palette,
      delay: Math.max(pace, step === last ? END_MS : SHORTEST_MS),
      transparent: before !== undefined,
      transparentIndex: UNCHANGED,
      dispose: 1,
    });
    before = pixels;
    task.onProgress((step - first + 1) / (last - first + 1));
    await task.rest();
  }
  gif.finish();
  return gif.bytesView();
}
