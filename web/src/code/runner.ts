// Has the sandbox answer the questions of src/features/code/, and ends it when it takes too long.
import type { Shell } from "../page/shell";
import type { Editor } from "./editor";
import type { Order } from "./messages";
import { Sandbox, type Heard } from "./sandbox";

const PATIENCE_SECONDS = 10;
/** Until the code is first called. A busy Safari can take 10 seconds to start the engine. */
const START_SECONDS = 60;
/** For a search that is run again, once it is where the first one hung. */
const SHORT_PATIENCE_SECONDS = 2;
const STOPPED = `The code was stopped after ${PATIENCE_SECONDS} seconds. Look for a loop that never ends.`;
const STOPPED_ELSEWHERE = `Under other faults, which the picture now shows, the code was stopped after ${PATIENCE_SECONDS} seconds. Look for a loop that never ends.`;

/** What the user's function is to be asked about, or empty; and whether under all faults. */
export interface CodeStatus {
  codeLink: string;
  codeSearches: boolean;
}

export class Runner {
  /** As it was when the user last ran it; undefined once it has been changed. */
  private code: string | undefined;
  private sandbox: Sandbox | undefined;
  /** What the sandbox is working on. */
  private order: Order | undefined;
  /** The last that its search has told. */
  private progress: Heard | undefined;
  private timer = 0;
  /** The last error of this run. */
  private error = "";

  constructor(
    private readonly shell: Shell,
    private readonly binary: ArrayBuffer,
    private readonly editor: Editor,
  ) {}

  run(): void {
    this.end();
    this.code = this.editor.text;
    this.error = "";
    this.shell.change(() => this.shell.page.tell("run-code", ""));
  }

  /** Takes back all that was said of the code that ran, since the editor now has another. */
  withdraw(): void {
    if (this.code === undefined) return;
    // The student may be in the middle of mending it.
    if (this.error) this.editor.log(`Before your edit: ${this.error}`);
    this.code = undefined;
    this.stop("");
  }

  follow({ codeLink: link, codeSearches: searches }: CodeStatus): void {
    const { order } = this;
    if (link === order?.link && searches === order.searches) return;
    if (order) this.end();
    if (!link) return;
    if (!searches) this.editor.clearOutput();
    this.ask({ link, searches });
  }

  private ask(order: Order): void {
    this.order = order;
    this.progress = undefined;
    this.sandbox ??= new Sandbox(this.code ?? "", this.binary, (reply) => this.take(reply));
    this.sandbox.ask(order);
    this.wait(START_SECONDS);
  }

  private wait(seconds: number): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.giveUp(), seconds * 1000);
  }

  /** A worker that hangs cannot be asked where, so that must follow from what it told before. */
  private giveUp(): void {
    const { order, progress } = this;
    this.end();
    if (progress?.calls === undefined)
      return this.stop("The sandbox for your code did not start in time. Press Run to try again.");
    if (!order?.searches) return this.stop(STOPPED);
    const { calls, place } = progress;
    if (place) this.ask({ ...order, hungAt: place });
    else if (calls > (order.hungAfter ?? -1)) this.ask({ ...order, hungAfter: calls });
    else this.stop(STOPPED);
  }

  private end(): void {
    clearTimeout(this.timer);
    this.sandbox?.end();
    this.sandbox = this.order = undefined;
  }

  private stop(why: string): void {
    this.end();
    this.shell.change(() => this.shell.page.tell("stop-code", why));
  }

  private take(heard: Heard): void {
    const { log, calls, place, link, proven, error, line } = heard;
    const { order, shell } = this;
    if (log !== undefined) return this.editor.log(log);
    if (calls !== undefined && order) {
      this.progress = heard;
      if (place && order.hungAfter) this.wait(SHORT_PATIENCE_SECONDS);
      else if (calls === 0) this.wait(PATIENCE_SECONDS);
      return;
    }
    if (line) this.editor.markLine(line);
    const words = (this.error = line ? `Line ${line}: ${error}` : error);
    if (!link || !order) return this.stop(words);
    clearTimeout(this.timer);
    this.order = undefined;
    const reply = (fields: object): void =>
      shell.page.tell("code-reply", JSON.stringify({ link, ...fields }));
    if (!order.hungAt) return shell.change(() => reply({ proven, error: words }));
    // The tab would go on to ask for the walk under these faults, which would hang again.
    reply({ proven: false, error: STOPPED });
    this.stop(STOPPED_ELSEWHERE);
  }
}
