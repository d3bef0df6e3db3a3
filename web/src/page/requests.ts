// What the canvas asks of the browser.
import { openShareDialog } from "../share/dialog";
import { addressOf } from "./address";
import type { RequestKind } from "./bindings";
import { copyText } from "./clipboard";
import { byId, toast } from "./dom";
import { openHelp } from "./help";
import { openImportDialog } from "./imports";
import type { Shell } from "./shell";

function showLink(shell: Shell, link: string, hint: string): void {
  const dialog = byId<HTMLDialogElement>("link");
  const text = byId<HTMLTextAreaElement>("link-text");
  text.value = link;
  byId("link-hint").textContent = hint;
  dialog.returnValue = "";
  dialog.onclose = () => {
    if (dialog.returnValue === "open") shell.change(() => shell.page.load(text.value));
  };
  dialog.showModal();
  text.focus();
}

async function copyLink(shell: Shell, fragment: string): Promise<void> {
  const link = addressOf(fragment || shell.status.link);
  if (await copyText(link)) return toast("Link copied");
  showLink(
    shell,
    link,
    "This browser does not let the page copy. The link is selected, for you to copy.",
  );
  byId<HTMLTextAreaElement>("link-text").select();
}

const REQUESTS: Record<RequestKind, (shell: Shell, detail: string) => unknown> = {
  help: openHelp,
  focus: (_, id) =>
    queueMicrotask(() => {
      const field = document.querySelector<HTMLInputElement>(`input[data-id="${id}"]`);
      field?.focus({ preventScroll: true });
      field?.select();
    }),
  import: openImportDialog,
  share: openShareDialog,
  "copy-link": copyLink,
  "mend-link": (shell) =>
    showLink(shell, shell.status.refusedLink.replace(/^#/, ""), shell.state().error ?? ""),
};

export function carryOutRequests(shell: Shell): void {
  for (const [kind, carryOut] of Object.entries(REQUESTS))
    shell.onRequest(kind, (detail) => carryOut(shell, detail));
}
