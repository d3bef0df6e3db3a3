// `<fault-walk clicker>` in reveal.js. It brings the plug-in itself, so that a slide can be pasted
// into a deck whose one call of `Reveal.initialize` stays as it is.
import type { RevealApi } from "reveal.js";
import { PLUGIN_ID, pluginFor } from "./reveal_plugin";

const WALKS = "fault-walk[clicker]";

function register(reveal: RevealApi): void {
  const plugin = pluginFor(`${PLUGIN_ID}-clicker`, WALKS);
  reveal.registerPlugin({
    ...plugin,
    // A deck that lists the plug-in has it for every walk, and in the order of its choice.
    init: (deck) => (deck.hasPlugin(PLUGIN_ID) ? undefined : plugin.init?.(deck)),
  });
}

/** reveal.js never starts a plug-in that comes while it is starting the others. */
const isStarting = (reveal: RevealApi): boolean => "getConfig" in reveal && !reveal.isReady();

/** Joins the document's deck as soon as there is one with such a walk. */
export function joinDeck(): void {
  const join = (): void => {
    const { Reveal } = window as { Reveal?: RevealApi };
    if (!Reveal?.registerPlugin || !document.querySelector(`.reveal ${WALKS}`)) return;
    changes.disconnect();
    if (isStarting(Reveal)) Reveal.on("ready", () => register(Reveal));
    else register(Reveal);
  };
  // This hears of each script before it runs, and so comes between reveal.js and its start.
  const changes = new MutationObserver(join);
  changes.observe(document, { childList: true, subtree: true });
  join();
}
