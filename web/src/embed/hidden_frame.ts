// One hidden frame that measures and draws scenarios in turn, so that a whole deck need not start.
import type { PageState } from "../page/bindings";
import { Connection } from "./connection";

const frames = new Map<string, Connection>();

/**
 * Lends `work` a frame that shows `link`, and the promise of its state. `work` must send all its
 * commands at once, so that those of two callers never interleave.
 */
async function withHiddenFrame<Result>(
  page: string,
  link: string,
  work: (connection: Connection, opened: Promise<PageState>) => Promise<Result>,
): Promise<Result> {
  // A link without a graph adds to what a saved page or a query has, but only as the page opens.
  const isWhole = /(graph|lesson|challenge)=/i.test(link);
  const address = isWhole ? page : `${page}#${link}`;
  let connection = frames.get(address);
  if (!connection) {
    frames.set(address, (connection = new Connection(page, isWhole ? "embed=1" : link)));
    connection.frame.style.cssText = "position:fixed;width:0;height:0;border:0;visibility:hidden";
    if (page) document.body.append(connection.frame);
  }
  try {
    const answer = connection.ask(isWhole ? { type: "load", link } : { type: "state" });
    return await work(
      connection,
      answer.then(({ state }) => state),
    );
  } finally {
    if (!connection.waiting && frames.get(address) === connection) {
      frames.delete(address);
      connection.close();
    }
  }
}

/** The state in which `link` opens. */
export function measure(page: string, link: string): Promise<PageState> {
  return withHiddenFrame(page, link, (_, opened) => opened);
}

/** A picture of `link` at `step`, or where it opens. */
export function draw(
  page: string,
  link: string,
  step: number | "end" | undefined,
  size: { width: number; height: number },
): Promise<{ url: string; description: string }> {
  // In the link, since a walk that is still being searched for has no step to seek.
  const keys = link.split("&").filter((key) => !/^(amp;)?autoplay\b/i.test(key));
  const at =
    step === undefined
      ? keys
      : [...keys.filter((key) => !/^(amp;)?step=/i.test(key)), `step=${step}`];
  return withHiddenFrame(page, at.join("&"), async (frame, opened) => {
    const [, picture] = await Promise.all([
      opened,
      frame.ask<"picture">({ type: "picture", ...size }),
    ]);
    return picture;
  });
}
