import type { PageState } from "../page/bindings";
import { captionKeys, isCaption } from "./captions";
import { releaseSiblings } from "./children";
import { draw } from "./hidden_frame";
import { Connection, unawaited } from "./connection";
import { givenFragment, pageAddress } from "./page_address";
import {
  asEmbed,
  KEEP_KEYS,
  replayKey,
  type Command,
  type Report,
  type Surroundings,
} from "./protocol";

// A frame whose colour scheme differs from that of its page is never transparent.
const STYLE = `
  :host { display: block; position: relative; aspect-ratio: 16 / 9; width: 100%; }
  :host([hidden]) { display: none; }
  iframe, img { position: absolute; inset: 0; width: 100%; height: 100%; border: 0; }
  iframe { color-scheme: light; }
  img { object-fit: contain; }
  p { position: absolute; inset: 0; margin: 0; padding: 1em; overflow: auto; align-content: center;
      border: 1px dashed; font: max(15px, 0.6em) / 1.5 system-ui, sans-serif; text-align: center; }`;

/** `<fault-walk scenario="…">`. It starts its page once it is laid out, or is given a command. */
export class FaultWalk extends HTMLElement {
  static readonly observedAttributes = ["scenario", "src", "still"];

  /** Null until the page has started. A `state` event tells of each change. */
  state: PageState | null = null;

  private readonly root = this.attachShadow({ mode: "open" });
  private readonly resizes = new ResizeObserver(() => this.fit());
  private attached: AbortController | undefined;
  private connection: Connection | undefined;
  private surroundings: Surroundings = { keys: "unused" };
  /** The link of the page that is to start, where that is no longer the attribute's. */
  private resumeAt: string | undefined;
  /** The link that the attributes gave before their latest change. */
  private givenLink = "";
  private pictured = "";

  constructor() {
    super();
    this.root.append(Object.assign(document.createElement("style"), { textContent: STYLE }));
    // The names of the captions are not known beforehand, so `observedAttributes` cannot list them.
    new MutationObserver((changes) => {
      if (changes.some(({ attributeName }) => isCaption(attributeName ?? "")))
        this.attributeChangedCallback("scenario", this.givenLink, this.link);
    }).observe(this, { attributes: true });
  }

  /** The address of the faultwalk page; empty if it is not known. */
  get page(): string {
    return pageAddress(this.getAttribute("src"));
  }

  get link(): string {
    const scenario = this.getAttribute("scenario") || givenFragment(this.getAttribute("src"));
    return asEmbed(scenario) + captionKeys(this);
  }

  load(link: string): Promise<PageState> {
    return this.send({ type: "load", link });
  }
  step(by = 1): Promise<PageState> {
    return this.send({ type: "step", by });
  }
  seek(step: number | "end"): Promise<PageState> {
    return this.send({ type: "seek", step });
  }
  play(until?: number): Promise<PageState> {
    return this.send({ type: "play", until });
  }
  pause(): Promise<PageState> {
    return this.send({ type: "pause" });
  }
  /** The state once all earlier commands are done. */
  getState(): Promise<PageState> {
    return this.send({ type: "state" });
  }

  /** Tells the page, now or once it starts, and looks again at how CSS scales it. */
  configure(surroundings: Surroundings = {}): void {
    const seen = this.getBoundingClientRect().width / this.offsetWidth;
    // The bounds keep a transition that zooms from asking for a huge or a tiny canvas.
    const scale = seen > 0 ? { scale: Math.min(4, Math.max(0.5, Number(seen.toFixed(3)))) } : {};
    const next = { ...this.surroundings, ...surroundings, ...scale };
    if (JSON.stringify(next) === JSON.stringify(this.surroundings)) return;
    this.surroundings = next;
    if (this.connection) unawaited(this.send({ type: "configure", ...next }));
  }

  /** For the plug-in: starts where `removed`, of which this is a copy, has stopped. */
  resumeFrom(removed: FaultWalk): void {
    this.resumeAt = removed.resumeAt;
    if (this.connection && this.resumeAt) unawaited(this.load(this.resumeAt));
  }

