// Decks whose slides are moved or replaced under the plug-in, as when a phone is turned.
import assert from "node:assert/strict";
import test, { after } from "node:test";
import { launch } from "../support/browser.mjs";
import {
  FOLDER,
  SHORT,
  clickIn,
  deck,
  frameOf,
  serve,
  standsAt,
  until,
  withHost,
} from "../support/host.mjs";

const browser = await launch();
after(() => browser.close());

const UPRIGHT = { width: 300, height: 480 };
const SIDEWAYS = { width: 640, height: 300 };
const PHONE = { viewport: UPRIGHT, reducedMotion: "reduce" };

const walk = (link, attributes = "") =>
  `<fault-walk scenario="${link}" style="height:240px" ${attributes}></fault-walk>`;
const MORAL = '<span class="fragment">So!</span>';
const shown = (page) => frameOf(page, "section.present iframe");

async function turn(page, size) {
  await page.setViewportSize(size);
  await until(page, (upright) => window.Reveal.isScrollView() === upright, size === UPRIGHT);
}

async function press(page, key, place) {
  await page.keyboard.press(key);
  await standsAt(page, place);
}

test("a phone that is turned, and turned back, keeps the step, the edits and the order", () =>
  withHost(
    browser,
    deck(["Title", walk("graph=line:5&faults=3-4") + MORAL, "The end"]),
    async (page) => {
      await standsAt(page, { slide: 0 });
      await press(page, "PageDown", { slide: 1, fragments: 0, step: 0 });
      await press(page, "PageDown", { slide: 1, fragments: 1, step: 1 });
      await turn(page, SIDEWAYS);
      await standsAt(page, { slide: 1, fragments: 1, step: 1 });
      await press(page, "PageDown", { slide: 1, fragments: 2, step: 2 });
      await turn(page, UPRIGHT);
      await standsAt(page, { slide: 1, fragments: 2, step: 2 });

      // The HTML that reveal.js will put back knows nothing of these two more steps.
      await clickIn(await shown(page), "edge:3-4");
      await until(page, () => document.querySelectorAll(".fragment").length === 5);
      await page.$eval("fault-walk", (element) => element.seek(3));
      await press(page, "PageDown", { slide: 1, fragments: 4, step: 4 });
      await turn(page, SIDEWAYS);
      await standsAt(page, { slide: 1, fragments: 4, step: 4 });
      assert.equal(await page.locator(".visible", { hasText: "So!" }).count(), 0);
      await press(page, "PageDown", { slide: 1, fragments: 5, step: 4 });
      await press(page, "PageDown", { slide: 2 });
    },
    PHONE,
  ));

test("a solved walk and one between its stops keep their steps, and a game its moves", () =>
  withHost(
    browser,
    deck([
      `<div style="display:grid;grid:auto / repeat(3,160px)">${walk("graph=petersen&algo=perfect&speed=4", 'stops="0"')}
      ${walk("graph=line:6", 'stops="1"')}${walk("graph=ring:6&game=agent")}</div>`,
    ]),
    async (page) => {
      const areAt = (steps) =>
        until(
          page,
          (wanted) =>
            [...document.querySelectorAll("fault-walk")].every(
              ({ state }, i) => state?.step === wanted[i],
            ),
          steps,
        );
      await areAt([0, 0, 0]);
      await until(page, () => document.querySelectorAll(".fragment").length === 3);
      await page.$eval("fault-walk + fault-walk", (second) => second.seek(3));
      await clickIn(await frameOf(page, "fault-walk:last-child iframe"), "node:2");
      await areAt([9, 3, 1]);
      await turn(page, UPRIGHT);
      await turn(page, SIDEWAYS);
      await areAt([9, 3, 1]);
      await standsAt(page, { fragments: 2 });
    },
    { ...PHONE, viewport: SIDEWAYS },
  ));

test("the example lecture shows its walks on an upright phone, and steps them once turned", async () =>
  withHost(
    browser,
    await serve(FOLDER),
    async (page) => {
      await standsAt(page, { slide: 0 });
      await press(page, "PageDown", { slide: 1, step: 0 });
      await press(page, "PageDown", { slide: 1, step: 1 });
      const started = page.frames().filter((frame) => frame.url().includes("graph="));
      assert.ok(started.length < 6, "far slides wait");
      await turn(page, SIDEWAYS);
      await press(page, "PageDown", { slide: 1, step: 2 });
    },
    PHONE,
  ));

test("on an upright phone, an address and a reload keep their place, also once it is turned", () =>
  withHost(
    browser,
    `${deck(["Title", "Two", walk("graph=line:5"), "The end"])}#/2`,
    async (page) => {
      await standsAt(page, { slide: 2, fragments: 0, step: 0 });
      await press(page, "PageDown", { fragments: 1, step: 1 });
      await until(
        page,
        () => Number(sessionStorage["reveal-scroll-top"]) === document.body.scrollTop,
      );
      await page.reload();
      await standsAt(page, { slide: 2, fragments: 1, step: 1 });
      await turn(page, SIDEWAYS);
      await standsAt(page, { slide: 2, fragments: 1, step: 1 });
      await press(page, "PageDown", { slide: 2, step: 2 });
    },
    PHONE,
  ));

test("a host may write its slides anew, add a walk, or start the deck again", () =>
  withHost(browser, deck([walk(SHORT) + MORAL]), async (page) => {
    await standsAt(page, { slide: 0, step: 0 });
    await press(page, "PageDown", { slide: 0, fragments: 1, step: 1 });
    const html = `<section>${walk(SHORT)}${MORAL}</section>`.repeat(2);
    await page.evaluate((slides) => {
      window.Reveal.getSlidesElement().innerHTML = slides;
      window.Reveal.sync();
    }, html);
    await standsAt(page, { slide: 0, fragments: 1, step: 1 });
    await press(page, "PageDown", { slide: 0, fragments: 2, step: 2 });
    await until(page, () => document.querySelectorAll(".fragment").length === 6);
    await page.keyboard.press("End");
    await press(page, "PageDown", { slide: 1, fragments: 1, step: 1 });

    await page.evaluate(async (slides) => {
      window.Reveal.destroy();
      document.querySelector(".slides").innerHTML = slides;
      const plugins = [window.RevealFaultwalk];
      window.Reveal = new window.Reveal(document.querySelector(".reveal"), { plugins });
      await window.Reveal.initialize();
      window.Reveal.slide(0, 0, -1);
    }, html);
    await standsAt(page, { slide: 0, fragments: 0, step: 0 });
    await press(page, "PageDown", { slide: 0, fragments: 1, step: 1 });
    assert.equal(await page.locator(".fragment").count(), 6);
  }));
