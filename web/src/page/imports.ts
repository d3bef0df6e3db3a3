// Graph files, by drop, file picker or paste.
import { MOST_BYTES } from "../engine/file_limit";
import { byId } from "./dom";
import type { Shell } from "./shell";

const dialog = (): HTMLDialogElement => byId("import");

export function openImportDialog(): void {
  byId("import-error").textContent = "";
  dialog().showModal();
}

async function take(shell: Shell, source: Blob | string): Promise<void> {
  const format = dialog().open ? byId<HTMLSelectElement>("import-format").value : "";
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
  const isLink = typeof source === "string" && /(^\s*|[#?&;])graph=\w/i.test(source.slice(0, 2000));
  shell.change(() => (isLink ? shell.page.load(source) : shell.page.importFile(bytes, format)));
  if (!dialog().open) return;
  const { error } = shell.state();
  byId("import-error").textContent = error;
  if (error === null) dialog().close();
  else shell.change(() => shell.page.perform("escape"));
}

export function listenForFiles(shell: Shell): void {
  const picker = byId<HTMLInputElement>("import-file");
  byId("import-choose").onclick = () => picker.click();
  picker.onchange = () => {
    const file = picker.files?.[0];
    // So that the same file can be chosen again, once it is mended.
    if (file) void take(shell, file).then(() => (picker.value = ""));
  };
  byId("import-submit").onclick = () => {
    const { value } = byId<HTMLTextAreaElement>("import-text");
    if (value.trim()) void take(shell, value);
    else byId("import-error").textContent = "Type or paste a graph into the box, or choose a file.";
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
