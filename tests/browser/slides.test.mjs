// Embeds in real reveal.js, driven as a lecturer would.
import assert from "node:assert/strict";
import test, { after } from "node:test";
import { launch, state } from "../support/browser.mjs";
import {
  LECTURE,
  RING,
  SCRIPT,
  SHORT,
  atStep,
  clickIn,
  deck,
  frameOf,
  iframe,
  showsPicture,
  until,
  withHost,
} from "../support/host.mjs";

const browser = await launch();
after(() => browser.close());

/** Too hard for the page to solve without its worker. */
const SOLVED = "graph=petersen&algo=perfect";

const walk = (link, attributes = "") =>
  `<fault-walk scenario="${link}" ${attributes}></fault-walk>`;
const onSlide = (page, index) => until(page, (h) => window.Reveal?.getIndices().h === h, index);

/** Waits until the slide's walk has come to rest. Gives its number, and its step or fragment. */
async function place(page) {
  await until(page, () => {
    if (!window.Reveal?.isReady()) return false;
    const element = window.Reveal.getCurrentSlide().querySelector("fault-walk");
    return !element || element.state;
  });
  return page.evaluate(async () => {
    const { h: slide, f: fragment } = window.Reveal.getIndices();
    const element = window.Reveal.getCurrentSlide().querySelector("fault-walk");
    let now = await element?.getState();
    while (now?.playing) {
      await new Promise((resolve) => element.addEventListener("state", resolve, { once: true }));
      now = await element.getState();
    }
    return { slide, fragment, step: now?.step, steps: now?.steps, error: now?.error ?? null };
  });
}

async function press(page, key) {
  await page.keyboard.press(key);
  return place(page);
}

test("PageDown and PageUp alone give the whole lecture and take it back, with no network", () =>
  withHost(browser, "about:blank", async (page) => {
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(LECTURE, { waitUntil: "domcontentloaded" });
    const forth = [await place(page)];
    const count = await page.evaluate(() => window.Reveal.getTotalSlides());
    while (forth.at(-1).slide < count - 1 && forth.length < 200) {
      forth.push(await press(page, "PageDown"));
    }
    const back = [forth.at(-1)];
    while (back.length < forth.length) back.push(await press(page, "PageUp"));
    assert.deepEqual(back.reverse(), forth);

    const stepsOn = (slide) => forth.filter((at) => at.slide === slide).map(({ step }) => step);
    assert.deepEqual(stepsOn(1), [0, 1, 2, 3, 4, 5, 6]);
    assert.deepEqual(stepsOn(3), [0, 1, 10, 20, 21, 21], "its stops, then its own fragment");
    assert.equal(new Set(forth.map(({ slide }) => slide)).size, count);
    for (const [i, { slide, step, steps, error }] of forth.entries()) {
      assert.equal(error, null);
      if (forth[i + 1]?.slide !== slide) assert.equal(step, steps, `slide ${slide} ends early`);
    }
    assert.deepEqual(
      requests.filter((url) => !/^(file|blob|data):/.test(url)),
      [],
    );
  }));

test("after a click that changes the walk, the clicker follows it and still turns the slide", () =>
  withHost(browser, deck([walk("graph=line:4"), "The end"]), async (page) => {
    const frame = await frameOf(page, "fault-walk iframe");
    await place(page);
    await clickIn(frame, "edge:3-4");
    await clickIn(frame, "button:next");
    await until(page, () => window.Reveal.getIndices().f === 0);
    await page.keyboard.press("PageDown");
    await atStep(frame, 2);
    assert.equal((await state(frame)).steps, 2);
    await page.keyboard.press("PageDown");
    await onSlide(page, 1);
    assert.equal((await press(page, "PageUp")).step, 2);
  }));

test("a reload keeps the step, and a slip in a link holds nobody up", () =>
  withHost(browser, `${deck([walk("graph=ring:2"), walk(RING)])}#/1/0/4`, async (page) => {
    await atStep(await frameOf(page, "section + section iframe"), 5);
    await page.keyboard.press("Home");
    assert.match((await place(page)).error, /at least 3 nodes/);
    assert.equal((await press(page, "PageDown")).slide, 1);
  }));

