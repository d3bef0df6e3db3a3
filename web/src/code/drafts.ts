// The drafts that the browser keeps. All its tabs share one list, and each adds to it.
import { recall, remember } from "../page/storage";
import { EXAMPLES } from "./examples";

/** JSON: a list of `Draft`, the newest first. */
const DRAFTS = "faultwalk.v2.drafts";
/** The text in the editor: that of this tab in its session, and the latest of any for a new tab. */
const SHOWN = "faultwalk.v1.draft";
/** Only earlier releases write this. */
const REPLACED = "faultwalk.v1.replaced-draft";

const MOST_DRAFTS = 20;
/** Well within what a browser stores, and quick to write at each keystroke. */
const MOST_CHARACTERS = 500_000;
/** An edit that takes out more characters than this at once leaves the text before it as a draft. */
const SMALL_LOSS = 40;

export interface Draft {
  text: string;
  /** When it was last in the editor, in milliseconds since 1970; 0 if that is not known. */
  time: number;
}

const isOwnWork = (text: string): boolean =>
  text.trim() !== "" && !Object.values(EXAMPLES).includes(text);

/** How many characters of `older` are not in the beginning or the end that it shares with `newer`. */
function lossFrom(older: string, newer: string): number {
  const most = Math.min(older.length, newer.length);
  let front = 0;
  let back = 0;
  while (front < most && older[front] === newer[front]) ++front;
  while (front + back < most && older.at(-1 - back) === newer.at(-1 - back)) ++back;
  return older.length - front - back;
}

/** Makes room by dropping what a newer draft has nearly all of, and only then the oldest. */
function shortened(drafts: Draft[]): Draft[] {
  const size = drafts.reduce((sum, { text }) => sum + text.length, 0);
  if (drafts.length <= (size > MOST_CHARACTERS ? 2 : MOST_DRAFTS)) return drafts;
  const losses = drafts.map(({ text }, i) =>
    Math.min(SMALL_LOSS, ...drafts.slice(0, i).map((newer) => lossFrom(text, newer.text))),
  );
  const dropped = losses.lastIndexOf(Math.min(...losses));
  return shortened(drafts.filter((_, i) => i !== dropped));
}

function parsed(json: string): Draft[] {
  try {
    return (JSON.parse(json) as (Partial<Draft> | null)[]).flatMap((draft) =>
      typeof draft?.text === "string" ? [{ text: draft.text, time: Number(draft.time) || 0 }] : [],
    );
  } catch {
    return [];
  }
}

export class Drafts {
  /** What the editor holds. */
  text = recall("sessionStorage", SHOWN) || recall("localStorage", SHOWN) || EXAMPLES.example;
  /** Whether `text` is only a stage of the typing in this tab, which the next stage replaces. */
  private passing = false;
  /** Stands in for the stored list where the browser refuses to write that. */
  private drafts: Draft[] = [];
  private stored = "";

  /** The newest first. */
  all(): Draft[] {
    const stored = recall("localStorage", DRAFTS);
    if (stored !== this.stored) this.drafts = parsed((this.stored = stored));
    const isMissing = (text: string): boolean =>
      isOwnWork(text) && !this.drafts.some((draft) => draft.text === text);
    // An earlier release, such as a saved page has, knows only these two keys.
    const [shown, replaced] = [recall("localStorage", SHOWN), recall("localStorage", REPLACED)];
    if (isMissing(shown)) this.drafts.unshift({ text: shown, time: 0 });
    if (isMissing(replaced)) this.drafts.push({ text: replaced, time: 0 });
    return this.drafts;
  }

  /** Has the next change leave the present text as a draft, however little it differs. */
  keep(): void {
    this.passing = false;
  }

  /** Takes note that the editor now holds `text`. */
  change(text: string): void {
    const before = this.text;
    const all = this.all();
    const staysDraft = !this.passing || lossFrom(before, text) > SMALL_LOSS;
    const newest = (staysDraft ? [text, before] : [text]).filter(isOwnWork);
    const others = all.filter((draft) => draft.text !== text && draft.text !== before);
    this.passing = !all.some((draft) => draft.text === text);
    this.text = text;
    this.drafts = shortened([...newest.map((it) => ({ text: it, time: Date.now() })), ...others]);
    remember("localStorage", DRAFTS, JSON.stringify(this.drafts));
    this.stored = recall("localStorage", DRAFTS);
    remember("localStorage", SHOWN, text);
    remember("sessionStorage", SHOWN, text);
  }
}
