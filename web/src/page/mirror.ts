// Real HTML for each thing on the canvas, laid exactly over it. It gives the page its keyboard
// focus, its text fields and its voice in a screen reader.
import type { Status } from "./bindings";
import { baseAddress, create } from "./dom";

/** See src/ui/control.hpp. */
interface Control {
  id: string;
  label: string;
  rect?: [x: number, y: number, width: number, height: number];
  value?: string;
  hint?: string;
  on?: boolean;
  disabled?: boolean;
  range?: [position: number, last: number];
  options?: string[];
  former?: boolean;
}

interface Listener {
  act(id: string, action: string): void;
  focus(id: string): void;
}

interface Kind {
  make(act: (action: string) => void): HTMLElement;
  update(element: HTMLElement, control: Control): void;
}

function setAttribute(
  element: Element,
  name: string,
  value: string | number | boolean | undefined,
): void {
  if (value === undefined) element.removeAttribute(name);
  else element.setAttribute(name, String(value));
}

function withRole<E extends HTMLElement>(element: E, role?: string): E {
  setAttribute(element, "role", role);
  return element;
}

/** An element with no behaviour of its own, whose keys `actionOf` turns into actions. */
function keyed(
  role: string,
  act: (action: string) => void,
  actionOf: (event: KeyboardEvent, element: HTMLElement) => string | undefined,
): HTMLElement {
  const element = withRole(create("div"), role);
  element.tabIndex = 0;
  element.addEventListener("keydown", (event) => {
    const action =
      event.ctrlKey || event.metaKey || event.altKey ? undefined : actionOf(event, element);
    if (action === undefined) return;
    event.preventDefault();
    act(action);
  });
  return element;
}

/** The canvas takes real clicks; this is for those of a keyboard or a screen reader. */
let lastPointerAt = -Infinity;

const pressable = (state?: string, role?: string): Kind => ({
  make(act) {
    const button = withRole(create("button"), role);
    button.addEventListener("click", (event) => {
      if (event.detail === 0 || event.timeStamp - lastPointerAt > 1000) act("click");
    });
    return button;
  },
  update(element, { on = false, disabled }) {
    if (state) setAttribute(element, state, on);
    // Not `disabled`, which would drop the focus when the last step is reached.
    setAttribute(element, "aria-disabled", disabled);
  },
});

const spoken = (tag: "p" | "h2", role?: string): Kind => ({
  make: () => withRole(create(tag), role),
  update(element, { label }) {
    if (element.textContent !== label) element.textContent = label;
  },
});

/** A live region of several paragraphs, which its label parts with U+2029. */
const passage: Kind = {
  make: () => withRole(create("p"), "status"),
  update(element, { label }) {
    const paragraphs = label.split("\u2029");
    if (paragraphs.length === 1) element.textContent = label;
    else
      element.replaceChildren(
        ...paragraphs.map((words) => withRole(create("span", `${words}\n`), "paragraph")),
      );
  },
};

const SLIDER_KEYS: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  End: 1e6,
  Home: -1e6,
};
const SURFACE_KEYS: Record<string, string> = { ArrowDown: "down", ArrowUp: "up", Enter: "enter" };
/** Elsewhere, left and right step through the walk. */
const MATRIX_KEYS: Record<string, string> = {
  ...SURFACE_KEYS,
  ArrowLeft: "left",
  ArrowRight: "right",
};

const beingTyped = new WeakSet<HTMLInputElement>();

/**
 * A field shows the value that holds, or the screen would have two. Only a list that was `refused`
 * stays, to be mended, for as long as the error is shown.
 */
function dropRefusedText(input: HTMLInputElement, refused: boolean): void {
  if (beingTyped.has(input)) return;
  const stays = refused && input.inputMode !== "numeric" && input.value !== input.defaultValue;
  setAttribute(input, "aria-invalid", stays || undefined);
  if (!stays && input.value !== input.defaultValue) input.value = input.defaultValue;
}

const KINDS: Record<string, Kind> = {
  button: pressable(),
  toggle: pressable("aria-pressed"),
  check: pressable("aria-checked", "checkbox"),
  tab: pressable("aria-current"),
  heading: spoken("h2"),
  text: spoken("p"),
  status: spoken("p", "status"),
  alert: spoken("p", "alert"),
  "status:lesson": passage,
  "status:task": passage,
  "status:hint": passage,
  "text:code-result": spoken("p", "status"),
  link: {
    make: () => Object.assign(create("a"), { target: "_blank", rel: "noopener" }),
    update: (element, { value = "" }) => setAttribute(element, "href", `${baseAddress()}#${value}`),
  },
  surface: {
    make: (act) =>
      keyed("application", act, ({ key, shiftKey }, { dataset }) => {
        const action = (dataset.id?.startsWith("surface:matrix") ? MATRIX_KEYS : SURFACE_KEYS)[key];
        return action && shiftKey ? `shift-${action}` : action;
      }),
    update: (element, { on }) => setAttribute(element, "data-on", on),
  },
  slider: {
    make: (act) =>
      keyed("slider", act, ({ key }, element) => {
        const move = SLIDER_KEYS[key];
        return move === undefined
          ? undefined
          : String(Number(element.getAttribute("aria-valuenow")) + move);
      }),
    update(element, { range: [position, last] = [0, 0], value }) {
      setAttribute(element, "aria-valuemin", 0);
      setAttribute(element, "aria-valuemax", last);
      setAttribute(element, "aria-valuenow", position);
      setAttribute(element, "aria-valuetext", value);
    },
  },
  select: {
    make(act) {
      const select = create("select");
      select.addEventListener("change", () => act(select.value));
      return select;
    },
    update(element, { options = [], value = "" }) {
      const listed = options.map((option) => new Option(option, option, false, option === value));
      if (!options.includes(value))
        listed.unshift(Object.assign(new Option(value, value, false, true), { hidden: true }));
      element.replaceChildren(...listed);
    },
  },
  field: {
    make(act) {
      const input = Object.assign(create("input"), {
        spellcheck: false,
        autocapitalize: "off",
        autocomplete: "off",
      });
      input.enterKeyHint = "done";
      input.addEventListener("input", () => beingTyped.add(input));
      input.addEventListener("change", () => {
        beingTyped.delete(input);
        act(input.value);
      });
      input.addEventListener("focus", () => {
        if (input.inputMode === "numeric") input.select();
      });
      input.addEventListener("keydown", (event) => {
        if (event.key === "Escape") input.value = input.defaultValue;
      });
      return input;
    },
    update(element, { value = "", hint = "", on }) {
      const input = element as HTMLInputElement;
      if (input.defaultValue !== value) input.value = input.defaultValue = value;
      input.placeholder = hint;
      input.inputMode = on ? "numeric" : "text";
    },
  },
};