test("a game keeps its moves, and leaves the clicker to the slides", () =>
  withHost(browser, deck([walk("graph=ring:6&game=agent"), "The end"]), async (page) => {
    await place(page);
    await clickIn(await frameOf(page, "fault-walk iframe"), "node:2");
    await until(page, () => document.querySelector("fault-walk").state.position === 2);
    await page.keyboard.press("PageDown");
    await onSlide(page, 1);
    assert.equal((await press(page, "PageUp")).step, 1);
  }));

test("a walk that needs the solver gets its steps, and its picture, once it is found", async () => {
  const address = deck([walk(SOLVED), "The end"]);
  await withHost(browser, address, async (page) => {
    await until(page, () => document.querySelectorAll("fault-walk .fragment").length > 0);
    assert.equal((await place(page)).step, 0);
    assert.equal((await press(page, "PageDown")).step, 1);
  });
  await withHost(browser, `${address}?print-pdf`, async (page) => {
    assert.match(await page.getByRole("img").getAttribute("alt"), /the last one it had to visit/);
  });
});

test("the speaker view stays in step, through edits too", () =>
  withHost(browser, deck([walk("graph=line:4")]), async (page) => {
    const frame = await frameOf(page, "fault-walk iframe");
    await place(page);
    const [notes] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
    const copy = await (await notes.waitForSelector("#current-slide iframe")).contentFrame();
    const copied = await frameOf(copy, "fault-walk iframe");
    await page.keyboard.press("PageDown");
    await atStep(copied, 1);
    await notes.keyboard.press("PageDown");
    await atStep(frame, 2);
    await clickIn(frame, "edge:3-4");
    await until(copied, () => window.faultwalk.state().link.includes("faults=3-4"));
  }));

test("with `clicker`, a walk joins a deck that does not list the plug-in, even a running one", () =>
  withHost(browser, deck([walk(SHORT, "clicker") + SCRIPT, ""], "RevealNotes"), async (page) => {
    await place(page);
    const { fragment, step } = await press(page, "PageDown");
    assert.deepEqual([fragment, step], [0, 1]);

    await page.goto(deck([walk(RING, 'clicker stops="2"')], "RevealNotes"));
    await until(page, () => window.Reveal.isReady());
    await page.addScriptTag({ url: "faultwalk/faultwalk-embed.js" });
    await until(page, () => document.querySelectorAll(".fragment").length === 2);
    await place(page);
    assert.equal((await press(page, "PageDown")).step, 2);
  }));

test("a plain iframe hands on the keys that it does not use", () =>
  withHost(browser, deck([iframe(SHORT), "Two", "Three"], ""), async (page) => {
    const frame = await frameOf(page);
    await clickIn(frame, "button:next");
    await page.keyboard.press("ArrowRight");
    await atStep(frame, 2);
    await onSlide(page, 0);
    await page.keyboard.press("ArrowRight");
    await onSlide(page, 1);
    await page.keyboard.press("PageUp");
    await onSlide(page, 0);
    await showsPicture(page);
    await clickIn(frame, "button:back");
    await page.keyboard.press("PageDown");
    await onSlide(page, 1);
    await page.keyboard.press("PageDown");
    await onSlide(page, 2);
  }));

test("each of 30 embeds in a deck draws, and so does the first on the way back", () =>
  withHost(browser, deck(Array(30).fill(walk(`${SHORT}&step=end`))), async (page) => {
    await place(page);
    const middle = { x: 100, y: 50, width: 440, height: 200 };
    for (let slide = 0; slide < 30; ++slide) {
      assert.equal((await (slide > 0 ? press(page, "PageDown") : place(page))).slide, slide);
      await showsPicture(page, middle);
    }
    await press(page, "Home");
    await clickIn(await frameOf(page, ".present iframe"), "edge:2-3");
    await until(page, () => document.querySelector("fault-walk").state.cost === 1);
    await showsPicture(page, middle);
  }));
