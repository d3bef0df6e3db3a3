import type { Bindings, Page, PageState, Status } from "./bindings";
import { byId, isFramed } from "./dom";
import { Mirror } from "./mirror";
import { Screen, type Size } from "./screen";

/** After a stall, playback goes on from where it was. */
const LONGEST_FRAME_SECONDS = 0.25;
/** Long enough for every motion but playback to end. */
const SETTLING_SECONDS = 1;
const MOST_SETTLING_BUILDS = 200;

/** Runs the frame loop, which stops whenever nothing moves or nobody can see it. */
export class Shell {
  /** Counts the frames painted. */
  frames = 0;
  status!: Status;
  /** Kept after the first frame, or once it is clear that none can be painted for now. */
  readonly painted: Promise<void>;

  private readonly screen: Screen;
  private readonly mirror: Mirror;
  private readonly listeners: ((status: Status) => void)[] = [];
  private markPainted!: () => void;
  private frameRequest = 0;
  private lastFrameAt: number | null = null;
  private onScreen = true;
  private concealed = false;
  private stillTimer = 0;

  constructor(
    bindings: Bindings,
    readonly page: Page,
  ) {
    this.painted = new Promise((resolve) => (this.markPainted = resolve));
    this.screen = new Screen(bindings, page, () => this.requestFrame());
    this.mirror = new Mirror(byId("mirror"), {
      act: (id, action) => this.change(() => page.act(id, action)),
      focus: (id) => this.change(() => page.focus(id)),
    });
  }

  /** The whole page goes on searching in a background tab; an embed does not. */
  get visible(): boolean {
    const hidden = this.concealed || (isFramed() && document.hidden);
    return this.onScreen && !hidden && this.screen.hasArea();
  }

  begin(): void {
    const queries = [
      "(prefers-color-scheme: dark)",
      "(prefers-reduced-motion: reduce)",
      "(pointer: coarse)",
    ].map((query) => matchMedia(query));
    const followPreferences = (): void => {
      const [dark = false, calm = false, coarse = false] = queries.map((query) => query.matches);
      this.change(() => this.page.setPreferences(dark, calm, coarse));
    };
    for (const query of queries) query.addEventListener("change", followPreferences);
    followPreferences();

    new IntersectionObserver((entries) => {
      this.onScreen = entries.at(-1)?.isIntersecting === true;
      this.change();
    }).observe(byId("app"));
    document.addEventListener("visibilitychange", () => void this.change());
    // Whatever the host has said, a frame that is clicked is seen.
    window.addEventListener("pointerdown", () => this.conceal(false), true);
    // A frame that the browser does not render gets no callbacks at all.
    if (!this.screen.hasArea()) this.markPainted();
    if (isFramed()) setTimeout(this.markPainted, 1000);
  }

  /** For a frame that its host hides in a way that the browser does not report. */
  conceal(concealed: boolean): void {
    if (concealed !== this.concealed) this.change(() => (this.concealed = concealed));
  }

  setHostScale(scale: number): void {
    if (scale !== this.screen.hostScale) this.change(() => (this.screen.hostScale = scale));
  }

  /** The present state at another size, as the address of a PNG. */
  picture(size: Size): string {
    this.screen.pictureSize = size;
    const url = this.paintSettled() ? this.screen.toPng() : "";
    this.screen.pictureSize = undefined;
    this.change();
    if (!url) throw new Error("There is no WebGL 2 to draw a picture with.");
    return url;
  }

  onStatus(listener: (status: Status) => void): void {
    this.listeners.push(listener);
  }

  /** As `onStatus`, but only when a command has run since the last time. */
  onCommand(listener: () => void): void {
    let seen = -1;
    this.onStatus(({ revision }) => {
      if (revision === seen) return;
      seen = revision;
      listener();
    });
  }

  /** For what a view asks of the browser; see `Request` in src/ui/gui.hpp. */
  onRequest(kind: string, carryOut: (detail: string) => unknown): void {
    this.onStatus(({ requests }) => {
      for (const request of requests) if (request.kind === kind) carryOut(request.detail);
    });
  }

  /** The fields that features add with their `addStatus`. */
  featureStatus<Fields>(): Fields {
    return JSON.parse(this.page.featureStatus()) as Fields;
  }

  /** Takes effect at once, so that the state never waits for a paint. */
  change<Result>(action?: () => Result): Result | undefined {
    const result = action?.();
    this.build(0);
    this.requestFrame();
    return result;
  }

  state(): PageState {
    return JSON.parse(this.page.state()) as PageState;
  }

  requestFrame(): void {
    if (this.visible) this.frameRequest ||= requestAnimationFrame((now) => this.frame(now));
    // A hidden frame may get no animation frames.
    else this.stillTimer ||= window.setTimeout(() => this.rest(), 50);
  }

  /** Builds a frame and acts on it, without painting. True if another should follow. */
  build(seconds: number): boolean {
    this.screen.measure();
    const more = this.page.build(seconds);
    const status = (this.status = JSON.parse(this.page.status()) as Status);
    for (const name of ["dark", "embed", "transparent"] as const) {
      document.documentElement.classList.toggle(name, status[name]);
    }
    byId("app").style.cursor = status.cursor;
    this.mirror.update(this.page.controls(), status);
    for (const listener of this.listeners) listener(status);
    return more;
  }

  /** Paints at once, with all motion at its end. False if there is no WebGL. */
  private paintSettled(): boolean {
    if (!this.screen.prepare()) return false;
    const { playing } = this.status;
    let builds = playing ? 1 : MOST_SETTLING_BUILDS;
    while (this.build(playing ? 0 : SETTLING_SECONDS) && --builds > 0);
    this.page.paint();
    ++this.frames;
    return true;
  }

  /** Gives up the context. An embed leaves a still, for printing and for an overview of slides. */
  private rest(): void {
    this.stillTimer = 0;
    this.lastFrameAt = null;
    if (this.visible) return;
    if (isFramed() && this.screen.hasArea() && this.paintSettled()) this.screen.keepStill();
    this.screen.release();
    this.markPainted();
  }

  private frame(now: number): void {
    this.frameRequest = 0;
    const since = this.lastFrameAt;
    this.lastFrameAt = null;
    if (!this.visible) return this.requestFrame();

    const canPaint = this.screen.prepare();
    const more = this.build(
      since === null ? 0 : Math.min((now - since) / 1000, LONGEST_FRAME_SECONDS),
    );
    if (canPaint) {
      this.page.paint();
      ++this.frames;
      if (!more) this.screen.keepStill();
    }
    this.markPainted();
    if (more) {
      this.lastFrameAt = now;
      this.requestFrame();
    }
  }
}
