import { orSavedLink } from "../share/saved_page";
import type { Status } from "./bindings";
import { baseAddress, toast } from "./dom";
import type { Shell } from "./shell";

/** Browsers refuse more than some hundred changes of the address in half a minute. */
const PAUSE_MS = 500;

/** The most that a link's reader takes, with the address before it. */
const MOST_BYTES = 256 * 1024;

/**
 * The keys to leave out of a link that is too long, the least loss first. A draft has its own copy
 * of the names.
 */
const SPARED_KEYS = [[], ["names"], ["draft"], ["draft", "names", "main"]];

/** The page's address with as much of `link` as can be read back, and without it if none can. */
export function addressOf(link: string): string {
  const fields = link.split("&");
  for (const keys of SPARED_KEYS) {
    const kept = fields.filter((field) => !keys.some((key) => field.startsWith(`${key}=`)));
    const address = `${baseAddress()}#${kept.join("&")}`;
    if (address.length <= MOST_BYTES) return address;
  }
  return baseAddress();
}

/** Keeps the address bar and the scenario the same, without adding to the history. */
export class Address {
  private wanted = "";
  private timer = 0;
  private dragging = false;
  private isWhole = true;

  static read(): string {
    return orSavedLink(location.search + location.hash);
  }

  constructor(shell: Shell) {
    window.addEventListener("hashchange", (event) => {
      // The event's own address, since the bar may have been rewritten in the meantime.
      const link = event.newURL.replace(/^[^?#]*/, "");
      this.wanted = "";
      shell.change(() => shell.page.load(orSavedLink(link)));
    });
    window.addEventListener("pointermove", (event) => (this.dragging = event.buttons !== 0), true);
    window.addEventListener("pointerup", () => (this.dragging = false), true);
  }

  show({ link, playing }: Status): void {
    const changed = link !== this.wanted;
    this.wanted = link;
    if (playing || this.dragging) {
      if (changed) this.writeLater();
    } else if (changed || this.timer !== 0) {
      this.write();
    }
  }

  private writeLater(): void {
    this.timer ||= window.setTimeout(() => this.write(), PAUSE_MS);
  }

  private write(): void {
    clearTimeout(this.timer);
    this.timer = 0;
    const address = addressOf(this.wanted);
    const wasWhole = this.isWhole;
    this.isWhole = address.endsWith(this.wanted);
    if (wasWhole && !this.isWhole)
      toast("This is too large for a link, so the address has only a part.");
    try {
      if (location.href !== address) history.replaceState(null, "", address);
    } catch {
      // Safari throws when it is asked too often, and a sandboxed frame always does.
    }
    if (location.href !== address && window.parent === window) this.writeLater();
  }
}
