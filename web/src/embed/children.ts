// What stands between the tags of a <fault-walk>. The element has no slot, so none of it is shown.

/** The class of the child in which the reveal.js plug-in keeps a walk's fragments. */
export const HOLDER = "faultwalk-stops";

/** Whether a reveal.js deck steps this walk. */
export const isInDeck = (walk: Element): boolean => walk.querySelector(`.${HOLDER}`) !== null;

/**
 * HTML does not close `<fault-walk />`, so the rest of its parent becomes its children. This puts
 * them back after it. If text follows the element, it had an end tag, and its children are meant.
 */
export function releaseSiblings(walk: Element): void {
  if (document.readyState === "loading") {
    return document.addEventListener("DOMContentLoaded", () => releaseSiblings(walk));
  }
  if (walk.nextSibling instanceof Text) return;
  const holder = walk.querySelector(`:scope > .${HOLDER}`);
  walk.after(...[...walk.childNodes].filter((child) => child !== holder));
}
