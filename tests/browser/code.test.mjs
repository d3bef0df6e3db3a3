import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { after, test } from "node:test";
// prettier-ignore
import {
  address, click, DESKTOP, find, launch, load, mirrored, PAGE, PHONE, reload, settle, SLIDE, state, stopPainting, tap, withPage,
} from "../support/browser.mjs";
import { drop, KITE, outcome, reachingOut, run, sample, savedForms } from "../support/code.mjs";
import { withHost } from "../support/host.mjs";
import { fromTop, loadEngine } from "../support/product.mjs";
import { eventually } from "../support/wait.mjs";

const browser = await launch();
after(() => browser.close());
const engine = await loadEngine();

const textOf = (page, id) => mirrored(page, id).textContent();
const draft = (page) => mirrored(page, "field:code").inputValue();

async function choose(page, label) {
  await mirrored(page, "select:code-menu").selectOption(label);
  return draft(page);
}

/** At the fork it looks down both sides before it goes on. */
const BOTH_SIDES = `function next(agent) {
const { walk, position } = agent;
if (walk.length === 4 && position === 4 && agent.edge(3, 5) === "free") return 3;
const fresh = (node) => agent.free(node).filter((to) => !agent.visited(to));
if (fresh(position).length > 0) return fresh(position)[0];
if (position === 5 && fresh(4).length > 0) return 3;
if (position === 3 && fresh(4).length > 0) return 4;
return walk[walk.indexOf(position) - 1];
}`;

const LOOPS_AT_A_FAULT = `function next(agent) {
  while (agent.free().length < 2);
  return agent.free().find((to) => !agent.visited(to));
}`;

test("a typed function beats the best DFS, follows each edit, and is kept over a reload", () =>
  withPage(browser, KITE, DESKTOP, async (page) => {
    await click(page, "tab:code");
    assert.match(await run(page), /overhead is 13\/7/);
    await click(page, "field:code");
    await page.keyboard.press("Control+A");
    for (const line of BOTH_SIDES.split("\n")) {
      await page.keyboard.type(line[0]);
      if (line[1]) await page.keyboard.insertText(line.slice(1));
      await page.keyboard.press("Enter");
    }
    const typed = await draft(page);
    assert.equal(typed, `${BOTH_SIDES.replace(/\n(?!})/g, "\n  ")}\n`);
    assert.match(await run(page), /overhead is 4\/3 .* No deterministic algorithm does better/);
    assert.match(await textOf(page, "text:code-overhead-2"), /Best DFS: 17\/11/);

    await click(page, "edge:5-6");
    await outcome(page);
    assert.equal((await state(page)).walk.join(" "), "1 2 3 4 3 5 3 4 6 7 8 9 10 11");
    await click(page, "button:code-worst");
    await outcome(page);
    const worst = await state(page);
    assert.equal(worst.ratio.value, "4/3");
    await page.keyboard.press("ArrowLeft");
    assert.equal((await state(page)).step, worst.cost - 1);
    assert.match(await textOf(page, "status:sentence"), /Your function takes the agent/);
    assert.match(await address(page), /&algo=replay:[\d,]+&step=\d+&view=code$/);

    await click(page, "field:code");
    await page.keyboard.press("Control+End");
    await page.keyboard.type("o?");
    assert.equal(await draft(page), `${typed}o?`);
    await page.keyboard.press("Control+Z");
    assert.equal(await draft(page), typed);
    await page.keyboard.press("Tab");
    assert.equal(await page.evaluate(() => document.activeElement.dataset.id), "button:run-code");

    await reload(page);
    assert.equal(await draft(page), typed);
    assert.match(await outcome(page), /^Press Run/);
    assert.match(await choose(page, "Start from DFS"), /^\/\/ DFS/);
    await choose(page, "Start from Ring");
    assert.equal(await choose(page, "Back to your last draft"), typed);
  }));

