// The page as a file again, made from its own document, since a file cannot fetch itself.
import { keysOf, withKeys } from "./keys";

let pristine: HTMLElement;

/** Call before anything changes the document. */
export function rememberPage(): void {
  pristine = document.documentElement.cloneNode(true) as HTMLElement;
  // The page has none of these itself; a host or a browser extension has put them in.
  for (const foreign of pristine.querySelectorAll('[src], link:not([href^="data:"])')) {
    foreign.remove();
  }
}

/** The whole page, which opens on `link`. */
export function pageOpeningOn(link: string): string {
  pristine.dataset.link = link;
  return `<!doctype html>\n${pristine.outerHTML}`;
}

/** The text of the lesson file that came with this page, or empty. */
export const carriedLessons = (): string => document.documentElement.dataset.lessons ?? "";

/** The text of the lesson file that is open now, or empty. */
export const openLessons = (): string => pristine.dataset.lessons ?? "";

export const isSavedPage = (): boolean => document.documentElement.dataset.link !== undefined;

export function carryLessons(text: string): void {
  if (text) pristine.dataset.lessons = text;
  else delete pristine.dataset.lessons;
}

/** A saved page shows its own scenario unless the address names a graph, or what has one. */
export function orSavedLink(given: string): string {
  const saved = document.documentElement.dataset.link;
  return saved === undefined || /graph|lesson=|challenge=/i.test(given)
    ? given
    : withKeys(saved, keysOf(given));
}
