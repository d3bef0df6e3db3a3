// A walk on a reveal.js slide. Each stop of the clicker is an empty fragment, so that going back,
// the address, swipes, remote controls and the speaker view all work as they do for any fragment.
import type { RevealApi } from "reveal.js";
import type { PageState } from "../page/bindings";
import { HOLDER } from "./children";
import { unawaited } from "./connection";
import { indexOf, scrollerOf, showFragment } from "./deck_place";
import type { FaultWalk } from "./element";
import { isGame } from "./protocol";

/** A scenario whatever its step, and the length of its walk. */
export interface WalkSummary {
  link: string;
  steps: number;
}

const summaryOf = ({ link, steps }: PageState): WalkSummary => ({
  link: link.replace(/&step=\w+/, ""),
  steps,
});

/** A walk that is still being searched for has no step to seek. */
const isPending = ({ steps, searching }: PageState): boolean => steps === 0 && searching;

export class SlideWalk {
  /** Unknown until the scenario has been measured. */
  summary: WalkSummary | undefined;

  private slide!: HTMLElement;
  private readonly holder = Object.assign(document.createElement("span"), { className: HOLDER });
  /** For each of the author's fragments on the slide, whether the author has numbered it. */
  private readonly numbered: boolean[];
  /** The step at which the slide opens; beyond every walk if it opens at the end. */
  private opening = 0;
  /** It plays by itself or is a game, and so has no stops. */
  private independent = false;
  private stops: number[] = [];
  /** How many stops the page has been sent past; undefined while it is not in step. */
  private passed: number | undefined;
  /** The page is playing its way to a stop. */
  private playingToStop = false;
  /** The link of the scenario that the page has. */
  private loaded: string | undefined;

  constructor(
    private readonly deck: RevealApi,
    public element: FaultWalk,
    private readonly onEdit: () => void,
  ) {
    this.attach();
    // Once it has started, reveal.js numbers the others itself, in their order.
    this.numbered = this.ownFragments().map(
      (it, i) => it.hasAttribute("data-fragment-index") && !(deck.isReady() && indexOf(it) === i),
    );
  }

  /** Goes on in a copy of its element, with the same edits and at the same step. */
  moveTo(copy: FaultWalk): void {
    copy.resumeFrom(this.element);
    this.element = copy;
    this.attach();
    if (this.summary) this.setSummary(this.summary);
  }

  private attach(): void {
    this.slide = this.element.closest("section") ?? this.element;
    this.element.querySelector(`:scope > .${HOLDER}`)?.remove();
    // Inside the element, which has no slot: they keep its place in the order, and take no room.
    this.element.append(this.holder);
  }

  /** Takes the state in which the scenario opens. */
  open(state: PageState): void {
    if (this.loaded !== undefined) return;
    this.independent = state.link.includes("&autoplay=1") || isGame(state);
    // A walk that is still being searched for has no steps yet.
    const ended = state.steps > 0 ? state.step === state.steps : state.link.includes("&step=end");
    this.opening = ended ? Infinity : state.step;
    const summary = summaryOf(state);
    this.loaded = summary.link;
    // A link that was refused shows its message, and holds nobody up.
    this.setSummary(this.summary ?? (state.error ? { ...summary, steps: 0 } : summary));
  }

  /** Takes over an edit that was made in another copy of the deck. */
  adopt(summary: WalkSummary): void {
    this.setSummary(summary);
    this.follow();
  }

  private setSummary(summary: WalkSummary): void {
    const passed = this.countPassed();
    this.summary = summary;
    this.stops = this.independent ? [] : this.stopsUpTo(summary.steps);
    const past = this.slide.closest(".past") !== null;
    this.holder.replaceChildren(
      ...this.stops.map((_, i) =>
        Object.assign(document.createElement("span"), {
          className: past || i < passed ? "fragment visible" : "fragment",
        }),
      ),
    );
    if (!this.deck.isReady()) return;
    const numbered = this.ownFragments().filter((_, i) => this.numbered[i]);
    for (const fragment of this.slide.querySelectorAll(".fragment")) {
      if (!numbered.includes(fragment)) fragment.removeAttribute("data-fragment-index");
    }
    const { deck } = this;
    deck.syncFragments(this.slide);
    // There the slide's length has changed, which moves all that comes after it.
    if (scrollerOf(deck)) showFragment(deck, deck.getCurrentSlide(), deck.getIndices().f);
  }

  /** Brings the page to where the deck is. */
  follow(): void {
    const { element, summary } = this;
    const current = this.deck.getCurrentSlide() === this.slide;
    const scrolling = scrollerOf(this.deck) !== null;
    element.configure({ keys: "clicker", hidden: !current && !scrolling });
    // The scroll view lays out every slide, and a phone should not start all their pages at once.
    if (scrolling && !element.hasAttribute("loading")) element.setAttribute("loading", "lazy");
    // A page starts anew whenever its element is moved, and the deck may go on meanwhile.
    if (!element.state) this.passed = undefined;
    if (!summary || !element.state || this.loaded === undefined) return;
    if (this.loaded !== summary.link) {
      unawaited(element.load((this.loaded = summary.link)));
      this.passed = undefined;
    }
    if (isPending(element.state)) return void (this.passed = undefined);
    const passed = this.countPassed();
    const leftWhilePlaying = this.playingToStop && !current;
    if (this.independent || (passed === this.passed && !leftWhilePlaying)) return;
    const step = this.stepAfter(passed);
    this.playingToStop =
      current && passed - 1 === this.passed && step > this.stepAfter(passed - 1) + 1;
    this.passed = passed;
    unawaited(this.playingToStop ? element.play(step) : element.seek(step));
  }

  /** Brings the deck to where the page is, after a click or playback in it. */
  onState(): void {
    const { state } = this.element;
    if (!state) return;
    this.open(state);
    const summary = summaryOf(state);
    const same = summary.link === this.summary?.link;
    if (same && isPending(state)) return;
    if (this.passed === undefined && !this.independent) {
      const inStep = same && !this.playingToStop && this.stopsBy(state) === this.countPassed();
      if (!inStep) return this.follow();
      this.passed = this.countPassed();
    }
    if (state.error && this.summary?.steps === 0) return;
    const edited = summary.link !== this.loaded || summary.steps !== this.summary?.steps;
    if (edited) {
      this.loaded = summary.link;
      this.setSummary(summary);
      this.onEdit();
    }
    this.playingToStop &&= state.playing;
    if (this.playingToStop || this.deck.getCurrentSlide() !== this.slide) return;
    this.passed = this.stopsBy(state);
    if (this.stops.length === 0 || (!edited && this.passed === this.countPassed())) return;
    showFragment(this.deck, this.slide, indexOf(this.holder.children[0]) + this.passed - 1);
  }

  private ownFragments(): Element[] {
    return [...this.slide.querySelectorAll(`.fragment:not(.${HOLDER} *)`)];
  }

  private stopsBy({ step }: PageState): number {
    return this.stops.filter((stop) => stop <= step).length;
  }

  private stopsUpTo(steps: number): number[] {
    const listed = this.element.getAttribute("stops")?.match(/\d+/g)?.map(Number);
    const all = Array.from({ length: steps }, (_, i) => i + 1);
    return all.filter(
      (step) => step > this.opening && (step === steps || (listed?.includes(step) ?? true)),
    );
  }

  private stepAfter(passed: number): number {
    return this.stops[passed - 1] ?? Math.min(this.opening, this.summary?.steps ?? 0);
  }

  private countPassed(): number {
    return this.holder.querySelectorAll(".visible").length;
  }
}
