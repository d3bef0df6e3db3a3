// Where a reveal.js deck stands. In its scroll view, fragments follow the scroll position alone.
import type { RevealApi } from "reveal.js";
import { wasReloaded } from "../page/dom";

interface Place {
  h: number;
  v: number;
  f?: number;
  slide?: Element;
  /** Of the scroll view, if that is on. */
  height?: number;
}

/** Null outside the scroll view. */
export const scrollerOf = (deck: RevealApi): Element | null =>
  deck.getSlidesElement()?.closest(".reveal-scroll") ?? null;

export const indexOf = (fragment: Element | undefined): number =>
  Number(fragment?.getAttribute("data-fragment-index"));

function middleOf(element: Element): number {
  const { y, height } = element.getBoundingClientRect();
  return y + height / 2;
}

/** Shows the fragments of `slide` up to `index`. Outside the scroll view it must be the current one. */
export function showFragment(deck: RevealApi, slide: Element, index = -1): void {
  if (!scrollerOf(deck)) return void deck.navigateFragment(index);
  // This gives each fragment its point to scroll to, new ones too.
  deck.layout();
  const page = slide.closest(".scroll-page");
  // Slides that animate into each other share a page.
  let before = 0;
  for (const other of page?.querySelectorAll("section") ?? []) {
    if (other === slide) break;
    before += 1 + new Set([...other.querySelectorAll(".fragment")].map(indexOf)).size;
  }
  const point = page?.querySelectorAll(".scroll-snap-point")[before + index + 1];
  const scroller = scrollerOf(deck);
  if (!point || !scroller) return;
  scroller.scrollTop += middleOf(point) - middleOf(scroller);
  // Or the fragments would follow only a frame later, and the walk would first go back to them.
  deck.layout();
}

/**
 * Gives a function to call after each change of the deck. It goes back to the slide and fragment
 * that reveal.js loses when it changes its view, or when its slides are rebuilt.
 */
export function keepPlace(deck: RevealApi): () => void {
  const look = (): Place => ({
    ...deck.getIndices(),
    slide: deck.getCurrentSlide(),
    height: scrollerOf(deck)?.clientHeight,
  });
  // In the scroll view, `sync` leaves the deck thinking that it is at its title. A layout mends that.
  deck.on("sync", () => scrollerOf(deck) && deck.layout());
  let was: Place | undefined;
  return () => {
    if (!deck.isReady()) return;
    const now = look();
    if (was?.slide?.isConnected === false) {
      if (now.h === was.h && now.v === was.v) deck.slide(was.h, was.v, was.f);
    } else if (was?.slide && now.height !== was.height) {
      showFragment(deck, was.slide, was.f);
    }
    if (deck.getCurrentSlide()?.isConnected) was = look();
  };
}

/**
 * For a deck that has yet to start, and may do so in its scroll view. There reveal.js forgets the
 * fragment after a reload, and on a first visit the slide that the address names.
 */
export function keepOpeningPlace(deck: RevealApi): void {
  const { href, hash } = location;
  const stay = (event: Event): void => {
    const { indexh, indexv } = event as Event & { indexh: number; indexv: number };
    const { h, v } = deck.getIndices();
    // Going to the slide that it is on scrolls back to the top of that.
    if (scrollerOf(deck) && indexh === h && indexv === v) event.preventDefault();
  };
  deck.on("beforeslidechange", stay);
  deck.on("ready", () => {
    deck.off("beforeslidechange", stay);
    // The scroll view does not write the address, so after a reload that is out of date.
    if (scrollerOf(deck) && hash && !wasReloaded()) location.replace(href);
  });
}
