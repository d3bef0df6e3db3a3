import assert from "node:assert/strict";
import test, { after } from "node:test";
import {
  DESKTOP,
  click,
  find,
  launch,
  load,
  mirrored,
  searched,
  settle,
  state,
  withPage,
} from "../support/browser.mjs";

const browser = await launch();
after(() => browser.close());
const onDesktop = (link, body) => withPage(browser, link, DESKTOP, body);
const standing = (page, name) =>
  mirrored(page, `toggle:standing-${name}`).getAttribute("aria-label");

test("it finds the worst case on a ring and on a complete graph", () =>
  onDesktop("", async (page) => {
    for (const [link, overhead] of [
      ["graph=ring:20", "9/5"],
      ["graph=ring:1000", "1999/1002"],
      ["graph=petersen&algo=nearest", "17/10"],
      ["graph=petersen&algo=perfect", "18/11"],
      ["graph=complete:6&order=1:4;4:6,2", "8/5"],
    ]) {
      await load(page, link);
      await click(page, "button:worst");
      await searched(page);
      const { ratio, step, cost } = await state(page);
      assert.deepEqual([ratio.value, step], [overhead, cost], link);
    }
    await click(page, "check:unroll");
    const path = await Promise.all([1, 3, 5, 6, 4, 2].map((node) => find(page, `node:${node}`)));
    assert.ok(path.every((at, i) => i === 0 || (at.x > path[i - 1].x && at.y === path[0].y)));
  }));

test("a heat-map cell previews on hover and loads on a click, and so does a chart's point", () =>
  onDesktop("graph=ring:12&view=worst", async (page) => {
    const atRest = () => searched(page).then(() => settle(page));
    await atRest();
    const { link } = await state(page);
    const cell = await find(page, "cell:2,9");
    await page.mouse.move(cell.x, cell.y);
    await page.getByText("x = 2, y = 9: 22/13").waitFor({ state: "attached" });
    assert.equal((await state(page)).link, link);
    await mirrored(page, "status:sentence")
      .getByText("A preview with x = 2 and y = 9: the agent takes 22 steps where 13 would do.")
      .waitFor({ state: "attached" });
    await click(page, "cell:2,9");
    assert.match((await state(page)).link, /faults=10-11&/);

    for (const [chart, point, ratio, scenario] of [
      ["overhead", "2-step:10", "9/5", /ring:10&.*probe:2/],
      ["overhead", "ring:30", "59/32", /ring:30&.*algo=ring/],
      ["gap", "dfs:7", "5/3", /complete:7/],
      ["kites", "best-dfs:11", "18/11", /kite:1,6/],
    ]) {
      await atRest();
      await click(page, `button:chart-${chart}`);
      await atRest();
      await click(page, `point:${point}`);
      assert.equal((await state(page)).ratio.value, ratio);
      assert.match((await state(page)).link, scenario);
    }
  }));

test("two algorithms race on one timeline, beside a table of all", () =>
  onDesktop("graph=ring:12&faults=2-3&view=worst", async (page) => {
    await mirrored(page, "select:race").selectOption("DFS");
    await searched(page);
    assert.equal(await standing(page, "ring"), "Ring: cost 14, overhead 22/13 ≈ 1.692");
    assert.equal(await standing(page, "2-step"), "2-step: cost 16, overhead 9/5 = 1.8");
    await mirrored(page, "select:race").selectOption("2-step");
    await click(page, "button:last");
    const { cost, step } = await state(page);
    assert.deepEqual([cost, step], [14, 16]);
    assert.match(await mirrored(page, "status:sentence").textContent(), /Ring: .*2-step: /);
  }));

test("perfect, best DFS, this DFS and nearest stand side by side, and the best order loads", () =>
  onDesktop("graph=line:10&start=9&view=worst", async (page) => {
    await searched(page);
    assert.match(await standing(page, "dfs"), /overhead 17\/10/);
    assert.match(await standing(page, "nearest"), /overhead 17\/10/);
    assert.match(await standing(page, "perfect"), /overhead 1$/);
    assert.match(await standing(page, "best-dfs"), /overhead 1$/);
    await click(page, "button:standing-best-dfs");
    await searched(page);
    assert.match((await state(page)).link, /algo=dfs&order=9:10/);
  }));

test("the perfect walk comes from the worker, at the step that the link asks for", () =>
  onDesktop("graph=grid:4x4&faults=2-3,6-7&algo=perfect&step=4", async (page) => {
    await searched(page);
    const { step, walk, error } = await state(page);
    assert.deepEqual([step, new Set(walk).size, error], [4, 16, null]);

    // The tag of node 3 is about the next move, so the sentence gives no value for the last one.
    const passesOver = "graph=petersen&algo=perfect&faults=1-6,2-7,3-4,3-8,5-10,7-9&step=2";
    for (const [rest, sentence] of [
      ["", /Going to 3 first risks 17\/10/],
      ["&analyse=1", /^Step 2\. Node 3 next would give the guarantee away[^/]*$/],
    ]) {
      await load(page, passesOver + rest);
      await mirrored(page, "status:sentence").getByText(sentence).waitFor({ state: "attached" });
    }

    await load(page, "graph=petersen&faults=1-2&view=worst");
    await page.getByRole("button", { name: /^Perfect: cost \d+, overhead 18\/11/ }).waitFor();
  }));

test("long searches leave the page responsive, and are cancelled", () =>
  onDesktop("graph=torus:5x5&algo=nearest", async (page) => {
    await click(page, "button:worst");
    await page.keyboard.press("ArrowRight");
    const during = await state(page);
    assert.deepEqual([during.searching, during.step], [true, 1]);
    await mirrored(page, "text:search-bounds")
      .getByText(/overhead \d+\//)
      .waitFor();
    await click(page, "button:cancel");
    assert.match(await mirrored(page, "status:message").textContent(), /worst faults found so far/);
    assert.match((await state(page)).link, /faults=|free=/);

    await load(page, "graph=torus:5x5&algo=perfect");
    await click(page, "edge:7-8");
    const thinking = await state(page);
    assert.deepEqual([thinking.searching, thinking.cost], [true, null]);
    assert.match(thinking.link, /faults=7-8&algo=perfect/);
    await click(page, "button:cancel");
    assert.equal((await state(page)).searching, false);
  }));

test("a worker that fails says why", () =>
  onDesktop("graph=torus:5x5&algo=nearest", async (page) => {
    await page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      Worker.prototype.postMessage = function (order) {
        postMessage.call(this, { ...order, job: order.job.replace("start=1", "start=99") });
      };
    });
    await click(page, "button:worst");
    await searched(page);
    assert.match(
      await mirrored(page, "status:message").textContent(),
      /stopped early, and its bounds stand: start=99: the map has no node 99/,
    );
  }));
