// What src/wasm/page_bindings.cpp gives the shell.
import type { RunResult } from "../engine/results";
import type { Lettering } from "./lettering";

// prettier-ignore
/** What a key stands for. */
export type Action =
  | "next" | "back" | "first" | "last" | "play" | "pause" | "play-pause" | "faster" | "slower"
  | "undo" | "redo" | "escape" | "optimum" | "known" | "ports" | "delete"
  | "zoom-in" | "zoom-out" | "zoom-fit";

/** See src/ui/gui.hpp. */
export type RequestKind = "help" | "share" | "import" | "copy-link" | "mend-link" | "focus";

/** These two are as in src/workspace/feature.hpp. */
export interface FeatureShortcut {
  key: string;
  shown: string[];
  does: string;
}

export interface Stored {
  key: string;
  /** Otherwise it outlasts only a reload. */
  forever: boolean;
  text: string;
}

export interface Page {
  /** On the module's `canvas`. False if there is no WebGL 2 context to be had. */
  openWindow(width: number, height: number): boolean;
  closeWindow(): void;
  /** Takes in waiting input and builds a frame. True if another should follow. */
  build(seconds: number): boolean;
  paint(): void;

  setLetterer(letter: (text: string, bold: boolean, size: number) => Lettering): void;
  setScreen(width: number, height: number, pixelRatio: number, forPrint: boolean): void;
  setPreferences(dark: boolean, reducedMotion: boolean, coarsePointer: boolean): void;
  movePointer(x: number, y: number, touch: boolean): void;
  pressPointer(down: boolean): void;
  /** Ends a press without a click. */
  cancelPointer(): void;
  wheel(pixels: number): void;
  pinch(factor: number, dx: number, dy: number): void;
  focus(controlId: string): void;
  act(controlId: string, action: string): void;
  /** False if it has no effect now. */
  perform(action: Action): boolean;
  performShortcut(key: string): boolean;

  /** Starts afresh on a link. */
  begin(link: string): void;
  load(link: string): void;
  importFile(bytes: Uint8Array, flags: string): void;
  /** JSON of the `Outcome` in import_preview.ts. */
  previewImport(bytes: Uint8Array, flags: string): string;
  seek(step: number): void;
  receive(searchId: number, report: string): void;
  failSearch(why: string): void;
  /** Shows an error. */
  refuse(why: string): void;

  /** Sends one of the messages that a feature takes. */
  tell(name: string, detail: string | ArrayBuffer): void;
  /** Takes back what was stored under a key. */
  restore(key: string, text: string): void;

  /** Sets a key of src/formats/staging_keys.hpp, or takes it out. Gives why not, or nothing. */
  setStaging(key: string, value: string, continues: boolean): string;
  /** The canonical link of what a tab shows, without the tab. */
  slideLink(link: string): string;
  isLinkKey(name: string): boolean;
  /** Whether a pasted text is for `load`, and not for the importer. */
  isMeantAsLink(text: string): boolean;
  /** The caller deletes it. */
  openExport(link: string, part: string): Export;

  // These give JSON, of `Control[]`, `Status`, `PageState` and a point or null.
  controls(): string;
  status(): string;
  state(): string;
  locate(name: string): string;
  // These give JSON, of `FeatureShortcut[]`, `Stored[]` and the fields that features add.
  shortcuts(): string;
  stored(): string;
  featureStatus(): string;
}

/** What src/wasm/page_exports.cpp gives the share dialog. */
export interface Export {
  /** Empty unless something was refused. */
  error(): string;
  /** Works for some milliseconds. True once all is ready. */
  prepare(): boolean;
  /** The same for the values of the moves at a step. */
  analyse(step: number): boolean;
  /** JSON of the `Facts` in share/figure.ts. */
  facts(): string;
  svg(step: number): string;
  /** By the end of its name, one of the files of src/draw/exports/exports.cpp. */
  file(name: string): string;
  addOverlay(step: number): void;
  beamer(): string;
  delete(): void;
}

export interface Bindings {
  canvas?: HTMLCanvasElement;
  Page: new (regularFont: ArrayBuffer, boldFont: ArrayBuffer) => Page;
  /** Gives why the job failed, or nothing. */
  runJob(job: string, send: (report: string) => void): string;
}

export interface Search {
  id: number;
  job: string;
}

export interface Status {
  link: string;
  /** Counts the commands. */
  revision: number;
  playing: boolean;
  embed: boolean;
  transparent: boolean;
  dark: boolean;
  cursor: string;
  /** An error is shown. */
  refused: boolean;
  refusedLink: string;
  search: Search | null;
  requests: { kind: string; detail: string }[];
}

export interface PageState extends RunResult {
  step: number;
  /** The last step: the cost, or in a race the larger of the two. */
  steps: number;
  position: number;
  playing: boolean;
  searching: boolean;
  error: string | null;
}
