// Each tab keeps its own work, and credit goes to a student's own answer.
import assert from "node:assert/strict";
import test, { after } from "node:test";
// prettier-ignore
import {
  click, launch, load, mirrored, reload, reveal, searched, state, stopPainting, withPage,
} from "../support/browser.mjs";

const browser = await launch();
after(() => browser.close());

const linkOf = async (page) => (await state(page)).link;
const textOf = (page, id) => mirrored(page, id).textContent();
/** By the keyboard, which reaches a control wherever it has scrolled to. */
const press = async (page, ...ids) => {
  for (const id of ids) await mirrored(page, id).press("Enter");
};
const type = async (page, id, text) => {
  await mirrored(page, id).fill(text);
  await press(page, id);
};
const unpainted = (link, body) =>
  withPage(browser, link, undefined, async (page) => {
    await stopPainting(page);
    await body(page);
  });

test("a game, a task and a challenge wait while other tabs are open, and over a reload", () =>
  unpainted("graph=ring:9&faults=4-5&step=2", async (page) => {
    const left = { explore: await linkOf(page) };
    await press(page, "tab:games", "button:choice-1");
    left.games = await linkOf(page);
    assert.match(left.games, /graph=ring:9.*moves=\d+$/);

    await press(page, "tab:lessons", "button:lesson-model", "button:lesson-next");
    assert.match(await linkOf(page), /known=1/);
    await press(page, "tab:explore");
    assert.equal(await linkOf(page), left.explore);
    await load(page, "lesson=overhead:4");
    await click(page, "edge:3-4");
    left.lessons = await linkOf(page);

    await press(page, "tab:code", "toggle:challenge-ring");
    await mirrored(page, "field:code").fill("function next() { throw new Error('oh'); }");
    await press(page, "button:run-code");
    await mirrored(page, "text:code-result").getByText("oh").waitFor();
    left.code = await linkOf(page);

    for (const reloads of [false, true]) {
      if (reloads) await reload(page);
      for (const [tab, link] of Object.entries(left)) {
        await press(page, `tab:${tab}`);
        assert.equal(await linkOf(page), link, tab);
        if (tab === "explore") assert.doesNotMatch(await textOf(page, "status:sentence"), /failed/);
      }
    }

    await press(page, "tab:lessons", "button:study");
    assert.match(await linkOf(page), /^v=1&graph=ring:12&start=1&faults=3-4&algo=ring/);
    await press(page, "button:undo");
    assert.equal(await linkOf(page), left.explore);
  }));

test("a race, a port order and the faults of a larger map come back", () =>
  unpainted("graph=ring:12&faults=10-11&algo=dfs&order=1:12&race=ring", async (page) => {
    const link = await linkOf(page);
    await press(page, "toggle:complete");
    assert.doesNotMatch(await linkOf(page), /race/);
    await press(page, "button:undo");
    assert.equal(await linkOf(page), link);

    for (const label of ["Nearest", "DFS"])
      await mirrored(page, "select:algo").selectOption({ label });
    assert.equal(await linkOf(page), link);

    for (const size of ["6", "12", "5000"]) await type(page, "field:nodes", size);
    assert.equal(await linkOf(page), link);
    assert.match((await state(page)).error, /5000/);
    assert.equal(await mirrored(page, "field:nodes").inputValue(), "12");

    // A list that is refused can be mended, for as long as the error is shown.
    await type(page, "field:faults", "1-5");
    assert.equal(await mirrored(page, "field:faults").inputValue(), "1-5");
    await press(page, "button:dismiss");
    assert.equal(await mirrored(page, "field:faults").inputValue(), "10-11");

    await load(page, "graph=ring:8&budget=2&faults=1-2,5-6");
    await click(page, "edge:3-4");
    assert.match(await linkOf(page), /faults=3-4,5-6&/);
  }));

test("a revealed answer earns nothing, one's own does, and a reset of ticks can be undone", () =>
  withPage(browser, "graph=ring:12&game=adversary", undefined, async (page) => {
    await searched(page);
    await press(page, "button:reveal");
    await reload(page);
    await searched(page);
    assert.match(await textOf(page, "status:sentence"), /^This is a worst case/);

    await load(page, "lesson=overhead:4");
    await press(page, "button:answer", "button:reset", "button:undo");
    await reload(page);
    assert.match(await textOf(page, "status:task"), /^An answer/);
    await press(page, "button:reset");
    await click(page, "edge:10-11");
    assert.match(await textOf(page, "status:task"), /^Solved!/);

    await press(page, "button:lessons-contents");
    const ticked = page.getByRole("button", { name: "Overhead (solved)" });
    await reveal(page, "button:reset-ticks");
    await click(page, "button:reset-ticks");
    assert.equal(await ticked.count(), 0);
    await page.keyboard.press("Control+z");
    await reload(page);
    assert.equal(await ticked.count(), 1);

    await load(page, "graph=kite:2,5&faults=5-6&step=3&analyse=1");
    await press(page, "button:value-5");
    assert.equal(await textOf(page, "text:verdict"), "The agent pays 4/3 times the optimum.");
  }));
