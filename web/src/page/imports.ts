// Graph files, by drop, file picker or paste. None replaces the map before its preview is accepted.
import { MOST_BYTES } from "../engine/file_limit";
import { flagsOf } from "../engine/import_flags";
import { byId } from "./dom";
import { outcomeOf, Preview } from "./import_preview";
import type { Shell } from "./shell";

const dialog = (): HTMLDialogElement => byId("import");
const formatField = (): HTMLSelectElement => byId("import-format");
const textField = (): HTMLTextAreaElement => byId("import-text");
const MOST_EDITED = 100_000;

let preview: Preview | undefined;
/** The user's own choice, which a preview may have replaced by that of a reading. */
let chosenFormat = "";

function leavePreview(): void {
  if (preview) formatField().value = chosenFormat;
  preview = undefined;
  dialog().className = byId("import-error").className = byId("import-error").textContent = "";
  byId("import-choices").oninput = null;
  byId("import-from-file").prepend(byId("import-choose"));
}

export function openImportDialog(): void {
  leavePreview();
  dialog().showModal();
}

async function take(shell: Shell, source: Blob | string): Promise<void> {
  leavePreview();
  chosenFormat = formatField().value;
  const options = { format: (dialog().open && chosenFormat) || undefined };
  let bytes: Uint8Array;
  try {
    bytes =
      typeof source === "string"
        ? new TextEncoder().encode(source.slice(0, MOST_BYTES))
        : new Uint8Array(await source.slice(0, MOST_BYTES).arrayBuffer());
  } catch {
    if (!dialog().open) dialog().showModal();
    byId("import-error").textContent = "That cannot be read. It may be a folder.";
    return;
  }
  const isLink = typeof source === "string" && shell.page.isMeantAsLink(source);
  const outcome = isLink ? undefined : outcomeOf(shell, bytes, options);
  if (outcome && (outcome.readings ?? outcome.svg)) {
    // So that Back leads to a pasted text, to be mended.
    if (typeof source === "string" && source.length < MOST_EDITED) textField().value = source;
    dialog().className = "previewing";
    byId("import-back").after(byId("import-choose"));
    if (!dialog().open) dialog().showModal();
    preview = new Preview(shell, bytes, options, outcome);
    (byId("import-readings").querySelector("input") ?? byId("import-accept")).focus({
      preventScroll: true,
    });
    return;
  }
  // What is left is a link, a file of lessons, or a file whose refusal the page shows.
  const flags = flagsOf(options);
  shell.change(() => (isLink ? shell.page.load(source) : shell.page.importFile(bytes, flags)));
  if (!dialog().open) return;
  const { error } = shell.state();
  byId("import-error").textContent = error;
  if (error === null) dialog().close();
  else shell.change(() => shell.page.perform("escape"));
}

/** Enter accepts the preview. In a field that was just typed in, it first only ends the typing. */
function listenForEnter(): void {
  let edited: EventTarget | null = null;
  dialog().addEventListener("input", ({ target }) => (edited = target));
  dialog().addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !preview || event.isComposing) return;
    const target = event.target as HTMLElement;
    // A key that is still held from opening the preview accepts nothing.
    if (event.repeat) return event.preventDefault();
    if (target.matches("button")) return;
    event.preventDefault();
    // Once the dialog has closed, the page would take the key for its own.
    event.stopPropagation();
    if (target === edited && target.matches("#import-choices input")) byId("import-accept").focus();
    else byId("import-accept").click();
  });
}

export function listenForFiles(shell: Shell): void {
  listenForEnter();
  const picker = byId<HTMLInputElement>("import-file");
  byId("import-choose").onclick = () => picker.click();
  picker.onchange = () => {
    const file = picker.files?.[0];
    // So that the same file can be chosen again, once it is mended.
    if (file) void take(shell, file).then(() => (picker.value = ""));
  };
  byId("import-submit").onclick = () => {
    const { value } = textField();
    if (value.trim()) void take(shell, value);
    else byId("import-error").textContent = "Type or paste a graph into the box, or choose a file.";
  };

  byId("import-back").onclick = () => {
    leavePreview();
    textField().focus();
  };
  byId("import-accept").onclick = () => {
    shell.change(() => preview && shell.page.importFile(preview.bytes, flagsOf(preview.options)));
    dialog().close();
  };

  const offer = (event: Event, data: DataTransfer | null): void => {
    const file = data?.files[0];
    const typing = (event.target as Element).matches?.("input, textarea");
    const elsewhere = document.querySelector("dialog[open]:not(#import)");
    const source = file ?? (typing ? "" : data?.getData("text/plain"));
    if (!source || elsewhere || shell.status.embed) return;
    event.preventDefault();
    void take(shell, source);
  };
  window.addEventListener("dragover", (event) => shell.status.embed || event.preventDefault());
  window.addEventListener("drop", (event) => offer(event, event.dataTransfer));
  window.addEventListener("paste", (event) => offer(event, event.clipboardData));
}
