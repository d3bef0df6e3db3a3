// The messages between an embed and the window around it; docs/embedding.md describes them.
import type { PageState } from "../page/bindings";

/** Every message has it, as its `faultwalk` field. */
export const VERSION = 1;

/** A frame of this name hands no key on, and so does an element with this attribute. */
export const KEEP_KEYS = "keep-keys";

/** What a host knows, and a frame cannot find out for itself. */
export interface Surroundings {
  /** How much CSS enlarges the frame. */
  scale?: number;
  /** The frame is laid out, but nobody sees it. */
  hidden?: boolean;
  /** The host acts on `key` events. With "clicker" it also gets the keys that would step. */
  keys?: "unused" | "clicker";
}

export type Command =
  | { type: "load"; link: string }
  | { type: "step"; by?: number }
  | { type: "seek"; step: number | "end" }
  | { type: "play"; until?: number }
  | { type: "pause" }
  | { type: "state" }
  | { type: "picture"; width: number; height: number }
  | ({ type: "configure" } & Surroundings);

export interface Key {
  key: string;
  code: string;
  keyCode: number;
  shiftKey: boolean;
}

export type Report =
  | { type: "state"; state: PageState }
  | { type: "picture"; url: string; description: string }
  | ({ type: "key" } & Key)
  | { type: "error"; message: string };

/** The answer to a command has the command's `id`. */
export type Message<Body> = Body & { faultwalk: typeof VERSION; id?: number | string };

/** The keys with which clickers turn slides, and which way each goes. */
export function directionOf({ key, shiftKey }: Pick<Key, "key" | "shiftKey">): -1 | 0 | 1 {
  if (key === " ") return shiftKey ? -1 : 1;
  if (key === "PageDown" || key === "ArrowRight") return 1;
  return key === "PageUp" || key === "ArrowLeft" ? -1 : 0;
}

/** In a game the players make the moves, so a clicker has nothing to step. */
export const isGame = ({ link }: PageState): boolean => link.includes("&game=");

/** The fragment of a link or a whole address, with `embed=1` unless it says otherwise. */
export function asEmbed(link: string): string {
  const fragment = link.trim().replace(/^[^#]*#|^[^=]*\?/, "");
  return /(^|[&;\s])embed\b/i.test(fragment) ? fragment : `embed=1&${fragment}`;
}

/** Presses a key again in the document of `target`. True if something there acted on it. */
export function replayKey(target: Element, { key, code, keyCode, shiftKey }: Key): boolean {
  const init = { key, code, keyCode, shiftKey, bubbles: true, cancelable: true, composed: true };
  const used = !target.dispatchEvent(new KeyboardEvent("keydown", init));
  // Some tools watch which keys are held, and would miss one that is released in the same task.
  setTimeout(() => target.dispatchEvent(new KeyboardEvent("keyup", init)));
  return used;
}
