import type { Export, Page } from "../page/bindings";

export interface Facts {
  step: number;
  /** The steps of an animation. */
  first: number;
  last: number;
  speedPercent: number;
}

/** Work that shares the page's thread, and can be cancelled. */
export class Task {
  cancelled = false;
  private restedAt = performance.now();

  constructor(readonly onProgress: (share: number) => void = () => {}) {}

  /** Lets the page have a turn if one is due. Throws an `AbortError` once cancelled. */
  async rest(): Promise<void> {
    if (performance.now() - this.restedAt > 12) {
      // A message and not a timer, which would crawl in a background tab.
      const { port1, port2 } = new MessageChannel();
      await new Promise((resolve) => {
        port1.onmessage = resolve;
        port2.postMessage(null);
      });
      port1.close();
      this.restedAt = performance.now();
    }
    if (this.cancelled) throw new DOMException("Cancelled.", "AbortError");
  }
}

export function throwIfRefused(figure: Export): void {
  if (figure.error()) throw new Error(figure.error());
}

/** Waits until a step can be drawn with the values of its moves, if the link asks for them. */
export async function prepareStep(figure: Export, step: number, task: Task): Promise<void> {
  while (!figure.analyse(step)) await task.rest();
}

/** Lends `use` the page's scenario as it is now, shown as `link` says. */
export async function withFigure<Result>(
  page: Page,
  { link, part }: { link: string; part: string },
  task: Task,
  use: (figure: Export, facts: Facts, task: Task) => Result | Promise<Result>,
): Promise<Result> {
  const figure = page.openExport(link, part);
  try {
    throwIfRefused(figure);
    while (!figure.prepare()) await task.rest();
    const facts = JSON.parse(figure.facts()) as Facts;
    await prepareStep(figure, facts.step, task);
    return await use(figure, facts, task);
  } finally {
    figure.delete();
  }
}
