// The list of drafts, from which the student opens one.
import { byId, create } from "../page/dom";
import type { Draft } from "./drafts";

const WHEN = { month: "short", day: "numeric", hour: "numeric", minute: "2-digit" } as const;

function headingOf({ text, time }: Draft): string {
  const when = time ? new Date(time).toLocaleString(undefined, WHEN) : "Earlier";
  const lines = text.trimEnd().split("\n").length;
  return lines === 1 ? `${when}, 1 line` : `${when}, ${lines} lines`;
}

export function showDrafts(drafts: Draft[], shown: string, open: (text: string) => void): void {
  const dialog = byId<HTMLDialogElement>("drafts");
  const rows = drafts.map((draft) => {
    const isShown = draft.text === shown;
    const button = create("button", isShown ? "In the editor" : "Open");
    button.disabled = isShown;
    button.onclick = () => {
      dialog.close();
      open(draft.text);
    };
    const code = Object.assign(create("pre", draft.text), { tabIndex: 0 });
    return create("li", create("strong", headingOf(draft)), button, code);
  });
  byId("drafts-list").replaceChildren(...rows);
  byId("drafts-none").hidden = rows.length > 0;
  dialog.showModal();
}
