// The first screen of the bare link, and the puzzles to which it leads.
import assert from "node:assert/strict";
import test, { after } from "node:test";
import axe from "axe-core";
// prettier-ignore
import {
  DESKTOP, PHONE, SLIDE, find, launch, load, locate, mirrored, reload, settle, state, tap, withPage,
} from "../support/browser.mjs";

const browser = await launch();
after(() => browser.close());

const SMALL_PHONE = { ...PHONE, deviceScaleFactor: 1, reducedMotion: "reduce" };
const says = (page, text) =>
  mirrored(page, "status:sentence").filter({ hasText: text }).waitFor({ state: "attached" });

/** The ids of the controls of which any part is in view. */
const controlsInView = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("#mirror > :not(p, h2, .spoken)")].map(
      ({ dataset }) => dataset.id,
    ),
  );

test("at every size the first screen has the goal and the invitation, and a phone's has little else", () =>
  withPage(browser, "", SMALL_PHONE, async (page) => {
    const phones = [PHONE.viewport, { width: 360, height: 640 }, { width: 844, height: 390 }];
    for (const viewport of [...phones, SLIDE.viewport, DESKTOP.viewport]) {
      await page.setViewportSize(viewport);
      await settle(page);
      assert.match(await mirrored(page, "text:goal").textContent(), /visit every node/);
      assert.match(await mirrored(page, "text:invitation").textContent(), /edge to break it/);
      for (const name of ["text:goal", "button:try", "button:play", "node:7"])
        assert.ok((await find(page, name)).y < viewport.height, name);
      const controls = await controlsInView(page);
      assert.ok(!phones.includes(viewport) || controls.length <= 15, controls.join(" "));
    }
    await page.setViewportSize(PHONE.viewport);
    await reload(page);
    const invitation = await find(page, "button:try");
    await tap(page, "edge:3-4");
    assert.deepEqual(await find(page, "button:try"), invitation);

    await load(page, "graph=ring:9&faults=2-3");
    assert.equal(await locate(page, "button:try"), null);
    assert.ok((await controlsInView(page)).length <= 15);
  }));

test("the puzzles are played by touch, and name each thing only after it has been met", () =>
  withPage(browser, "", SMALL_PHONE, async (page) => {
    const words = () => page.locator("#mirror").textContent();
    const walk = async (...nodes) => {
      for (const node of nodes) {
        await tap(page, `node:${node}`);
        await page.waitForFunction((to) => window.faultwalk.state().position === to, node);
      }
    };
    await tap(page, "button:try");
    assert.deepEqual(await controlsInView(page), ["button:leave-puzzles", "surface:picture"]);
    assert.doesNotMatch(await words(), /cost|optimum|ratio/i);
    await walk(2, 3, 4, 5);
    await says(page, "in 4 steps, and that number is your cost");
    await page.evaluate(axe.source);
    assert.deepEqual((await page.evaluate(() => window.axe.run())).violations, []);

    await tap(page, "button:next");
    await says(page, "an edge may be broken");
    assert.doesNotMatch(await words(), /optimum|ratio/i);
    await walk(2, 3, 4, 5, 6);
    await says(page, "You needed 9 steps");

    await tap(page, "button:next");
    await walk(3, 4, 5, 6, 7, 8);
    await says(page, "That took 13 steps");
    await tap(page, "button:again");
    await walk(8, 3);
    await reload(page);
    await walk(4, 5, 6, 7);
    await says(page, "10 steps, not 13");

    await tap(page, "button:next");
    await tap(page, "edge:2-3");
    await says(page, "try another edge");
    assert.doesNotMatch(await words(), /ratio/i);
    await tap(page, "edge:5-6");
    await says(page, "9/6 = 1.5 is its ratio");
    await tap(page, "button:playground");
    assert.equal((await state(page)).ratio.value, "22/13");
  }));

test("the puzzles are played by the keyboard alone, and lead to the lessons", () =>
  withPage(browser, "", { ...SLIDE, reducedMotion: "reduce" }, async (page) => {
    const { keyboard } = page;
    const focused = () => page.evaluate(() => document.activeElement.dataset.id);
    const tabTo = async (id) => {
      for (let tries = 0; (await focused()) !== id; ++tries) {
        assert.ok(tries < 60, id);
        await keyboard.press("Tab");
      }
    };
    const goOn = async (id) => {
      await tabTo(id);
      await keyboard.press("Enter");
    };
    await goOn("button:try");
    for (let puzzle = 1; puzzle <= 3; ++puzzle) {
      while ((await mirrored(page, "button:next").count()) === 0)
        await keyboard.press("ArrowRight");
      await goOn("button:next");
    }
    await says(page, "Now swap roles");
    assert.equal(await focused(), "surface:picture");
    while ((await mirrored(page, "button:next").count()) === 0) {
      await keyboard.press("ArrowDown");
      await keyboard.press("Enter");
    }
    await goOn("button:next");
    await find(page, "button:lesson-model");
  }));
