import assert from "node:assert/strict";
import test, { after } from "node:test";
import {
  DESKTOP,
  address,
  click,
  find,
  launch,
  load,
  locate,
  mirrored,
  open,
  searched,
  state,
  stateAfter,
  toasts,
  withPage,
} from "../support/browser.mjs";
import { faultwalkJson } from "../support/product.mjs";

const browser = await launch();
after(() => browser.close());
const onDesktop = (link, body) => withPage(browser, link, DESKTOP, body);
const keyOf = async (page, key) => new URLSearchParams((await state(page)).link).get(key);

async function type(page, field, text) {
  await mirrored(page, `field:${field}`).fill(text);
  await page.keyboard.press("Enter");
}

test("break an edge, step to the end, and send the address to a friend", () =>
  onDesktop("", async (page) => {
    assert.equal((await state(page)).ratio.value, "22/13");
    for (const [graph, edge, faults] of [
      ["ring", "3-4", "3-4,10-11"],
      ["complete", "2-3", "2-3"],
    ]) {
      await click(page, `button:${graph}`);
      await click(page, `edge:${edge}`);
      assert.equal(await keyOf(page, "faults"), faults);

      await page.keyboard.press("Home");
      const { walk } = await state(page);
      for (const node of walk.slice(1)) {
        await page.keyboard.press("ArrowRight");
        assert.equal((await state(page)).position, node);
      }
      const mine = await state(page);
      assert.equal(mine.step, mine.cost);
      assert.deepEqual({ ...mine, ...faultwalkJson("run", await address(page)) }, mine);

      const friend = await open(browser, await address(page));
      assert.deepEqual(await state(friend), mine);
      await friend.close();
    }
  }));

test("a click at an edge's place breaks that edge, in every layout", () =>
  onDesktop("", async (page) => {
    for (const [graph, edges] of [
      ["ring:3", ["1-3"]],
      ["line:5", ["2-3"]],
      ["line:40", ["20-21"]],
      ["complete:8", ["1-5", "2-6", "2-8"]],
      ["complete:30", ["1-16", "7-29"]],
      ["torus:3x4", ["1-4", "2-10", "6-7"]],
      ["hypercube:4", ["1-9"]],
      ["petersen", ["6-8"]],
      ["g6:DQc", ["1-5"]],
    ]) {
      for (const edge of edges) {
        await load(page, `graph=${graph}`);
        await click(page, `edge:${edge}`);
        assert.equal(await keyOf(page, "faults"), edge, graph);
      }
    }
    assert.equal(await locate(page, "edge:1-2"), null);
    assert.equal(await locate(page, "node:6"), null);
    assert.equal(await locate(page, "button:nothing"), null);
  }));

test("undo and redo cover every edit", () =>
  onDesktop("graph=ring:12", async (page) => {
    const drag = async (from, to) => {
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 4 });
      await page.mouse.up();
    };
    const edits = [
      [() => click(page, "node:5"), /start=5/],
      [() => mirrored(page, "select:algo").selectOption("Probe"), /algo=probe:1$/],
      [() => type(page, "depths", "2, 3"), /algo=probe:2,3$/],
      [() => click(page, "button:first-r"), /first=r/],
      [() => type(page, "nodes", "20"), /ring:20&start=5&algo=probe:2,3/],
      [() => click(page, "button:random"), /faults=/],
      [() => click(page, "button:complete"), /complete:6&start=1&algo=dfs$/],
      [() => click(page, "button:port-4"), /order=1:4$/],
      [async () => drag(await find(page, "node:2"), await find(page, "node:5")), /faults=2-5&/],
      [() => click(page, "button:invert"), /faults=1-2,1-3/],
      [() => click(page, "button:clear"), /start=1&algo/],
      [() => type(page, "faults", "4–3, 1-2"), /faults=1-2,3-4&/],
      [() => mirrored(page, "select:graph").selectOption("Grid"), /grid:4x4/],
      [
        async () => {
          const knob = await find(page, "slider:rows");
          await drag({ x: knob.x - 20, y: knob.y }, knob);
        },
        /grid:1\dx4/,
      ],
    ];
    const links = [(await state(page)).link];
    for (const [edit, result] of edits) {
      await edit();
      links.push((await state(page)).link);
      assert.match(links.at(-1), result);
    }
    for (const link of links.slice(0, -1).reverse()) {
      await page.keyboard.press("Control+z");
      assert.equal((await state(page)).link, link);
    }
    for (const link of links.slice(1)) {
      await click(page, "button:redo");
      assert.equal((await state(page)).link, link);
    }
  }));

