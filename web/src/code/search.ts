// In the sandbox: how the user's code is walked, and tried against all faults.
import type { Position } from "../engine/agent";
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
/** The engine looks at the clock only now and then. This long after its limit, it is cut short. */
const GRACE_SECONDS = 0.5;
/** To tell the page of every call would slow a search down, so it is told of this many in a row. */
const CALLS_TOLD = 1000;
/** How many of a search's first answers are kept, to be compared. */
const ANSWERS_KEPT = 2000;

const now = (): number => performance.now() / 1000;

/** Plain code answers some 70,000 times a second, and a minimax that refills its tables 30 times. */
const crawls = (calls: number, seconds: number): boolean => seconds > 1.5 && calls < 1000 * seconds;

function linesOf(error: unknown): number[] {
  const stack = error instanceof Error ? (error.stack ?? "") : "";
  return [...stack.matchAll(/:(\d+):\d+\)?$/gm)].map(([, line]) => Number(line));
}

export const replyTo = (error: unknown): Reply => ({ error: String(error), lines: linesOf(error) });

/** Shows each position to `watch` before the code sees it, and stops if that gives false. */
class WatchedScript extends Script {
  readonly answers: (Position & { to: number })[] = [];
  cutShort = false;
  private count = 0;

  constructor(
    source: Source,
    private readonly watch: (position: Position, calls: number) => boolean,
  ) {
    super(source);
  }

  override next(walk: Int32Array, states: Uint8Array): number {
    this.cutShort = !this.watch({ walk, states }, this.count);
    if (this.cutShort) return 0;
    if (this.count++ >= ANSWERS_KEPT) return super.next(walk, states);
    const position = { walk: walk.slice(), states: states.slice() };
    const to = super.next(walk, states);
    this.answers.push({ ...position, to });
    return to;
  }
}

/** Answers one order. `createAlgorithm` starts the user's code afresh. */
export class Search {
  private readonly began = now();

  constructor(
    private readonly bindings: SandboxBindings,
    private readonly order: Order,
    private readonly createAlgorithm: () => Algorithm,
    private readonly tell: (progress: Reply) => void,
  ) {}

  answer(): Reply {
    const { link, searches, hungAfter } = this.order;
    if (!searches) return this.walk(link);
    const isInTime = (): boolean => this.secondsLeft() > -GRACE_SECONDS;
    const isBrisk = (calls: number): boolean =>
      hungAfter !== undefined || !crawls(calls, now() - this.began);
    const first = this.afresh((calls) => isInTime() && isBrisk(calls));
    return (
      this.search(first) ??
      this.searchWithOneStart(first, isInTime) ??
      this.search(this.afresh(isInTime)) ??
      // Any one walk gives a lower bound.
      this.walk(link)
    );
  }

  /**
   * For code that crawls because each fresh start empties its tables. Gives nothing if it shows that
   * it keeps notes of a walk too: if it answers one question in two ways, or otherwise than it does
   * after a fresh start, in the positions of `fresh` or under its worst faults.
   */
  private searchWithOneStart(fresh: WatchedScript, goesOn: () => boolean): Reply | undefined {
    // A loop that never ends may now be the fault of stale notes, so the page is told of no place.
    this.tell({ calls: 0 });
    const script = new WatchedScript({ algorithm: this.createAlgorithm() }, goesOn);
    const found = this.search(script);
    if (!found?.link) return undefined;
    const agrees = fresh.answers.every(({ walk, states, to }) => script.next(walk, states) === to);
    const replayed = this.walk(found.link);
    if (replayed.error) return replayed;
    return agrees && replayed.link === found.link ? found : undefined;
  }

  private secondsLeft(): number {
    return this.began + SEARCH_SECONDS - now();
  }

  private afresh(goesOn: (calls: number) => boolean): WatchedScript {
    const { searches, hungAfter = 0 } = this.order;
    const tellProgress = ({ walk, states }: Position, calls: number): void => {
      if (calls >= hungAfter && calls < hungAfter + CALLS_TOLD)
        this.tell({ calls, place: { walk: walk.join(), states: String.fromCharCode(...states) } });
      else if (calls % CALLS_TOLD === 0) this.tell({ calls });
    };
    return new WatchedScript({ createAlgorithm: this.createAlgorithm }, (position, calls) => {
      if (searches) tellProgress(position, calls);
      return goesOn(calls);
    });
  }

  /** Gives nothing if there is no time, or the search was cut short. */
  private search(script: WatchedScript): Reply | undefined {
    const seconds = this.secondsLeft();
    if (seconds <= 0) return undefined;
    const reply = this.ask(this.order.link, seconds, script);
    return script.cutShort ? undefined : reply;
  }

  private walk(link: string): Reply {
    const script = this.afresh(() => true);
    return this.ask(link, 0, script);
  }

  private ask(link: string, seconds: number, script: Script): Reply {
    const reply = this.bindings.askScript(link, seconds, script);
    const { failure } = script;
    return failure ? { ...reply, error: failure.message, lines: linesOf(failure.cause) } : reply;
  }
}