test("an error has its line and its position, and the console its lines", () =>
  withPage(browser, "graph=line:5&view=code", SLIDE, async (page) => {
    const code = `function next(agent) {
      console.log("free", agent.free());
      if (agent.edge(3, 4) === "faulty") agent.jump();
      const { walk, position } = agent;
      return agent.free().find((to) => !agent.visited(to)) ?? walk[walk.indexOf(position) - 1];
    }`;
    assert.match(await run(page, code), /overhead is 1\./);
    assert.deepEqual((await textOf(page, "text:code-log")).split("\n").slice(0, 2), [
      "step 0, node 1: free [2]",
      "step 1, node 2: free [1,3]",
    ]);
    // Only faults that the search thinks of lead to this error.
    await load(page, "graph=ring:5&view=code");
    assert.match(await run(page, code), /^Line 3: .* at node 3: TypeError: agent.jump/);
    const { link, position } = await state(page);
    assert.deepEqual([/faults=([^&]+)/.exec(link)[1], position], ["3-4", 3]);
    assert.match(await page.locator(".pce-line.failed").textContent(), /agent\.jump/);

    for (const [wrong, words] of [
      ["function next(agent) {\n  return ) 1;\n}", /^Line 2: SyntaxError/],
      ["function step(agent) {}", /no function next/],
      ["const next = () => 4;", /illegal move: at node 1 it gave 4/],
    ])
      assert.match(await run(page, wrong), words);
  }));

test("code runs as people write and paste it, or is refused with the cause", () =>
  withPage(browser, "graph=grid:2x4&view=code", SLIDE, async (page) => {
    await stopPainting(page);
    const stack = sample("kept-state");
    for (const code of [
      ...["code-fence", "export", "global-clash", "kept-state", "neighbors"].map(sample),
      // Nothing is declared here, so these are the worker's own globals.
      `Map = Set = Int32Array = performance = null; ${stack.replace("const trail =", "self.trail ??=")}`,
    ])
      assert.match(await run(page, code), /^Your overhead is 13\/8 /, code);
    for (const [code, words] of [
      [sample("other-language"), /^Line 1: .*TypeScript/],
      [stack.replace("[]", "new Array<number>()"), /^Line 1: .*TypeScript/],
      [sample("typographic"), /^Line 2: .*curly quotes/],
      ["# It's DFS.\ndef next(agent):\n    return agent.free()[0]", /^Line 2: .*Python/],
      ["// “Mine”\nconst next = (agent) => agent.position – 1;", /^Line 2: .*long dash/],
      ["function next(agent) {\n  return 2;\n", /SyntaxError: Unexpected end of input/],
      [`${stack}}`, /^Line 8: SyntaxError: Unexpected token '}'/],
      [`\nmissing();\n${stack}`, /^Line 2: ReferenceError: missing/],
    ])
      assert.match(await run(page, code), words);
    await mirrored(page, "field:code").fill(stack);
    assert.match(await textOf(page, "text:code-log"), /^Before your edit: Line 2: Ref/);
  }));

test("no draft is lost to another tab, an example or a file, and Ctrl+Z takes those back", () =>
  withHost(
    browser,
    `${PAGE}#view=code`,
    async (page) => {
      const [old, older, mine, theirs] = ["first", "replaced", "written here", "other tab"].map(
        (it) => `// ${it}.`,
      );
      await page.evaluate(
        (texts) =>
          ["draft", "replaced-draft"].forEach((key, i) =>
            localStorage.setItem(`faultwalk.v1.${key}`, texts[i]),
          ),
        [old, older],
      );
      await reload(page);
      assert.equal(await draft(page), old);
      assert.equal(await choose(page, "Back to your last draft"), older);
      const other = await page.context().newPage();
      await other.goto(`${PAGE}#view=code`);
      const shares = (tab, text) =>
        tab.waitForFunction((it) => localStorage.getItem("faultwalk.v1.draft") === it, text, {
          polling: 50,
        });
      await mirrored(page, "field:code").fill(mine);
      await shares(other, mine);
      await mirrored(other, "field:code").fill(theirs);
      await shares(page, theirs);
      await other.close();
      await reload(page);
      assert.equal(await draft(page), mine);

      const dfs = await choose(page, "Start from DFS");
      await choose(page, "Start from Ring");
      for (const [key, text] of [
        ["Z", dfs],
        ["Z", mine],
        ["Shift+Z", dfs],
      ]) {
        await page.keyboard.press(`Control+${key}`);
        assert.equal(await draft(page), text);
      }
      // Many near copies do not push other work out of the list.
      const copies = Array.from(
        { length: 20 },
        (_, i) => `// a file, with its number ${i % 10}${i}`,
      );
      await stopPainting(page);
      for (const text of copies) {
        await drop(page, "next.js", text);
        await eventually("it is open", async () => (await draft(page)) === text);
      }
      await choose(page, "Earlier drafts…");
      const listed = await page.locator("#drafts pre").allTextContents();
      assert.equal(listed.length, 20);
      assert.deepEqual([listed[0], ...listed.slice(-4)], [copies.at(-1), mine, theirs, older, old]);
      await page
        .locator("#drafts li", { hasText: theirs })
        .getByRole("button")
        .dispatchEvent("click");
      assert.equal(await draft(page), theirs);
    },
    SLIDE,
  ));

