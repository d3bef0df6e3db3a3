// The features that have a part in the browser. src/app/features.hpp has the list of all.
import { serveCodeTab } from "./code";
import { SANDBOX } from "./code/messages";
import { serveCode } from "./code/worker";
import { keepLessonFile } from "./lessons";
import type { Shell } from "./page/shell";

interface Feature {
  /** Runs before the address is read. */
  start(shell: Shell, binary: ArrayBuffer): void;
  /** What the page's script does in a worker of this name. */
  worker?: { name: string; serve(): void };
}

export const FEATURES: Feature[] = [
  { start: keepLessonFile },
  { start: serveCodeTab, worker: { name: SANDBOX, serve: serveCode } },
];
