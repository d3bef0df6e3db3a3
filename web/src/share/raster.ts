// Paints the SVG of src/draw/exports/svg.cpp on a canvas. An <img> would do it in one long stall, and
// without the page's typeface.
import { create } from "../page/dom";
import type { Task } from "./figure";

const ALIGNMENTS: Record<string, CanvasTextAlign> = { middle: "center", end: "right" };

function paintElement(context: CanvasRenderingContext2D, element: Element): void {
  const text = (name: string): string => element.getAttribute(name) ?? "";
  const number = (name: string): number => Number(text(name));
  const use = (paint: "fill" | "stroke"): boolean => {
    if (!text(paint)) return false;
    context[`${paint}Style`] = text(paint);
    context.globalAlpha = Number(text(`${paint}-opacity`) || 1);
    return true;
  };

  if (element.tagName === "text") {
    context.font = `${text("font-weight")} ${text("font-size")}px "Faultwalk Inter", sans-serif`;
    context.textAlign = ALIGNMENTS[text("text-anchor")] ?? "left";
    if (use("fill")) context.fillText(element.textContent, number("x"), number("y"));
    return;
  }
  const path = new Path2D(text("d"));
  if (element.tagName === "circle") {
    path.arc(number("cx"), number("cy"), number("r"), 0, 2 * Math.PI);
  } else if (element.tagName === "rect") {
    path.roundRect(number("x"), number("y"), number("width"), number("height"), number("rx"));
  }
  if (use("fill")) context.fill(path);
  if (!use("stroke")) return;
  context.lineWidth = number("stroke-width");
  context.setLineDash(text("stroke-dasharray").split(" ").filter(Boolean).map(Number));
  context.stroke(path);
}

export async function rasterise(
  svg: string,
  scale: number,
  task: Task,
): Promise<CanvasRenderingContext2D> {
  const root = new DOMParser().parseFromString(svg, "image/svg+xml").documentElement;
  const canvas = create("canvas");
  canvas.width = Number(root.getAttribute("width")) * scale;
  canvas.height = Number(root.getAttribute("height")) * scale;
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("The browser has no memory left for a picture.");
  context.scale(scale, scale);
  context.lineCap = context.lineJoin = "round";
  for (const [i, element] of [...root.children].entries()) {
    paintElement(context, element);
    if (i % 100 !== 99) continue;
    // A canvas puts its painting off until it is read.
    context.getImageData(0, 0, 1, 1);
    await task.rest();
  }
  return context;
}
