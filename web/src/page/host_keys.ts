// After a click in a frame, the keys come here. The slides around it must still get theirs.
import { directionOf, KEEP_KEYS, replayKey, type Key } from "../embed/protocol";
import type { Host } from "./host";
import type { KeySharing } from "./keys";
import type { Shell } from "./shell";

const OWN_KEYS = ["Tab", "Shift", "Control", "Alt", "AltGraph", "Meta"];

/** For a host that knows nothing of faultwalk. True if it is known to have acted on the key. */
function pressInHost(key: Key): boolean {
  // Only a host of the same origin shows its frame element.
  if (window.frameElement) return replayKey(window.frameElement, key);
  const backwards = key.key === " " && key.shiftKey;
  const revealCall = backwards ? { method: "prev" } : { method: "triggerKey", args: [key.keyCode] };
  window.parent.postMessage(JSON.stringify(revealCall), "*");
  return false;
}

export function shareKeys(shell: Shell, host: Host): KeySharing {
  const giveFocusBack = (): void => {
    if (document.hasFocus()) window.parent.focus();
  };
  const claims = (event: KeyboardEvent): boolean =>
    !shell.visible || (host.keys === "clicker" && directionOf(event) !== 0);
  return {
    claims,
    handOn(event) {
      if (window.name === KEEP_KEYS && !claims(event)) return;
      const { key, code, keyCode, shiftKey, ctrlKey, metaKey, altKey } = event;
      if (OWN_KEYS.includes(key) || ctrlKey || metaKey || altKey) return;
      const pressed = { key, code, keyCode, shiftKey };
      host.post({ type: "key", ...pressed });
      const used = !host.keys && pressInHost(pressed);
      // A host that understood none of this at least gets the clicker's next press.
      if (used || key.startsWith("Page") || !shell.visible) giveFocusBack();
    },
  };
}
