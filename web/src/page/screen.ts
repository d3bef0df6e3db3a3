import type { Bindings, Page } from "./bindings";
import { byId, create, isFramed, showFallback } from "./dom";

const NO_WEBGL =
  "faultwalk draws with WebGL 2, which this browser does not offer.\n" +
  "Switch on graphics acceleration in its settings, or try another browser.";

/** Beyond these a canvas costs more memory than it gains in sharpness. */
const MOST_PIXELS = 16e6;
const LONGEST_SIDE = 8192;
const PICTURE_RATIO = 2;

/** A browser that has just lost its graphics process refuses contexts for a few seconds. */
const MOST_RETRIES = 10;

export interface Size {
  width: number;
  height: number;
}

/**
 * A frame cannot see the CSS that scales it. If the screen has room for that, it draws twice as
 * finely, which also scales down cleanly if it is shown as it is.
 */
function guessHostScale({ width, height }: Size): number {
  const room = Math.min(screen.width / width, screen.height / height);
  return isFramed() && room >= 1.25 && devicePixelRatio <= 2 ? 2 : 1;
}

/**
 * Emscripten's GLFW listens to the whole window, and cancels Tab, Backspace and the wheel. Since
 * 3.1.51 it also resizes the canvas when the pixel ratio changes. The shell does all that itself,
 * so GLFW gets no listeners. It would also rename the document.
 */
function keepingGlfwOut<Result>(canvas: HTMLCanvasElement, open: () => Result): Result {
  const title = document.title;
  const targets: Partial<EventTarget>[] = [window, canvas, MediaQueryList.prototype];
  for (const target of targets) target.addEventListener = () => {};
  try {
    return open();
  } finally {
    for (const target of targets) delete target.addEventListener;
    document.title = title;
  }
}

/** The canvas: its size in device pixels, and its WebGL context, which can be lost at any time. */
export class Screen {
  /** How much CSS enlarges this frame, if its host has told. */
  hostScale: number | undefined;
  /** Takes the place of the frame's own size while a picture is made. */
  pictureSize: Size | undefined;

  private canvas: HTMLCanvasElement | null = null;
  private readonly app = byId("app");
  /** A copy of the last frame, which stands in while there is no context. */
  private still: HTMLCanvasElement | null = null;
  private pixels: Size = { width: 1, height: 1 };
  private retriesLeft = 0;

  constructor(
    private readonly bindings: Bindings,
    private readonly page: Page,
    private readonly repaint: () => void,
  ) {
    new ResizeObserver(repaint).observe(this.app);
    window.visualViewport?.addEventListener("resize", repaint);
    const followPixelRatio = (): void => {
      const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      for (const listener of [followPixelRatio, repaint]) {
        query.addEventListener("change", listener, { once: true });
      }
    };
    followPixelRatio();
  }

  hasArea(): boolean {
    return this.app.clientWidth > 0 && this.app.clientHeight > 0;
  }

  measure(): void {
    // A frame without area still needs a layout, for its state and its mirror.
    const own = this.hasArea()
      ? { width: this.app.clientWidth, height: this.app.clientHeight }
      : { width: 640, height: 360 };
    const { width, height } = this.pictureSize ?? own;
    const scale = (this.hostScale ?? guessHostScale(own)) * (window.visualViewport?.scale ?? 1);
    const ratio = Math.min(
      this.pictureSize ? PICTURE_RATIO : devicePixelRatio * scale,
      Math.sqrt(MOST_PIXELS / (width * height)),
      LONGEST_SIDE / Math.max(width, height),
    );
    this.pixels = {
      width: Math.round(width * ratio) || 1,
      height: Math.round(height * ratio) || 1,
    };
    this.page.setScreen(width, height, ratio, this.pictureSize !== undefined);
  }

  /** Gets a canvas of the right size ready. False if there is no WebGL. */
  prepare(): boolean {
    this.measure();
    if (this.canvas?.getContext("webgl2")?.isContextLost()) this.release();
    const canvas = (this.canvas ??= this.open());
    const retry = !canvas && this.retriesLeft-- > 0;
    if (retry) setTimeout(this.repaint, 1000);
    showFallback(canvas || retry ? "" : NO_WEBGL);
    if (!canvas) return false;
    this.retriesLeft = MOST_RETRIES;
    if (canvas.width !== this.pixels.width) canvas.width = this.pixels.width;
    if (canvas.height !== this.pixels.height) canvas.height = this.pixels.height;
    this.still?.remove();
    return true;
  }

  /** Call straight after a paint. Only frames do this: there may be more of them than contexts. */
  keepStill(): void {
    if (!isFramed() || !this.canvas) return;
    this.still ??= create("canvas");
    this.still.oncontextrestored = this.repaint;
    this.still.ariaHidden = "true";
    this.still.width = this.canvas.width;
    this.still.height = this.canvas.height;
    this.still.getContext("2d")?.drawImage(this.canvas, 0, 0);
  }

  /** The frame just painted, as the address of a PNG. */
  toPng(): string {
    return this.canvas?.toDataURL() ?? "";
  }

  /** Gives the context back to the browser, which keeps only about 16. */
  release(): void {
    const canvas = this.canvas;
    if (!canvas) return;
    this.canvas = null;
    this.page.closeWindow();
    canvas.getContext("webgl2")?.getExtension("WEBGL_lose_context")?.loseContext();
    if (this.still) this.app.prepend(this.still);
    canvas.remove();
  }

  private open(): HTMLCanvasElement | null {
    const canvas = create("canvas");
    canvas.ariaHidden = "true";
    this.bindings.canvas = canvas;
    this.app.prepend(canvas);
    if (
      !keepingGlfwOut(canvas, () => this.page.openWindow(this.pixels.width, this.pixels.height))
    ) {
      canvas.remove();
      return null;
    }
    canvas.addEventListener("webglcontextlost", () => {
      if (this.canvas !== canvas) return;
      this.release();
      // Taking a new context at once would only take it from the next frame, and so on for ever.
      if (!this.still) this.repaint();
    });
    return canvas;
  }
}
