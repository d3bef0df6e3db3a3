// The lecturer's own words, marks and second world. Unlike the other options they change the page
// itself, so that its link has them too and a second world gets its searches.
import { readLinkText, writeLinkText } from "../embed/link_text";
import { byId } from "../page/dom";
import type { Shell } from "../page/shell";
import { keysOf } from "./keys";

export class Words {
  /** True while the page takes a change from here. */
  isChanging = false;

  private readonly root = byId<HTMLDetailsElement>("share-words");
  private readonly controls = [...this.root.querySelectorAll("input")];
  /** The control whose change is the page's last step to undo. */
  private lastChanged: HTMLInputElement | undefined;
  /** The controls that hold what the page has refused, with why. */
  private readonly refusals = new Map<HTMLInputElement, string>();

  constructor(private readonly shell: Shell) {
    for (const control of this.controls) control.oninput = () => this.send(control);
  }

  /** Starts from the page's link. */
  show(): void {
    const keys = keysOf(this.shell.status.link);
    for (const control of this.controls) {
      const value = keys[control.name] ?? "";
      if (control.type === "checkbox") control.checked = value === control.value;
      else control.value = control.name === "caption" ? readLinkText(value) : value;
      this.root.open ||= value !== "";
    }
    this.lastChanged = undefined;
    this.refusals.clear();
    this.showRefusals();
  }

  private send(control: HTMLInputElement): void {
    const { shell } = this;
    const typed = control.type !== "checkbox" || control.checked ? control.value : "";
    const value = control.name === "caption" ? writeLinkText(typed) : typed;
    const before = shell.status.link;
    this.isChanging = true;
    const refusal = shell.change(() =>
      shell.page.setStaging(control.name, value, control === this.lastChanged),
    );
    this.isChanging = false;
    if (shell.status.link !== before) this.lastChanged = control;
    if (refusal) this.refusals.set(control, refusal);
    else this.refusals.delete(control);
    this.showRefusals();
  }

  private showRefusals(): void {
    for (const control of this.controls) control.ariaInvalid = String(this.refusals.has(control));
    byId("share-words-error").textContent = [...this.refusals.values()].join(" ");
  }
}
