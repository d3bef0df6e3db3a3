// In the sandbox: how the user's code is walked, and tried against all faults.
import { Script, type Algorithm, type Source } from "../engine/script";
import type { Order, Reply } from "./messages";

/** See src/wasm/page_sandbox.cpp. */
export interface SandboxBindings {
  /** With no time to search, it walks on the link's faults. */
  askScript(link: string, searchSeconds: number, script: Script): Reply;
  linkOfPosition(link: string, walk: string, states: string): string;
}

/** Short of the page's patience, so that a search that is merely long still gives a bound. */
const SEARCH_SECONDS = 7;
/** How long all is tried with fresh starts, before they are suspected of being the slow part. */
const FIRST_SECONDS = 1.5;
/** The engine looks at the clock only now and then. This long after its limit, it is cut short. */
const GRACE_SECONDS = 0.5;
/** To tell the page of every call would slow a search down, so it is told of this many in a row. */
const CALLS_TOLD = 1000;

const now = (): number => performance.now() / 1000;

function linesOf(error: unknown): number[] {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  return [...stack.matchAll(/:(\d+):\d+\)?$/gm)].map(([, line]) => Number(line));
}

export const replyTo = (error: unknown): Reply => ({ error: String(error), lines: linesOf(error) });

/** Shows each position to `watch` before the code sees it, and stops if that says so. */
class WatchedScript extends Script {
  cutShort = false;

  constructor(
    source: Source,
    private readonly watch: (walk: Int32Array, states: Uint8Array) => boolean,
  ) {
    super(source);
  }

  override next(walk: Int32Array, states: Uint8Array): number {
    this.cutShort = !this.watch(walk, states);
    return this.cutShort ? 0 : super.next(walk, states);
  }
}

/** Answers one order. `createAlgorithm` starts the user's code afresh. */
export class Search {
  constructor(
    private readonly bindings: SandboxBindings,
    private readonly order: Order,
    private readonly createAlgorithm: () => Algorithm,
    private readonly tell: (progress: Reply) => void,
  ) {}

  answer(): Reply {
    const { link, searches, hungAfter } = this.order;
    if (!searches) return this.walk(link);
    const end = now() + SEARCH_SECONDS;
    let first: Reply | undefined;
    if (hungAfter === undefined) {
      first = this.ask(link, FIRST_SECONDS);
      if (first && (first.proven || first.error)) return first;
      const quick = this.searchWithOneStart(end - now(), first);
      if (quick) return quick;
    }
    const last = end - now() > FIRST_SECONDS ? this.ask(link, end - now()) : undefined;
    // Any one walk gives a lower bound.
    return last ?? first ?? this.walk(link);
  }

  /**
   * Code that keeps no notes of a walk needs no fresh starts, and if it keeps tables they ruin it.
   * Gives nothing if the code shows that it does keep notes: if it answers one question in two
   * ways, or walks otherwise than after a fresh start under the faults of `earlier` or its worst.
   */
  private searchWithOneStart(seconds: number, earlier: Reply | undefined): Reply | undefined {
    if (seconds <= 0) return undefined;
    const algorithm = this.createAlgorithm();
    const found = this.ask(this.order.link, seconds, algorithm);
    if (!found?.link) return undefined;
    if (earlier?.link && !found.error && this.walk(earlier.link, algorithm).link !== earlier.link)
      return undefined;
    const afresh = this.walk(found.link);
    if (afresh.error) return afresh;
    return afresh.link === found.link ? found : undefined;
  }

  private walk(link: string, algorithm?: Algorithm): Reply {
    return this.ask(link, 0, algorithm) ?? {};
  }

  /** With `algorithm` there is no fresh start. Gives nothing if a search was cut short. */
  private ask(link: string, seconds: number, algorithm?: Algorithm): Reply | undefined {
    const end = seconds > 0 ? now() + seconds + GRACE_SECONDS : Infinity;
    const { searches, hungAfter = 0 } = this.order;
    let calls = 0;
    const tellProgress = (walk: Int32Array, states: Uint8Array): void => {
      if (calls >= hungAfter && calls < hungAfter + CALLS_TOLD)
        this.tell({ calls, place: { walk: walk.join(), states: String.fromCharCode(...states) } });
      else if (calls % CALLS_TOLD === 0) this.tell({ calls });
      ++calls;
    };
    // Without fresh starts, a loop that never ends may be the fault of stale notes.
    if (algorithm) this.tell({ calls });
    const source = algorithm ? { algorithm } : { createAlgorithm: this.createAlgorithm };
    const script = new WatchedScript(source, (walk, states) => {
      if (searches && !algorithm) tellProgress(walk, states);
      return now() < end;
    });
    const reply = this.bindings.askScript(link, seconds, script);
    const { failure, cutShort } = script;
    if (cutShort) return undefined;
    return failure ? { ...reply, error: failure.message, lines: linesOf(failure.cause) } : reply;
  }
}
