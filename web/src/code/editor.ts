// The editor, with the console under it.
import { createEditor, type PrismEditor } from "prism-code-editor";
import { editHistory } from "prism-code-editor/commands";
import { languages } from "prism-code-editor/prism";
import { insertText } from "prism-code-editor/utils";
import { create } from "../page/dom";
import { MOST_LOG_LINES } from "./messages";

// The library's own grammar for JavaScript is many times this size.
languages.js = {
  comment: /\/\/.*|\/\*[^]*?(?:\*\/|$)/g,
  string: /(["'])(?:\\.|(?!\1)[^\\\n])*\1|`[^`]*`/g,
  keyword:
    /\b(?:break|case|catch|class|const|continue|do|else|for|function|if|in|let|new|of|return|switch|throw|try|typeof|var|while)\b/,
  number: /\b(?:\d[\w.]*|true|false|null|undefined|Infinity)\b/,
};

/** Keeps the indentation, and deepens it after an opening bracket. */
function breakLine(editor: PrismEditor, at: number): boolean {
  const line = editor.value.slice(0, at).split("\n").at(-1) ?? "";
  insertText(editor, `\n${/^[ \t]*/.exec(line)?.[0]}${/[([{] *$/.test(line) ? "  " : ""}`);
  return true;
}

export class Editor {
  readonly element = create("div");
  private readonly console = create("pre");
  private readonly history = editHistory();
  private readonly editor: PrismEditor;

  constructor(value: string, onUpdate: (text: string) => void) {
    const editor = createEditor(
      this.element,
      { language: "js", value, wordWrap: true },
      this.history,
    );
    this.editor = editor;
    editor.on("update", (text) => {
      this.markLine();
      onUpdate(text);
    });
    editor.textarea.setAttribute("autocorrect", "off");
    // A finger scrolls the code only if there is more of it than fits, and otherwise the page.
    const { container, wrapper } = editor;
    new ResizeObserver(() => {
      container.style.touchAction = container.scrollHeight > container.clientHeight ? "" : "none";
    }).observe(wrapper);
    // Tab is left to the browser, so that the keyboard is never trapped.
    editor.keyCommandMap.Enter = ({ ctrlKey, metaKey, isComposing }, [at]) =>
      !ctrlKey && !metaKey && !isComposing && breakLine(editor, at);
    editor.inputCommandMap["}"] = (_, [at, end], text) => {
      const outdents = /\n {2,}$/.test(text.slice(0, at));
      if (outdents) insertText(editor, "}", at - 2, end);
      return outdents;
    };
    this.console.setAttribute("role", "log");
    this.console.setAttribute("aria-label", "Console");
    this.console.tabIndex = 0;
    this.console.dataset.id = "text:code-log";
    this.element.append(this.console);
  }

  get text(): string {
    return this.editor.value;
  }

  /** As one step of the editor's undo. */
  replace(text: string): void {
    const { editor } = this;
    const { focused } = editor;
    insertText(editor, text, 0, editor.value.length, 0);
    // That types, which a browser allows only in a field that is in view.
    if (editor.value !== text) {
      editor.textarea.value = text;
      editor.textarea.dispatchEvent(new Event("input"));
    }
    // A phone's keyboard would cover the new code.
    if (!focused) editor.textarea.blur();
    editor.container.scrollTop = 0;
    this.clearOutput();
  }

  /** Undoes a step with -1, and redoes one with 1. False if there is none. */
  travel(direction: number): boolean {
    const can = this.history.has(direction);
    if (can) this.history.go(direction);
    return can;
  }

  log(line: string): void {
    const count = this.console.childNodes.length;
    if (count < MOST_LOG_LINES - 1) this.console.append(`${line}\n`);
    else if (count < MOST_LOG_LINES) this.console.append("Later lines are left out.");
  }

  clearOutput(): void {
    this.console.replaceChildren();
    this.markLine();
  }

  /** Points at the line of an error, or at none. */
  markLine(number?: number): void {
    const { container, lines } = this.editor;
    container.querySelector(".failed")?.classList.remove("failed");
    const line = number ? lines[number] : undefined;
    line?.classList.add("failed");
    if (line) container.scrollTop = line.offsetTop - container.clientHeight / 2;
  }
}