  connectedCallback(): void {
    releaseSiblings(this);
    this.resizes.observe(this);
    // Nothing reports a change of an ancestor's transform; these are what usually bring one.
    this.attached = new AbortController();
    const options = { signal: this.attached.signal, capture: true };
    const rescale = (): void => void requestAnimationFrame(() => this.configure());
    for (const type of ["resize", "transitionend", "keyup"]) {
      window.addEventListener(type, rescale, options);
    }
    this.addEventListener("pointerenter", rescale, options);
  }

  /** A frame that is moved in the document starts again, so the element remembers where it was. */
  disconnectedCallback(): void {
    this.resizes.disconnect();
    this.attached?.abort();
    this.stop();
  }

  attributeChangedCallback(name: string, before: string | null, now: string | null): void {
    if (before === now) return;
    const isNewLink = name === "scenario" || this.link !== this.givenLink;
    this.givenLink = this.link;
    if (name === "scenario" && this.connection) return unawaited(this.load(this.link));
    this.stop();
    if (isNewLink) this.resumeAt = undefined;
    // Observing anew calls `fit`, after the other attributes have been set too.
    this.resizes.disconnect();
    if (this.isConnected) this.resizes.observe(this);
  }

  private fit(): void {
    if (this.offsetWidth === 0 || this.offsetHeight === 0) return;
    if (this.hasAttribute("still")) return this.explainFailure(this.showPicture());
    this.configure();
    this.start();
  }

  private async send(command: Command): Promise<PageState> {
    return (await this.start().ask(command)).state;
  }

  private start(): Connection {
    if (this.connection) return this.connection;
    const { page } = this;
    this.givenLink = this.link;
    const link = this.resumeAt ?? this.link;
    const connection = new Connection(page, link, (report) => this.receive(report));
    const { frame } = (this.connection = connection);
    frame.title = this.title || "faultwalk: an agent explores a network with broken links";
    for (const name of ["sandbox", "loading"]) {
      const value = this.getAttribute(name);
      if (value !== null) frame.setAttribute(name, value);
    }
    if (this.hasAttribute(KEEP_KEYS)) frame.name = KEEP_KEYS;
    if (page) this.root.append(frame);
    this.explainFailure(connection.ask({ type: "configure", ...this.surroundings }));
    return connection;
  }

  private explainFailure(work: Promise<unknown>): void {
    unawaited(work);
    work.catch(({ name, message }: Error) => {
      if (name !== "NotFoundError") return;
      const note = this.root.querySelector("p") ?? document.createElement("p");
      note.setAttribute("role", "alert");
      this.root.append(Object.assign(note, { textContent: message }));
      this.ariaBusy = null;
    });
  }

  private stop(): void {
    this.connection?.close();
    this.connection = undefined;
    this.resumeAt = this.state?.link ?? this.resumeAt;
    this.state = null;
    this.pictured = "";
    for (const shown of this.root.querySelectorAll("img, p")) shown.remove();
  }

  private receive(report: Report): void {
    if (report.type === "key") {
      if (replayKey(this, report)) this.connection?.frame.blur();
    } else if (report.type === "state") {
      this.state = report.state;
      if (this.connection?.waiting) return;
      this.dispatchEvent(new CustomEvent("state", { detail: report.state, bubbles: true }));
    }
  }

  private async showPicture(): Promise<void> {
    const size = { width: this.offsetWidth, height: this.offsetHeight };
    const wanted = JSON.stringify(size);
    if (wanted === this.pictured) return;
    this.pictured = wanted;
    this.ariaBusy = "true";
    const still = this.getAttribute("still");
    const step = still === "end" ? still : still ? Number(still) : undefined;
    const { url, description } = await draw(this.page, this.link, step, size);
    if (wanted !== this.pictured) return;
    const image = this.root.querySelector("img") ?? this.root.appendChild(new Image());
    Object.assign(image, { src: url, alt: description });
    this.ariaBusy = null;
  }
}