test("the transport plays, pauses, jumps and scrubs", () =>
  onDesktop("faults=10-11&speed=8", async (page) => {
    const stepAfter = async (name) => (await click(page, name), (await state(page)).step);
    assert.equal(await stepAfter("button:next"), 1);
    assert.equal(await stepAfter("button:last"), 22);
    assert.equal(await stepAfter("button:back"), 21);
    assert.equal(await stepAfter("slider:step"), 11);
    assert.match(await mirrored(page, "status:sentence").textContent(), /node 10, where it finds/);
    assert.equal(await stepAfter("button:first"), 0);
    assert.equal((await stateAfter(page, () => page.keyboard.press("Space"))).playing, true);
    await page.waitForFunction(() => !window.faultwalk.state().playing);
    assert.equal((await state(page)).step, 22);
    await page.waitForURL(/step=22/);
  }));

test("the address follows the scenario, and the scenario the address", () =>
  onDesktop("graph=ring:9", async (page) => {
    const entries = await page.evaluate(() => history.length);
    for (let i = 0; i < 5; ++i) await page.keyboard.press("ArrowRight");
    assert.match(await address(page), /#v=1&graph=ring:9&start=1&algo=ring&step=5$/);
    assert.equal(await page.evaluate(() => history.length), entries);

    await page.evaluate(() => (location.hash = "GRAPH=petersen&amp;utm_id=7)"));
    await page.waitForURL(/#v=1&graph=petersen&start=1&algo=dfs$/);
    assert.match(await mirrored(page, "status:message").textContent(), /utm_id/);
    await page.goBack();
    await page.waitForFunction(() => window.faultwalk.state().nodes === 9);

    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await toasts(page, "Link copied", () => click(page, "button:copy-link"));
    assert.equal(await page.evaluate(() => navigator.clipboard.readText()), await address(page));
  }));

test("bad input is named, and the last good scenario stays", () =>
  onDesktop("graph=ring:5000", async (page) => {
    assert.match((await state(page)).error, /1,000 nodes/);
    assert.ok(await locate(page, "node:12"));

    await load(page, "graph=grid:3x3&faults=1-2&step=3");
    const good = await state(page);
    assert.equal(good.error, null);
    await type(page, "start", "77");
    assert.deepEqual(await state(page), {
      ...good,
      error: "start=77: the map has no node 77; its nodes are 1 to 9.",
    });

    await page.evaluate(() => (location.hash = "graph=<img src=x>&faults=1-3"));
    await page.getByRole("alert").filter({ hasText: "graph=<imgsrc=x" }).waitFor();
    assert.equal((await address(page)).split("#")[1], good.link);
    await click(page, "button:mend-link");
    await page.getByRole("textbox", { name: "The link" }).fill("graph=complete:4&faults=1-3");
    await page.getByRole("button", { name: "Open this link" }).click();
    await page.waitForURL(/complete:4/);
    assert.equal((await state(page)).error, null);
  }));

test("a long search for the optimum runs beside the page, and can be cancelled", () =>
  onDesktop("graph=torus:25x40", async (page) => {
    // With a quarter of the edges faulty, this optimum is out of reach.
    let seed = 7;
    const digit = () => {
      let bits = 0;
      for (let i = 0; i < 6; ++i)
        bits = bits * 2 + ((seed = (seed * 48271) % 2147483647) % 100 < 27);
      return "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_"[bits];
    };
    const first = await load(
      page,
      `graph=torus:25x40&start=420&faults=bits:${Array.from({ length: 334 }, digit).join("")}`,
    );
    assert.deepEqual([first.searching, first.optimum.value, first.ratio.value], [true, null, null]);
    await page.keyboard.press("Escape");
    await searched(page);

    // Unlike the first search, one that is asked for does not stop by itself.
    await click(page, "button:prove");
    const gap = first.optimum.upper - first.optimum.lower;
    await page.waitForFunction((before) => {
      const { optimum } = window.faultwalk.state();
      return optimum.upper - optimum.lower < before;
    }, gap);

    await page.keyboard.press("ArrowRight");
    assert.equal((await state(page)).step, 1);
    assert.equal((await state(page)).searching, true);
    await click(page, "button:cancel");
    const { searching, optimum } = await state(page);
    assert.deepEqual([searching, optimum.walk.length - 1], [false, optimum.upper]);
  }));
