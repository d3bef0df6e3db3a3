import { Connection, unawaited } from "../embed/connection";
import type { Report } from "../embed/protocol";
import type { PageState } from "../page/bindings";
import { byId } from "../page/dom";
import { withKeys } from "./keys";
import { pageOpeningOn } from "./saved_page";

interface Listener {
  onEscape(): void;
  /** The preview has another scenario or step than it was given. */
  onChange(state: PageState): void;
}

/** The real embed, in a frame that holds a copy of this page and so needs no network. */
export class LivePreview {
  private connection: Connection | undefined;
  /** What the preview is known to show. */
  private link = "";
  /** A summary of its last state, which the steps of playback do not change. */
  private reported: string | undefined;

  constructor(private readonly listener: Listener) {}

  show(link: string): void {
    if (!this.connection) this.start(link);
    else if (link !== this.link) unawaited(this.connection.ask({ type: "load", link }));
    this.link = link;
  }

  /** Takes `link` for what it shows already, which keeps its playback and its undo. */
  standFor(link: string): void {
    this.link = link;
  }

  stop(): void {
    this.connection?.close();
    this.connection = this.reported = undefined;
  }

  private start(link: string): void {
    this.connection = new Connection("about:blank", "", (report) => this.receive(report));
    const { frame } = this.connection;
    frame.title = "Live preview of the embed";
    frame.removeAttribute("src");
    frame.srcdoc = pageOpeningOn(link);
    frame.onload = () => {
      // A screen reader must be able to tell this main landmark from the outer one.
      frame.contentDocument?.getElementById("app")?.setAttribute("aria-label", "Preview");
    };
    byId("share-live").replaceChildren(frame);
  }

  private receive(report: Report): void {
    // The embed hands on the keys that it has no use for, and a sandbox lets nothing else through.
    if (report.type === "key" && report.key === "Escape") this.listener.onEscape();
    if (report.type !== "state") return;
    const before = this.reported;
    const { link, playing, steps } = report.state;
    this.reported = `${playing ? withKeys(link, { step: "" }) : link} ${playing} ${steps}`;
    const isOurDoing = before === undefined || "id" in report || this.connection?.waiting;
    if (!isOurDoing && before !== this.reported) this.listener.onChange(report.state);
  }
}
