// The browser's part of the Code tab: the draft, its files, and running it.
import { chooseFile, toast } from "../page/dom";
import { supplyElement } from "../page/mirror";
import type { Shell } from "../page/shell";
import { saveFile } from "../share/downloads";
import { Drafts } from "./drafts";
import { showDrafts } from "./drafts_dialog";
import { Editor } from "./editor";
import { EXAMPLES } from "./examples";
import { readCode } from "./files";
import { Replacements } from "./replacements";
import { Runner, type CodeStatus } from "./runner";

export function serveCodeTab(shell: Shell, binary: ArrayBuffer): void {
  const { page } = shell;
  const drafts = new Drafts();
  const editor = new Editor(drafts.text, (text) => {
    if (text === drafts.text) return;
    drafts.change(text);
    runner.withdraw();
  });
  const runner = new Runner(shell, binary, editor);
  const replacements = new Replacements(editor, () => shell.status.link);
  supplyElement("field:code", editor.element);

  const replace = (text: string): void => {
    shell.change(() => page.tell("open-code", ""));
    if (text === editor.text) return;
    drafts.keep();
    replacements.replace(text);
  };
  const backToLastDraft = (): void => {
    const last = drafts.all().find(({ text }) => text !== editor.text);
    if (last) replace(last.text);
    else toast("There is no earlier draft");
  };
  const open = (file: File): void =>
    void readCode(file).then(replace, (error: Error) =>
      shell.change(() => page.refuse(error.message)),
    );
  // See src/features/code/view.cpp.
  const carryOut = (what: string): void => {
    if (what === "run") runner.run();
    else if (what === "open") chooseFile(".js,.mjs,.txt", open);
    else if (what === "save")
      saveFile("next.js", new Blob([editor.text], { type: "text/javascript" }));
    else if (what === "drafts") showDrafts(drafts.all(), editor.text, replace);
    else if (what === "last") backToLastDraft();
    else replace(EXAMPLES[what] ?? editor.text);
  };

  shell.onCommand(() => runner.follow(shell.featureStatus<CodeStatus>()));
  // Each of these builds a frame, and the one that asks is not finished.
  shell.onRequest("code", (what) => queueMicrotask(() => carryOut(what)));
  addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
    if (!editor.element.isConnected || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    runner.run();
  });
  addEventListener(
    "drop",
    (event) => {
      const file = event.dataTransfer?.files[0];
      if (!file || !/\.m?js$/i.test(file.name) || shell.status.embed) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      open(file);
    },
    true,
  );
}
