import type { Action, FeatureShortcut } from "./bindings";
import { byId, create } from "./dom";
import { openHelp } from "./help";
import type { Shell } from "./shell";

interface Shortcut {
  /** From `KeyboardEvent.key`, in lower case. */
  keys: Record<string, Action | "help">;
  shown: string[];
  does: string;
  /** In an embed, other keys belong to the slides. */
  inEmbed?: boolean;
}

const SHORTCUTS: Shortcut[] = [
  {
    keys: { arrowright: "next", arrowleft: "back" },
    shown: ["→", "←"],
    does: "Step forward, step back",
    inEmbed: true,
  },
  { keys: { " ": "play-pause" }, shown: ["Space"], does: "Play or pause", inEmbed: true },
  {
    keys: { home: "first", end: "last" },
    shown: ["Home", "End"],
    does: "Jump to the start, to the end",
    inEmbed: true,
  },
  { keys: { "[": "slower", "]": "faster" }, shown: ["[", "]"], does: "Slower, faster" },
  { keys: {}, shown: ["Tab"], does: "Go to the next control, the map included" },
  {
    keys: {},
    shown: ["↓", "↑"],
    does: "On the map or a chart: choose an edge, a node or a point; with Shift, leap",
  },
  {
    keys: {},
    shown: ["↓", "↑", "→", "←"],
    does: "In the matrix: choose a cell; with Shift, paint",
  },
  {
    keys: {},
    shown: ["Enter"],
    does: "Break or mend that edge, start at that node, load that point, or use the editor’s tool",
  },
  {
    keys: { delete: "delete", backspace: "delete" },
    shown: ["Delete"],
    does: "In the editor: delete the chosen node",
  },
  {
    keys: { "ctrl+z": "undo", "ctrl+shift+z": "redo", "ctrl+y": "redo" },
    shown: ["Ctrl+Z", "Ctrl+Shift+Z"],
    does: "Undo, redo",
    inEmbed: true,
  },
  {
    keys: { o: "optimum", k: "known", p: "ports" },
    shown: ["O", "K", "P"],
    does: "Show the optimal walk, only what the agent knows, port names",
  },
  {
    keys: { "+": "zoom-in", "=": "zoom-in", "-": "zoom-out", 0: "zoom-fit" },
    shown: ["+", "−", "0"],
    does: "Zoom in, zoom out, show the whole map",
  },
  {
    keys: { escape: "escape" },
    shown: ["Esc"],
    does: "Dismiss a message, or cancel a search",
    inEmbed: true,
  },
  { keys: { "?": "help" }, shown: ["?"], does: "Open this list", inEmbed: true },
];

function nameOf(event: KeyboardEvent): string {
  const key = event.key.toLowerCase();
  // Some layouts type [ and ] with AltGr, which reports both Ctrl and Alt.
  if (event.getModifierState("AltGraph")) return key;
  const command = event.ctrlKey || event.metaKey;
  return `${event.altKey ? "alt+" : ""}${command ? `ctrl+${event.shiftKey ? "shift+" : ""}` : ""}${key}`;
}

/** Whether the focused element has its own use for the key. */
function isTaken(event: KeyboardEvent): boolean {
  const target = event.target as Element;
  if (event.defaultPrevented || document.querySelector("dialog[open]")) return true;
  if (target.matches("input, textarea, pre")) return true;
  if (target.matches("select"))
    return !/^Arrow(Left|Right)$/.test(event.key) && !event.ctrlKey && !event.metaKey;
  return target.matches("button, a") && (event.key === " " || event.key === "Enter");
}

/** How a page in a frame shares the keyboard with the window around it. */
export interface KeySharing {
  /** Whether the key is the host's, even if the page has a use for it. */
  claims(event: KeyboardEvent): boolean;
  handOn(event: KeyboardEvent): void;
}

/** Takes only the keys that it uses, and hands on the rest. */
export function listenForKeys(shell: Shell, host?: KeySharing): void {
  const ofFeatures = JSON.parse(shell.page.shortcuts()) as FeatureShortcut[];
  for (const { shown, does } of [...SHORTCUTS, ...ofFeatures]) {
    byId("keys").append(
      create("dt", ...shown.map((key) => create("kbd", key))),
      create("dd", does),
    );
  }

  window.addEventListener("keydown", (event) => {
    if (isTaken(event)) return;
    if (host?.claims(event)) return host.handOn(event);
    const key = nameOf(event);
    const shortcut = SHORTCUTS.find(
      ({ keys, inEmbed }) => Object.hasOwn(keys, key) && (inEmbed ?? !shell.status.embed),
    );
    const name = shortcut?.keys[key];
    if (name === "help") openHelp();
    const isFeatures = !shell.status.embed && ofFeatures.some((each) => each.key === key);
    const used = name
      ? name === "help" || shell.change(() => shell.page.perform(name))
      : isFeatures && shell.change(() => shell.page.performShortcut(key));
    // Left and right would otherwise change a list that still has the focus after a click.
    if (used || (name !== undefined && name !== "delete" && !shell.status.embed))
      event.preventDefault();
    else host?.handOn(event);
  });
}
