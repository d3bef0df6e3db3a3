import type { RevealApi, RevealPlugin } from "reveal.js";
import { unawaited } from "./connection";
import { keepOpeningPlace, keepPlace } from "./deck_place";
import { measure } from "./hidden_frame";
import type { FaultWalk } from "./element";
import { SlideWalk } from "./slide_walk";
import { linkCopies } from "./speaker_view";

export const PLUGIN_ID = "faultwalk";

/** The deck starts without its walks if their page takes longer than this, or is missing. */
const MEASURING_LIMIT_MS = 5000;

const DECK_EVENTS = ["ready", "slidechanged", "fragmentshown", "fragmenthidden", "resize"];

const isCopyOf = (a: Element, b: Element): boolean =>
  ["scenario", "src", "stops"].every((name) => a.getAttribute(name) === b.getAttribute(name));

async function init(deck: RevealApi, selector: string, destroyed: AbortSignal): Promise<void> {
  const slides = deck.getSlidesElement() as HTMLElement;
  const elements = (): NodeListOf<FaultWalk> => slides.querySelectorAll(`${selector}:not([still])`);
  // Before version 5, reveal.js knows this only by its address.
  if (deck.getConfig().view === "print" || /print-pdf/i.test(location.search)) {
    for (const element of elements()) {
      element.setAttribute("still", element.getAttribute("print") ?? "end");
    }
    return;
  }

  // A walk outlives its element, since a host may replace the slides with copies at any time.
  const walks: SlideWalk[] = [];
  const share = linkCopies(walks);
  const take = async (element: FaultWalk): Promise<void> => {
    if (walks.some((walk) => walk.element === element)) return;
    const left = walks.find((it) => !it.element.isConnected && isCopyOf(it.element, element));
    if (left) return left.moveTo(element);
    const walk = new SlideWalk(deck, element, share);
    walks.push(walk);
    // Without its page, the element says what is wrong and the deck goes on.
    await measure(element.page, element.link).then(
      (state) => walk.open(state),
      () => {},
    );
  };
  const takeAll = (): Promise<unknown> => Promise.all([...elements()].map(take));

  const returnToPlace = keepPlace(deck);
  const follow = (): void => {
    if (destroyed.aborted) return;
    unawaited(takeAll());
    returnToPlace();
    for (const walk of walks) walk.follow();
  };
  // One event can come in the middle of a move that makes several.
  for (const type of DECK_EVENTS) deck.on(type, () => queueMicrotask(follow));
  new MutationObserver(follow).observe(slides, { childList: true, subtree: true });
  slides.addEventListener(
    "state",
    ({ target }) => walks.find((walk) => walk.element === target)?.onState(),
    { signal: destroyed, capture: true },
  );

  if (deck.isReady()) return follow();
  keepOpeningPlace(deck);
  // On a phone, reveal.js throws if the window loads while it waits: it tries its scroll view early.
  const { scrollActivationWidth } = deck.getConfig();
  deck.configure({ scrollActivationWidth: 0 });
  // Every walk needs its fragments before the first key, or the address, can skip past it.
  await Promise.race([
    takeAll(),
    new Promise((resolve) => setTimeout(resolve, MEASURING_LIMIT_MS)),
  ]);
  deck.configure({ scrollActivationWidth });
}

/** A plug-in that makes fragments for the walks that `selector` finds. */
export function pluginFor(id: string, selector: string): RevealPlugin {
  let life: AbortController | undefined;
  return {
    id,
    init: (deck) => init(deck, selector, (life = new AbortController()).signal),
    destroy: () => life?.abort(),
  };
}

export function RevealFaultwalk(): RevealPlugin {
  return pluginFor(PLUGIN_ID, "fault-walk");
}
