// Ctrl+Z outside the editor. After an example is chosen the focus is on the menu, where that key
// would undo a change of the map.
import type { Editor } from "./editor";

interface Replacement {
  before: string;
  after: string;
  /** The link at the time, without what a run or a step changes. */
  scene: string;
}

/** 1 for redo, -1 for undo, and 0 for any other key. */
function directionOf({ key, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): number {
  if (!(ctrlKey || metaKey) || altKey) return 0;
  if (key.toLowerCase() === "z") return shiftKey ? 1 : -1;
  return key.toLowerCase() === "y" ? 1 : 0;
}

/** Gives the key to the editor for as long as replacing its text is the last thing that was done. */
export class Replacements {
  private readonly done: Replacement[] = [];

  constructor(
    private readonly editor: Editor,
    private readonly link: () => string,
  ) {
    addEventListener("keydown", (event) => this.hear(event), true);
  }

  replace(text: string): void {
    this.done.push({ before: this.editor.text, after: text, scene: this.scene() });
    this.editor.replace(text);
  }

  private scene(): string {
    return this.link().replace(/&(algo|first|order|step)=[^&]*/g, "");
  }

  private hear(event: KeyboardEvent): void {
    const { editor } = this;
    const direction = directionOf(event);
    const isForOthers = (event.target as Element).closest?.("input, textarea, dialog");
    if (direction === 0 || isForOthers || !editor.element.isConnected) return;
    const applies = ({ before, after, scene }: Replacement): boolean =>
      scene === this.scene() && editor.text === (direction < 0 ? after : before);
    if (this.done.some(applies) && editor.travel(direction)) event.preventDefault();
  }
}
