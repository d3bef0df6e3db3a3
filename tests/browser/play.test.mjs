import assert from "node:assert/strict";
import test, { after } from "node:test";
import axe from "axe-core";
import {
  PHONE,
  SLIDE,
  address,
  click,
  launch,
  load,
  mirrored,
  reveal,
  searched,
  state,
  tap,
  withPage,
} from "../support/browser.mjs";

const browser = await launch();
after(() => browser.close());

const textOf = (page, id) => mirrored(page, id).textContent();
const says = (page, text) =>
  mirrored(page, "status:sentence").filter({ hasText: text }).waitFor({ state: "attached" });
const enabled = (page, id) =>
  page.locator(`[data-id="${id}"]:not([aria-disabled])`).waitFor({ state: "attached" });

test("on a phone, the agent meets hidden faults, and learns which move was the mistake", () =>
  withPage(
    browser,
    "graph=ring:8&faults=7-8&game=agent",
    { ...PHONE, deviceScaleFactor: 1 },
    async (page) => {
      for (const node of [2, 3, 4]) await tap(page, `node:${node}`);
      const during = await state(page);
      assert.deepEqual([during.walk, during.optimum], [[1, 2, 3, 4], null]);
      assert.match(await address(page), /game=agent&hidden=\w+&moves=2,3,4$/);
      const readable = (await address(page)) + (await page.locator("#mirror").innerHTML());
      assert.doesNotMatch(readable, /7[-–]8|faults=/);

      await tap(page, "node:7");
      await says(page, "no edge seen to be free leads to node 7");
      await tap(page, "button:back");
      assert.equal((await state(page)).position, 3);
      for (let i = 0; i < 5; ++i) await tap(page, "button:choice-1");
      await says(page, "Move 2 gave the perfect guarantee away");
      assert.equal((await state(page)).ratio.value, "13/8");
      assert.match(await textOf(page, "text:game-notes-1"), /guarantee on this map is 14\/9/);

      await enabled(page, "button:choice-1");
      await tap(page, "button:choice-1");
      await says(page, "Go to node 8");
      assert.deepEqual((await state(page)).walk, [1, 2]);

      await page.evaluate(axe.source);
      assert.deepEqual((await page.evaluate(() => window.axe.run())).violations, []);
    },
  ));

test("the keyboard follows hints, and the perfect adversary forces just the guarantee", () =>
  withPage(browser, "graph=petersen", SLIDE, async (page) => {
    await click(page, "tab:games");
    await click(page, "button:against-perfect");
    await searched(page);
    while ((await state(page)).ratio === null) {
      await page.keyboard.press("h");
      await says(page, "Go to node");
      await page.keyboard.press("ArrowRight");
      await searched(page);
    }
    await says(page, "every move kept the perfect guarantee");
    assert.equal((await state(page)).ratio.value, "18/11");

    await load(page, "graph=torus:6x6&game=perfect");
    await click(page, "button:fall-back");
    await page.keyboard.press("h");
    await mirrored(page, "button:cancel").waitFor({ state: "attached" });
    await page.keyboard.press("Escape");
    await says(page, "There is no hint yet");
    await click(page, "button:choice-1");
    assert.equal((await state(page)).cost, 1);
  }));

test("the adversary is scored against the true overhead, and hands the game out", () =>
  withPage(browser, "graph=ring:12&view=play", SLIDE, async (page) => {
    await click(page, "button:be-adversary");
    await searched(page);
    await click(page, "edge:9-10");
    assert.equal(await textOf(page, "status:game-score"), "Your score: 72%");
    await click(page, "edge:9-10");
    await click(page, "edge:10-11");
    await says(page, "You found a worst case! Ring pays 22 where 13 would do.");

    await page.evaluate(() => {
      navigator.clipboard.writeText = async (text) => void (window.copied = text);
    });
    await reveal(page, "button:copy-game");
    await click(page, "button:copy-game");
    const handedOut = await page.evaluate(() => window.copied);
    assert.match(handedOut, /#v=1&graph=ring:12&start=1&algo=ring&game=adversary$/);

    await load(page, `${handedOut}&embed=1`);
    await click(page, "button:reveal");
    await says(page, "This is a worst case");
    assert.equal((await state(page)).ratio.value, "22/13");
  }));
