// Code in the Code tab that takes seconds, or for ever.
import assert from "node:assert/strict";
import test, { after } from "node:test";
import { launch, SLIDE, state, stopPainting, withPage } from "../support/browser.mjs";
import { run, sample } from "../support/code.mjs";
import { loadEngine } from "../support/product.mjs";

const browser = await launch();
after(() => browser.close());

const withFirstLine = (line) => sample("kept-state").replace("(agent) {", `(agent) { ${line}`);

test("a loop that hangs late in the search shows its faults", () =>
  withPage(browser, "graph=grid:3x3&view=code", SLIDE, async (page) => {
    await stopPainting(page);
    // The search breaks the edges at the start last.
    const code = withFirstLine('while (agent.edge(1, 2) === "faulty" && agent.position === 7);');
    assert.match(await run(page, code), /^Under other faults.* was stopped after/);
    const { link, position } = await state(page);
    assert.deepEqual([/faults=1-2\b/.test(link), position], [true, 7]);
  }));

test("a search that is too long for code with notes gives a bound, and no error", () =>
  withPage(browser, "graph=grid:5x5&view=code", SLIDE, async (page) => {
    await stopPainting(page);
    assert.match(await run(page, sample("kept-state")), /overhead is at least .* no time/);
  }));

test("slow code whose notes would outlast a walk gets no overhead from a single start", () =>
  withPage(browser, "graph=ring:6&view=code", SLIDE, async (page) => {
    await stopPainting(page);
    // With one start, the first fault would end its detour for good, and it would be plain DFS.
    const code = `let wary = true, tabled = false;
      function next(agent) {
        for (const end = Date.now() + 100; !tabled && Date.now() < end; );
        tabled = true;
        const { walk, position } = agent;
        if (agent.free().length < 2) wary = false;
        if (wary && (walk.length === 2 || walk.length === 3)) return walk.at(-2);
        return agent.free().find((to) => !agent.visited(to)) ?? walk[walk.indexOf(position) - 1];
      }`;
    const createAlgorithm = new Function(`${code.replace("+ 100", "")}; return next`);
    const { value } = (await loadEngine()).overhead("graph=ring:6", { createAlgorithm }).overhead;
    assert.match(await run(page, code), RegExp(`overhead is (${value}\\b|at least)`));
  }));
