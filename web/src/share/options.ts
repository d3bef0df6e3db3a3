// The controls that say what an embed or an export shows. Each is named after its key in a link.
import type { PageState } from "../page/bindings";
import { byId } from "../page/dom";
import { keysOf, withKeys, type Keys } from "./keys";

/** What the options apply to. */
export interface Subject {
  link: string;
  /** The length of its walk; unknown while that is being searched for. */
  steps: number | undefined;
}

export const stepsOf = ({ steps, searching }: PageState): number | undefined =>
  steps === 0 && searching ? undefined : steps;

export class Options {
  private readonly root = byId("share-options");
  private readonly controls = [...this.root.querySelectorAll<HTMLInputElement>("[name]")];
  private readonly step = this.root.querySelector('[name="step"]') as HTMLInputElement;
  private readonly first = byId<HTMLInputElement>("share-first");
  private readonly last = byId<HTMLInputElement>("share-last");
  private readonly partChoice = byId<HTMLSelectElement>("share-part");
  private readonly chart = this.root.querySelector('[name="chart"]') as HTMLSelectElement;
  /** Switches that the user has set stay so, for the next slide of the same deck. */
  private readonly chosen = new Set<EventTarget | null>();
  private subject: Subject = { link: "", steps: 0 };
  /** The step is the last one, however long the walk becomes. */
  private atEnd = false;
  private game = false;

  constructor(onChange: () => void) {
    this.root.addEventListener("input", ({ target }) => {
      this.chosen.add(target);
      if (target === this.step) this.markEnd(this.isLast(this.step.value));
      if (target === this.partChoice && this.part === "chart") this.chart.value ||= "overhead";
      this.dropMissingChart();
      onChange();
    });
  }

  get part(): string {
    return this.partChoice.value;
  }

  /** Starts from the subject's link. */
  show(subject: Subject): void {
    const keys = keysOf(subject.link);
    this.game = keys.game === "agent" || keys.game === "perfect";
    this.root.classList.toggle("game", this.game);
    if (this.game && this.part !== "map") this.partChoice.value = "slide";
    this.fill(keys, this.chosen);
    this.applyTo(subject);
    this.showStep(keys.step);
  }

  /** Takes every option but the step from the subject's link, even those that the user has set. */
  adopt(subject: Subject): void {
    this.fill(keysOf(subject.link), new Set());
    this.applyTo(subject);
  }

  /** Keeps the options, as far as the walk of `subject` is long enough. */
  applyTo(subject: Subject): void {
    const isNew = subject.steps !== this.subject.steps;
    this.subject = subject;
    for (const field of [this.step, this.first, this.last]) field.max = String(subject.steps ?? "");
    if (!isNew) return;
    if (this.atEnd || this.step.validity.rangeOverflow) this.showStep("end");
    if (this.last.validity.rangeOverflow) this.last.value = "";
    if (this.first.valueAsNumber >= (subject.steps ?? Infinity)) this.first.value = "";
  }

  /** Takes a step as a link has it. */
  showStep(step = ""): void {
    this.markEnd(step === "end" || this.isLast(step));
    this.step.value = step === "end" ? String(this.subject.steps ?? "") : step;
  }

  /** The link with these options. Throws an `Error` that names a wrong one. */
  read(): string {
    const keys: Keys = { loop: this.game ? "" : this.readRange() };
    for (const control of this.controls) {
      if (this.game && control.closest(".walk")) {
        keys[control.name] = "";
      } else if (control === this.step) {
        keys.step = this.atEnd ? "end" : String(this.readStep(control, 0));
      } else {
        keys[control.name] = control.type !== "checkbox" || control.checked ? control.value : "";
      }
    }
    return withKeys(this.subject.link, keys);
  }

  /** What is left of `link` without the keys that options set. */
  scenarioOf(link: string): string {
    const names = ["embed", "loop", ...this.controls.map(({ name }) => name)];
    return withKeys(link, Object.fromEntries(names.map((name) => [name, ""])));
  }

  private fill(keys: Keys, keptSwitches: Set<unknown>): void {
    for (const control of this.controls.filter((it) => it !== this.step)) {
      const value = keys[control.name] ?? "";
      if (control.type !== "checkbox") control.value = value;
      else if (!keptSwitches.has(control)) control.checked = value === control.value;
    }
    [this.first.value = "", this.last.value = ""] = keys.loop?.replace("end", "").split("-") ?? [];
    this.dropMissingChart();
  }

  private isLast(step: string): boolean {
    return Number(step) > 0 && Number(step) === this.subject.steps;
  }

  private markEnd(atEnd: boolean): void {
    this.atEnd = atEnd;
    this.step.placeholder = atEnd ? "end" : "0";
  }

  private readStep(field: HTMLInputElement, ifEmpty: number): number {
    if (field.validity.valid) return field.value === "" ? ifEmpty : field.valueAsNumber;
    throw new Error(`A step is a whole number from 0 to ${this.subject.steps ?? "the last"}.`);
  }

  private readRange(): string {
    const first = this.readStep(this.first, 0);
    const last = this.readStep(this.last, this.subject.steps ?? Infinity);
    if (!this.first.value && !this.last.value) return "";
    if (first >= last) throw new Error("The range must start before it ends.");
    return `${first}-${this.last.value ? last : "end"}`;
  }

  private dropMissingChart(): void {
    if (this.part === "chart" && !this.chart.value) this.partChoice.value = "slide";
  }
}