test("the code reaches neither the page, its storage nor the network, and is stopped", async (t) => {
  const { heard, code } = await reachingOut(t);
  await withPage(browser, "graph=line:3&view=code", SLIDE, async (page) => {
    await page.clock.install();
    const loop = 'function next() { console.log("in"); for (;;); }';
    const hang = async () => {
      await mirrored(page, "field:code").fill(loop);
      await click(page, "button:run-code");
      await mirrored(page, "text:code-log").getByText("node 1: in").waitFor();
    };
    await hang();
    await click(page, "button:stop-code");
    assert.match(await outcome(page), /stopped/);
    await hang();
    await page.clock.fastForward(15_000);
    assert.match(await textOf(page, "text:code-result"), /was stopped after/);
    assert.equal(page.frames().length, 1);

    // A loop that only a fault leads into.
    await page.evaluate(() =>
      addEventListener(
        "message",
        ({ data }) => (window.hangs = data.place?.states.includes("\x02")),
      ),
    );
    await load(page, "graph=ring:4&view=code");
    await mirrored(page, "field:code").fill(LOOPS_AT_A_FAULT);
    await page.keyboard.press("Control+Enter");
    await eventually("it hangs", () => page.evaluate(() => window.hangs));
    await page.clock.fastForward(11_000);
    assert.match(await outcome(page), /^Under other faults.* was stopped after/);
    const { link, position } = await state(page);
    assert.match(link, RegExp(`faults=(${position}-\\d|\\d-${position})&`));

    await load(page, "graph=line:3&view=code");
    assert.match(await run(page, code), /overhead is 1\./);
    await mirrored(page, "text:code-log").getByText("open:").waitFor();
    assert.match(await textOf(page, "text:code-log"), /open: \[\]/);
    assert.deepEqual(heard, []);
  });
});

