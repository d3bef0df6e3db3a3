// faultwalk-embed.js. A classic script, since a page opened from a file may load no module.
import { listenForClicker } from "./clicker";
import { FaultWalk } from "./element";
import { joinDeck } from "./join_deck";
import { RevealFaultwalk } from "./reveal_plugin";

declare global {
  interface HTMLElementTagNameMap {
    "fault-walk": FaultWalk;
  }
  interface Window {
    /** Typed without reveal.js, which a user of the element alone does not have. */
    RevealFaultwalk: () => { id: string; init(deck: unknown): void };
  }
}

// Snippets that were pasted one by one each bring the script.
if (!customElements.get("fault-walk")) {
  customElements.define("fault-walk", FaultWalk);
  listenForClicker();
  joinDeck();
  Object.assign(window, { RevealFaultwalk });
}
