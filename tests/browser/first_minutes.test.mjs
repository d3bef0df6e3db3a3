// What a newcomer meets first: controls that stay in view and in place, and a picture left free.
import assert from "node:assert/strict";
import test, { after } from "node:test";
import {
  PHONE,
  click,
  find,
  launch,
  load,
  locate,
  mirrored,
  searched,
  settle,
  state,
  tap,
  withPage,
} from "../support/browser.mjs";

const browser = await launch();
after(() => browser.close());

const LAPTOP = { viewport: { width: 1366, height: 768 } };
const SIDEWAYS = { ...PHONE, deviceScaleFactor: 1, viewport: { width: 844, height: 390 } };
const RING = "graph=ring:12&faults=10-11";

const boxOf = (page, id) => mirrored(page, id).boundingBox();
const boxesOf = (page, ids) => Promise.all(ids.map((id) => boxOf(page, id)));
const textOf = (page, id) => mirrored(page, id).textContent();
const stepOf = async (page) => (await state(page)).step;

test("on a laptop, the controls are in view and stay in place for any map and algorithm", () =>
  withPage(browser, RING, LAPTOP, async (page) => {
    const switches = ["optimum", "ports", "known"].map((name) => `check:${name}`);
    const ids = ["select:algo", "button:clear", "button:random", "button:worst", ...switches];
    for (const height of [768, 650]) {
      await page.setViewportSize({ width: 1366, height });
      await load(page, RING);
      await settle(page);
      const places = await boxesOf(page, ids);
      for (const [i, box] of places.entries())
        assert.ok(box.height >= 24 && box.y + box.height < height, ids[i]);
      for (const link of [
        "graph=edges:1-2,2-3,2-4",
        "graph=complete:12",
        "graph=grid:3x3&algo=nearest",
        "graph=petersen&known=1",
        "graph=ring:9&algo=probe:2",
      ]) {
        assert.equal((await load(page, link)).error, null);
        assert.deepEqual(await boxesOf(page, ids), places, link);
      }

      await load(page, `${RING}&view=worst`);
      await searched(page);
      await settle(page);
      const chart = await boxOf(page, "surface:chart");
      assert.ok(chart.height >= 180 && chart.y + chart.height < height, "the heat map");
      await find(page, "cell:0,0");
    }
  }));

test("a search in the background moves no chart, and the gap is offered only where it holds", () =>
  withPage(browser, "graph=torus:5x5&view=worst", LAPTOP, async (page) => {
    await mirrored(page, "button:cancel").waitFor({ state: "attached" });
    const during = await boxOf(page, "surface:chart");
    await page.keyboard.press("Escape");
    await searched(page);
    assert.deepEqual(await boxOf(page, "surface:chart"), during);

    await load(page, "graph=line:6&start=5&view=worst");
    assert.equal(await locate(page, "surface:chart"), null);
    assert.equal(await mirrored(page, "toggle:chart-gap").getAttribute("aria-disabled"), "true");
    assert.match(await textOf(page, "text:chart"), /No chart is about this map/);
  }));

test("a line of pseudocode leads to its next step, and a detour loses nothing", () =>
  withPage(browser, `${RING}&step=14`, LAPTOP, async (page) => {
    assert.match(await textOf(page, "text:extent"), /in total/);
    await click(page, "button:line-5");
    assert.equal(await stepOf(page), 15);
    await click(page, "button:line-2");
    assert.equal(await stepOf(page), 1);
    await mirrored(page, "button:line-5").press("Enter");
    assert.equal(await stepOf(page), 12);
    assert.equal(await mirrored(page, "button:line-6").count(), 0);

    const { link } = await state(page);
    for (const name of ["complete", "ring", "games", "be-adversary"])
      await click(page, `button:${name}`);
    await click(page, "edge:3-4");
    await click(page, "button:line-2");
    assert.equal(await stepOf(page), 1);
    await click(page, "tab:explore");
    assert.equal((await state(page)).link, link);
  }));

test("on a sideways phone, a finger taps an embed's code, and nothing covers a node", () =>
  withPage(browser, `${RING}&embed=1&code=1`, SIDEWAYS, async (page) => {
    await tap(page, "button:line-5");
    assert.equal(await stepOf(page), 12);

    /** The `ids` are shown, and no button lies over the picture, or in the editor near a node. */
    const assertClear = async (ids, nodes = []) => {
      const picture = await boxOf(page, "surface:picture");
      const places = await Promise.all(nodes.map((node) => find(page, `node:${node}`)));
      const kept = places.map(({ x, y }) => ({ x: x - 8, y: y - 8, width: 16, height: 16 }));
      for (const [i, a] of (await boxesOf(page, ids)).entries()) {
        for (const b of nodes.length > 0 ? kept : [picture]) {
          const gapX = Math.max(a.x - b.x - b.width, b.x - a.x - a.width);
          const gapY = Math.max(a.y - b.y - b.height, b.y - a.y - a.height);
          assert.ok(a.width > 24 && Math.max(gapX, gapY) >= 0, ids[i]);
        }
      }
    };
    for (const viewport of [SIDEWAYS.viewport, { width: 667, height: 375 }]) {
      await page.setViewportSize(viewport);
      await settle(page);
      for (const link of [`${RING}&unknown=1`, "graph=ring:5000", "game=agent&unknown=1"]) {
        await load(page, link);
        await assertClear(["button:dismiss"]);
      }
      await load(page, "graph=torus:5x5&algo=perfect");
      await assertClear(["button:cancel"]);
      for (const [rows, columns] of [
        [3, 14],
        [9, 13],
      ]) {
        await load(page, `graph=grid:${rows}x${columns}&view=edit`);
        const rightmost = Array.from({ length: rows }, (_, row) => (row + 1) * columns);
        await assertClear(["button:zoom-in", "button:zoom-out", "button:done"], [1, ...rightmost]);
      }
    }
  }));
