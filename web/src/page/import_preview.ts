// What a file would become, and the choices that change that. It never touches the map.
import { flagsOf } from "../engine/import_flags";
import type { ImportOptions, ImportReading, ImportResult } from "../engine/results";
import { byId, create } from "./dom";
import type { Shell } from "./shell";

/** See src/wasm/page_imports.hpp. */
export interface Outcome extends Partial<ImportResult> {
  text: string;
  svg?: string;
  error?: string;
  readings?: ImportReading[];
}

const MOST_LINES = 200;
const TABLES = ["edges", "matrix", "adjacency", "sif", "neighbours"];

const field = (name: string): HTMLInputElement => byId(`import-${name}`);
const counted = (count = 0, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
const sizeOf = ({ nodes, edges }: Outcome | ImportReading): string =>
  `${counted(nodes, "node")}, ${counted(edges, "edge")}`;

/**
 * Offers a choice if it `applies`. With `labels` it is a list, whose values count from `first`. So
 * that no choice moves, one that is new comes last, and one that no longer applies is disabled.
 */
function offer(name: string, applies: boolean, value: unknown, labels?: string[], first = 1): void {
  const control = field(name);
  const label = control.parentElement as HTMLElement;
  if (applies && label.hidden) byId("import-choices").append(label);
  label.hidden &&= !applies;
  control.disabled = !applies;
  if (labels) {
    const options = labels.map((text, i) => new Option(text, String(i + first)));
    control.replaceChildren(...control.querySelectorAll("[value='']"), ...options);
  }
  const typing = control === document.activeElement && control.matches("input");
  if (!typing) control.value = String((value as string | undefined) ?? "");
}

export function outcomeOf(shell: Shell, bytes: Uint8Array, options: ImportOptions): Outcome {
  return JSON.parse(shell.page.previewImport(bytes, flagsOf(options))) as Outcome;
}

export class Preview {
  /** What is on show. */
  options: ImportOptions = {};
  /** The last graph that was read, whose choices stay on offer while another choice fails. */
  private last: Partial<ImportResult> = {};
  private question = "";

  constructor(
    private readonly shell: Shell,
    readonly bytes: Uint8Array,
    options: ImportOptions,
    outcome: Outcome,
  ) {
    const lines = outcome.text.trimEnd().split("\n", MOST_LINES + 1);
    if (lines.length > MOST_LINES) lines[MOST_LINES] = "…";
    byId("import-lines").replaceChildren(...lines.map((line) => create("li", line.slice(0, 300))));
    const headers = lines.slice(0, 12).map((line, i) => `Line ${i + 1}: ${line.slice(0, 30)}`);
    for (const label of byId("import-choices").querySelectorAll<HTMLElement>(".preview"))
      label.hidden = true;
    offer("header", false, "", ["None", ...headers], 0);
    const { alternatives = [], nodes = 0, edges = 0 } = outcome;
    const taken = { description: "The first guess", nodes, edges, options };
    this.list(alternatives.length > 0 ? [taken, ...alternatives] : []);
    byId("import-choices").oninput = ({ target }) => this.change(target);
    this.show(options, outcome);
  }

  private change(target: EventTarget | null): void {
    const text = (name: string): string | undefined => field(name).value.trim() || undefined;
    const number = (name: string): number | undefined =>
      text(name) ? Number(text(name)) : undefined;
    const [from, to] = [text("from"), text("to")];
    // One column is enough to begin with; the other is then the first that is free.
    const other = (column?: string): string => (column === "1" ? "2" : "1");
    const reformed = target === field("format");
    const options: ImportOptions = {
      format: text("format"),
      header: number("header"),
      columns: reformed || !(from ?? to) ? undefined : [from ?? other(to), to ?? other(from)],
      noEdge: reformed ? undefined : text("no-edge"),
      skip: text("skip")?.split(/[ ,]+/) as number[] | undefined,
      names: this.options.names,
      component: target === field("component") ? number("component") : undefined,
      graph: number("graph"),
    };
    for (const radio of byId("import-readings").querySelectorAll("input")) radio.checked = false;
    this.question = "";
    this.show(options);
  }

  private list(readings: ImportReading[]): void {
    const labels = readings.map((reading, i) => {
      const radio = Object.assign(create("input"), {
        type: "radio",
        name: "reading",
        checked: i === 0,
      });
      radio.onchange = () => this.show(reading.options);
      return create(
        "label",
        radio,
        create("span", reading.description),
        create("small", sizeOf(reading)),
      );
    });
    byId("import-readings").replaceChildren(...labels);
  }

  private ask(error: string, readings: ImportReading[]): void {
    this.question = `${error.split("\n")[0]} Take a reading, or name the format below.`;
    this.list(readings);
    this.show(readings[0]?.options ?? {});
  }

  private show(options: ImportOptions, outcome = outcomeOf(this.shell, this.bytes, options)): void {
    const { error = "", reading = "", readings, svg, warnings = [] } = outcome;
    if (readings) return this.ask(error, readings);
    this.options = options;
    if (!error) this.last = outcome;
    const message = byId("import-error");
    message.textContent = error || this.question;
    message.className = error ? "" : "question";
    byId("import-picture").hidden = !svg;
    if (svg) field("picture").src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
    byId("import-counts").textContent = error ? "No graph" : sizeOf(outcome);
    byId("import-reading").textContent = this.question ? "" : reading;
    byId("import-warnings").replaceChildren(...warnings.map((text) => create("li", text)));
    field("accept").disabled = Boolean(error);

    const named = Number(/^Line (\d+)/.exec(error || this.question)?.[1]);
    for (const [i, line] of [...byId("import-lines").children].entries()) {
      const left = i < (options.header ?? 0) || options.skip?.map(Number).includes(i + 1);
      line.className = left ? "left" : i + 1 === named ? "named" : "";
    }
    // Only the list scrolls, and not the dialog round it.
    const namedLine = byId("import-lines").querySelector<HTMLElement>(".named");
    if (namedLine)
      byId("import-lines").scrollTop = namedLine.offsetTop - 2 * namedLine.offsetHeight;

    const { columns = [], components = [], graphs = 1 } = this.last;
    const format = options.format ?? this.last.format ?? "edges";
    const headings = columns.map((name, i) => `${i + 1}: ${name}`);
    const sizes = components.map((size, i) => `${i + 1}: ${counted(size, "node")}`);
    field("format").value = (options.format ?? outcome.format ?? "").replace("sparse6", "graph6");
    offer("skip", true, options.skip?.join(", "));
    offer("header", TABLES.includes(format), options.header);
    offer("from", format === "edges" && columns.length > 2, options.columns?.[0], headings);
    offer("to", format === "edges" && columns.length > 2, options.columns?.[1], headings);
    offer("no-edge", format === "matrix", options.noEdge);
    offer("component", sizes.length > 1, options.component ?? 1, sizes);
    offer("graph", graphs > 1, options.graph);
    field("graph").max = String(graphs);
  }
}