/**
 * Has `content`, which holds a text area, stand in sight for the control `id`. Its `range` is how
 * much of its top is scrolled away, and its whole height.
 */
export function supplyElement(id: string, content: HTMLElement): void {
  KINDS[id] = {
    make: () => Object.assign(create("div", content), { className: "supplied" }),
    update({ style }, { range: [hidden, height] = [0, 0] }) {
      style.setProperty("--top", `${-hidden}px`);
      style.setProperty("--height", `${height}px`);
    },
  };
}

const controlIn = (element: HTMLElement): HTMLElement =>
  element.querySelector("textarea") ?? element;

export class Mirror {
  private entries = new Map<string, { element: HTMLElement; json: string }>();
  private json = "";

  constructor(
    private readonly root: HTMLElement,
    private readonly listener: Listener,
  ) {
    // Focus also moves while the mirror is being updated, and the listener must not run then.
    const tell = (): void =>
      queueMicrotask(() => {
        const focused = root.querySelector<HTMLElement>(":focus-visible");
        listener.focus(focused?.dataset.id ?? "");
      });
    root.addEventListener("focusin", tell);
    root.addEventListener("focusout", tell);
    window.addEventListener("pointerup", (event) => (lastPointerAt = event.timeStamp), true);
  }

  /** While `playing`, sentences come faster than they could be spoken. */
  update(json: string, { playing, refused }: Status): void {
    if (json !== this.json) this.reconcile(JSON.parse((this.json = json)) as Control[]);
    for (const { element } of this.entries.values())
      if (element instanceof HTMLInputElement) dropRefusedText(element, refused);
    const sentence = this.entries.get("status:sentence")?.element;
    if (sentence) setAttribute(sentence, "aria-live", playing ? "off" : "polite");
  }

  private reconcile(controls: Control[]): void {
    const before = this.entries;
    this.entries = new Map();
    for (const control of controls) {
      const kind = KINDS[control.id] ?? KINDS[control.id.slice(0, control.id.indexOf(":"))];
      // A small screen shows the score twice, and once is enough to hear.
      if (!kind || this.entries.has(control.id)) continue;
      const entry = before.get(control.id) ?? { element: this.make(kind, control.id), json: "" };
      before.delete(control.id);
      this.entries.set(control.id, entry);
      const json = JSON.stringify(control);
      if (json !== entry.json) this.show(kind, entry.element, control);
      entry.json = json;
    }
    const gone = [...before.values()].map(({ element }) => element);
    const losesFocus = gone.some((element) => element.matches(":focus-visible"));
    for (const element of gone) element.remove();
    this.putInOrder();
    // Or the keyboard would start again from the top of the page.
    if (losesFocus) this.entries.get("surface:picture")?.element.focus({ preventScroll: true });
  }

  private putInOrder(): void {
    // The focused element stays where it is, since moving it would take the focus away.
    const elements = [...this.entries.values()].map(({ element }) => element);
    const focused = elements.findIndex((element) => element.contains(document.activeElement));
    // Nor does a new element move the others, which would lose how far they are scrolled.
    for (const [i, element] of elements.entries())
      if (!element.isConnected) this.root.insertBefore(element, this.root.children[i] ?? null);
    if (elements.every((element, i) => this.root.children[i] === element)) return;
    this.root.prepend(...elements.slice(0, Math.max(0, focused)));
    this.root.append(...elements.slice(focused + 1));
  }

  private make(kind: Kind, id: string): HTMLElement {
    const element = kind.make((action) => this.listener.act(id, action));
    controlIn(element).dataset.id = id;
    return element;
  }

  private show(kind: Kind, element: HTMLElement, control: Control): void {
    kind.update(element, control);
    element.classList.toggle("spoken", !control.rect);
    const [left = "", top = "", width = "", height = ""] = (control.rect ?? []).map(
      (pixels) => `${pixels}px`,
    );
    Object.assign(element.style, { left, top, width, height });
    if (element.matches("p, h2")) return;
    if (control.former) {
      element.tabIndex = -1;
      element.setAttribute("aria-hidden", "true");
    }
    setAttribute(controlIn(element), "aria-label", control.label);
    if (!element.matches("input")) setAttribute(element, "title", control.hint);
  }
}
