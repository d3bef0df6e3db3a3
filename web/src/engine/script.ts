// Algorithms written in JavaScript; src/wasm/script_algorithm.hpp is the other half.
import {
  agentAt,
  follows,
  portsOf,
  positionsBefore,
  type Algorithm,
  type Ports,
  type Position,
} from "./agent";

export type { Agent, Algorithm, EdgeState } from "./agent";

/** One function for all walks, which keeps no notes, or the maker of a new one for each walk. */
export type Source = { algorithm: Algorithm } | { createAlgorithm: () => Algorithm };

/** Keeps a walk's link within its limit. */
const MOST_MOVES = 20_000;

const RULE_WITHOUT_MEMORY =
  "It may use only its argument, with no chance and no memory of its own. " +
  "To keep notes during a walk, give createAlgorithm.";
const RULE_WITH_MEMORY = "It may use no chance, and no memory of an earlier walk.";

function describe(value: unknown): string {
  if (value instanceof Promise) return "a promise";
  if (typeof value === "object" && value) return Array.isArray(value) ? "an array" : "an object";
  return typeof value === "string" ? `the text "${value}"` : String(value);
}

/** What the function said, or the two things that it has said to one question at `node`. */
type Answer = { to: unknown } | { node: number | undefined; first: unknown; second: unknown };

/** Runs a user's function for the engine, and holds it to the rules. */
export class Script {
  /** Why the function was stopped. */
  failure: Error | undefined;
  /** What the engine tells the user if two whole walks differ. */
  readonly rule: string;
  private ports: Ports = [];
  private calls = 0;
  /** The function of the present walk, with its last question and its answer. */
  private walker: { algorithm: Algorithm; asked: Position; to: unknown } | undefined;

  constructor(private readonly source: Source) {
    this.rule = "algorithm" in source ? RULE_WITHOUT_MEMORY : RULE_WITH_MEMORY;
  }

  begin(nodes: number, ends: Int32Array): void {
    this.ports = portsOf(nodes, ends);
  }

  /** Gives 0 after a failure, since an exception must not pass through the engine. */
  next(walkView: Int32Array, statesView: Uint8Array): number {
    // The views die when the engine's memory grows.
    const walk = walkView.slice();
    const position = { walk, states: statesView.slice() };
    const { source, ports } = this;
    const fail = (what: string, cause?: unknown): number => {
      const recent = `${walk.length > 12 ? "… " : ""}${walk.slice(-12).join(" ")}`;
      this.failure = new Error(`The algorithm ${what} Its walk was ${recent}.`, { cause });
      return 0;
    };
    const limit = Math.min(MOST_MOVES, 100 + 4 * (ports.length - 1) ** 2);
    if (walk.length > limit) return fail(`does not end: after ${limit} moves a node still waits.`);

    ++this.calls;
    let answer: Answer;
    try {
      answer =
        "algorithm" in source
          ? this.askTwice(source.algorithm, position)
          : this.askWalker(source.createAlgorithm, position);
    } catch (error) {
      return fail(`threw an error at node ${walk.at(-1)}: ${String(error)}.`, error);
    }
    if (!("to" in answer)) {
      const { node, first, second } = answer;
      return fail(
        `answers differently on a replay: at node ${node} it gave ${describe(first)}, then ${describe(second)}. ${this.rule}`,
      );
    }
    const { to } = answer;
    if (this.isLegal(to, position)) return to;
    const ways = `the free edges there lead to ${agentAt(position, ports).free().join(", ")}`;
    // Notes that are left from another walk may be the cause.
    const mayBeStale = "algorithm" in source && this.calls > walk.length;
    return fail(
      `made an illegal move: at node ${walk.at(-1)} it gave ${describe(to)}, and ${ways}.` +
        (mayBeStale ? ` ${this.rule}` : ""),
    );
  }

  private isLegal(to: unknown, position: Position): to is number {
    const agent = agentAt(position, this.ports);
    return typeof to === "number" && agent.edge(agent.position, to) === "free";
  }

  private askTwice(algorithm: Algorithm, position: Position): Answer {
    const first = algorithm(agentAt(position, this.ports));
    const second = algorithm(agentAt(position, this.ports));
    if (first === second || !this.isLegal(first, position)) return { to: first };
    return { node: position.walk.at(-1), first, second };
  }

  /**
   * A function's notes cannot be copied. So when the search goes back to try another future, a new
   * function is led along the walk from its start.
   */
  private askWalker(create: () => Algorithm, position: Position): Answer {
    const { walker, ports } = this;
    const goesOn = walker && walker.to === position.walk.at(-1) && follows(position, walker.asked);
    const algorithm = goesOn ? walker.algorithm : create();
    for (const earlier of goesOn ? [] : positionsBefore(position, ports)) {
      const first = position.walk[earlier.walk.length];
      const second = algorithm(agentAt(earlier, ports));
      if (first !== second) return { node: earlier.walk.at(-1), first, second };
    }
    const to = algorithm(agentAt(position, ports));
    this.walker = { algorithm, asked: position, to };
    return { to };
  }
}