test("each challenge refuses a wrong function with its faults, and ticks a right one", () =>
  withPage(browser, "view=code", SLIDE, async (page) => {
    await stopPainting(page);
    const example = await draft(page);
    const dfs = await choose(page, "Start from DFS");
    const ring = await choose(page, "Start from Ring");
    const nearest = await choose(page, "Start from Nearest");
    for (const [name, code, graph] of [
      ["dfs", dfs, "grid:3x3"],
      ["nearest", nearest, "grid:3x3"],
      ["ring", ring, "ring:20"],
    ]) {
      const next = new Function(`${code}; return next;`)();
      for (const { witness } of [next, {}].map((it) => engine.overhead(`graph=${graph}`, it))) {
        const link = witness.replace(/algo=[^&]+/, `algo=${name}`);
        assert.deepEqual(engine.run(link, next).walk, engine.run(link).walk, link);
      }
    }

    const nearEnd = "agent.start > 4 ? agent.free().reverse() : agent.free()";
    const minimax = readFileSync(fromTop("tests/data/perfect_function.js"), "utf8");
    const withDepth = (depth) => ring.replace(/depth = .*/, `depth = ${depth};`);
    const ladder = [
      ["visit", example, "const next = (a) => a.free().find((to) => !a.visited(to));"],
      ["dfs", dfs, example],
      ["cube", nearest, dfs],
      ["line", dfs.replace("agent.free()", nearEnd), dfs],
      ["ring", ring, withDepth(1)],
      ["one-fault", withDepth(3), ring],
      ["kite", BOTH_SIDES, nearest],
      ["grid", minimax, nearest],
    ];
    const ticked = page.getByRole("button", { name: "(passed)" });
    assert.equal(await page.locator('[data-id^="toggle:challenge-"]').count(), ladder.length);
    for (const [done, [id, right, wrong]] of ladder.entries()) {
      await click(page, `button:challenge-${id}`);
      const refusal = await run(page, wrong);
      const shown = await state(page);
      if (id === "visit") assert.match(refusal, RegExp(`at node ${shown.position} it gave undef`));
      else assert.match(refusal, RegExp(`^Not yet.* overhead is ${shown.ratio.value} `), id);
      if (id === "ring") assert.ok(shown.nodes >= 20, shown.link);
      assert.equal(await ticked.count(), done);
      assert.match(await run(page, right), /^Passed!/, id);
    }
    await mirrored(page, "field:code").fill(example);
    assert.match(await outcome(page), /^Press Run/);
    await reload(page);
    assert.equal(await ticked.count(), ladder.length);
    await click(page, "button:reset-ticks");
    await reload(page);
    assert.equal(await ticked.count(), 0);
  }));

test("code is saved and opened as a file, which does not run until it is asked to", () =>
  withPage(browser, "graph=line:3&view=code", SLIDE, async (page) => {
    const code = '// Zoë\nconsole.log("ran");\nconst next = (agent) => agent.position + 1;\n';
    await run(page, code);
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      click(page, "button:save-code"),
    ]);
    assert.equal(readFileSync(await download.path(), "utf8"), code);

    await mirrored(page, "field:code").fill("");
    const [picker] = await Promise.all([
      page.waitForEvent("filechooser"),
      click(page, "button:open-code"),
    ]);
    await picker.setFiles(await download.path());
    await eventually("it is open", async () => (await draft(page)) === code);
    for (const [form, bytes] of Object.entries(savedForms(code))) {
      await mirrored(page, "field:code").fill("");
      await click(page, "tab:explore");
      await drop(page, "next.js", bytes);
      await eventually(form, async () => (await draft(page)) === code);
    }
    assert.match(await outcome(page), /^Press Run/);
    assert.equal(await textOf(page, "text:code-log"), "");

    await drop(page, "big.js", " ".repeat(100 * 1024 + 1));
    await page.getByRole("alert").getByText("past the limit of 100 KB").waitFor();
    assert.equal(await draft(page), code);
  }));

test("on a small phone with no storage, a challenge is passed by taps", () =>
  withPage(browser, "", { ...PHONE, viewport: { width: 320, height: 640 } }, async (page) => {
    await page.addInitScript(() => {
      for (const name of ["localStorage", "sessionStorage"])
        Object.defineProperty(window, name, {
          get() {
            throw new Error("refused");
          },
        });
    });
    await reload(page);
    await tap(page, "tab:code");
    await tap(page, "button:challenge-visit");
    await tap(page, "button:run-code");
    assert.match(await outcome(page), /^Passed!/);
    await page.getByRole("button", { name: "Visit every node (passed)" }).waitFor();

    // A swipe over code that fits scrolls the page.
    await mirrored(page, "field:code").fill("// short");
    await settle(page);
    const { x, y } = await find(page, "field:code");
    const screen = await page.context().newCDPSession(page);
    for (const [type, up] of [
      ["touchStart", 0],
      ["touchMove", 30],
      ["touchMove", 60],
      ["touchMove", 90],
    ]) {
      await screen.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y: y - up }] });
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }
    await eventually("it scrolls", async () => (await find(page, "field:code")).y < y - 20);
  }));
