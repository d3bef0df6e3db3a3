// The sandbox's side. The user's code stands before the page's script in the same file, inside a
// function, and runs afresh at each call of that.
import { instantiate } from "../engine/instantiate";
import type { Algorithm } from "../engine/script";
import { MOST_LOG_LINES, STARTER, type Order, type Reply } from "./messages";
import { replyTo, Search, type SandboxBindings } from "./search";

function shown(value: unknown): string {
  try {
    if (value instanceof Error) return value.message;
    if (typeof value !== "object") return String(value as string);
    return JSON.stringify(value, (_, part: unknown) =>
      part instanceof Set || part instanceof Map ? [...part] : part,
    );
  } catch {
    return "(an object that cannot be shown)";
  }
}

/** Gives a function that runs the user's code afresh, and gives its `next` if it has one. */
function takeStarter(): () => unknown {
  const start = Reflect.get(globalThis, STARTER) as () => unknown;
  const ours = new Set(Object.keys(globalThis));
  return () => {
    // A variable that was never declared has become a global, which must not outlast its walk.
    for (const name of Object.keys(globalThis))
      if (!ours.has(name)) Reflect.deleteProperty(globalThis, name);
    return start();
  };
}

export function serveCode(): void {
  const send: (reply: Reply) => void = postMessage.bind(globalThis);
  // A loop that posted messages would hold up the page.
  Object.assign(globalThis, { postMessage: undefined });
  const start = takeStarter();

  let linesLeft = MOST_LOG_LINES;
  /** Begins each line; null while the code does what it has done before. */
  let prefix: string | null = "";
  for (const level of ["log", "info", "warn", "error", "debug", "table"] as const) {
    console[level] = (...values: unknown[]) => {
      if (prefix !== null && linesLeft-- > 0) send({ log: prefix + values.map(shown).join(" ") });
    };
  }

  const answer = (bindings: SandboxBindings, order: Order): Reply => {
    const { link, searches, hungAt } = order;
    if (hungAt) return { link: bindings.linkOfPosition(link, hungAt.walk, hungAt.states) };
    // The time that the engine took to start is not the code's.
    send({ calls: 0 });
    linesLeft = MOST_LOG_LINES;
    prefix = searches ? null : "";
    if (typeof start() !== "function") return { error: "The code has no function next(agent)." };
    let starts = 0;
    const createAlgorithm = (): Algorithm => {
      prefix = null;
      const next = start() as Algorithm;
      if (searches || starts++ > 0) return next;
      return (agent) => {
        prefix = `step ${agent.walk.length - 1}, node ${agent.position}: `;
        return next(agent);
      };
    };
    return new Search(bindings, order, createAlgorithm, send).answer();
  };

  let engine: Promise<SandboxBindings> | undefined;
  addEventListener("message", ({ data }: MessageEvent<Order>) => {
    if (data.binary) engine = instantiate(data.binary);
    void engine
      ?.then((bindings) => answer(bindings, data))
      .catch(replyTo)
      .then((reply) => {
        prefix = "";
        send(reply);
      });
  });
}
