// `<fault-walk clicker>`: the clicker for walks that no reveal.js deck steps.
import { isInDeck } from "./children";
import { unawaited } from "./connection";
import type { FaultWalk } from "./element";
import { directionOf, isGame } from "./protocol";

/** Each tool hides its slides in its own way, but none lets the pointer reach a hidden one. */
function isShown(element: Element): boolean {
  const { x, y, width, height } = element.getBoundingClientRect();
  return document.elementFromPoint(x + width / 2, y + height / 2) === element;
}

/** Takes a key from the slides while a walk in view has a step left in its direction. */
export function listenForClicker(): void {
  /** Where each walk will be once it has answered, since presses can come faster than that. */
  const pendingStep = new WeakMap<EventTarget, number>();
  window.addEventListener("state", ({ target }) => target && pendingStep.delete(target));

  const take = (event: KeyboardEvent): void => {
    const by = directionOf(event);
    const target = event.target as Element;
    if (by === 0 || event.altKey || event.ctrlKey || event.metaKey) return;
    if (target.closest?.("input, textarea, select, [contenteditable]")) return;
    const walks = [...document.querySelectorAll<FaultWalk>("fault-walk[clicker]")].filter(isShown);
    for (const walk of by > 0 ? walks : walks.reverse()) {
      if (!walk.state || isGame(walk.state) || isInDeck(walk)) continue;
      const step = (pendingStep.get(walk) ?? walk.state.step) + by;
      if (step < 0 || step > walk.state.steps) continue;
      pendingStep.set(walk, step);
      unawaited(walk.seek(step));
      event.preventDefault();
      return event.stopImmediatePropagation();
    }
  };
  window.addEventListener("keydown", take, true);
}
