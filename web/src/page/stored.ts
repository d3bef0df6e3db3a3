// Keeps in the browser what the workspace and its features store; see src/workspace/stored.hpp.
import type { Stored } from "./bindings";
import { isFramed, wasReloaded } from "./dom";
import type { Shell } from "./shell";
import { recall, remember } from "./storage";

const storeOf = ({ forever }: Stored): "localStorage" | "sessionStorage" =>
  forever ? "localStorage" : "sessionStorage";

export function keepStored(shell: Shell): void {
  // The frames of one page share a session, and would overwrite each other's.
  const items = (): Stored[] =>
    (JSON.parse(shell.page.stored()) as Stored[]).filter(({ forever }) => forever || !isFramed());
  const kept = new Map<string, string>();
  const restore = (item: Stored): void => {
    const text = recall(storeOf(item), item.key);
    kept.set(item.key, text);
    if (item.forever || (text && wasReloaded())) shell.page.restore(item.key, text);
  };
  items().forEach(restore);
  // Another tab of the browser has written.
  addEventListener("storage", () => {
    for (const item of items()) if (item.forever) shell.change(() => restore(item));
  });

  shell.onCommand(() => {
    for (const item of items()) {
      if (item.text !== kept.get(item.key)) remember(storeOf(item), item.key, item.text);
      kept.set(item.key, item.text);
    }
  });
}
