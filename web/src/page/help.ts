// The "?" dialog, and its way to the manual.
import { byId } from "./dom";

/**
 * The page is often copied or saved without the manual. A picture is the one thing that a page on a
 * disk may ask for, so the manual's icon tells whether it is there.
 */
function findManual(link: HTMLAnchorElement, site: string): void {
  const icon = new Image();
  icon.onerror = () => {
    if (site) link.href = `${site}manual/index.html`;
    else
      byId("manual").textContent =
        "This copy came without the manual. It is in docs/ of faultwalk’s sources.";
  };
  icon.src = link.href.replace(/index\.html$/, "icon.svg");
}

export function openHelp(): void {
  byId<HTMLDialogElement>("help").showModal();
  const link = byId("manual").querySelector<HTMLAnchorElement>("[data-site]");
  if (!link) return;
  findManual(link, link.dataset.site ?? "");
  delete link.dataset.site;
}
