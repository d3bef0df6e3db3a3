import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../support/documents.mjs";
import { runIn } from "../support/outside.mjs";
import { faultwalkJson, fromTop, loadEngine } from "../support/product.mjs";

const engine = await loadEngine();
const dfs = (agent) =>
  agent.free().find((to) => !agent.visited(to)) ??
  agent.walk[agent.walk.indexOf(agent.position) - 1];

test("DFS as a function has the built-in one's walks and overheads, and its witness replays", () => {
  for (const link of [
    "graph=ring:9&start=4",
    "graph=complete:5",
    "graph=grid:2x4&budget=0-2",
    "graph=line:1",
  ]) {
    assert.deepEqual(engine.run(link, dfs).walk, engine.run(`${link}&algo=dfs`).walk);
    const { overhead, witness } = engine.overhead(link, { algorithm: dfs });
    assert.deepEqual(overhead, engine.overhead(`${link}&algo=dfs`).overhead);
    const replayed = faultwalkJson("run", witness);
    assert.deepEqual([replayed.ratio.value, replayed.notices], [overhead.value, []]);
  }
});

test("a function sees no fault that the agent has not, and its link holds its moves", () => {
  const seen = [];
  const { link } = engine.run(
    "graph=ring:5&faults=3-4",
    (agent) => (seen.push(agent.edge(3, 4)), dfs(agent)),
  );
  assert.deepEqual([...new Set(seen)], ["unseen", "faulty"]);
  assert.equal(link, "v=1&graph=ring:5&start=1&faults=3-4&algo=replay:2,3,2,1,5,4");
  assert.match(engine.run(link.replace("3-4", "2-3")).notices[0], /goes on as Nearest/);
});

test("each way to break the rules gets its error, and the engine goes on", () => {
  let calls = 0;
  for (const [algorithm, message] of [
    [() => 3, /illegal move: at node 1 it gave 3, and the free edges there lead to 2/],
    [() => "2", /gave the text "2"/],
    [async () => 2, /gave a promise/],
    [() => {}, /gave undefined/],
    [(agent) => agent.nothing(), /threw an error at node 1: TypeError/],
    [(agent) => agent.free()[0], /does not end: after 244 moves/],
    [(agent) => agent.free()[++calls % agent.free().length], /answers differently on a replay/],
  ]) {
    for (const command of [engine.run, engine.overhead])
      assert.throws(() => command("graph=ring:6", algorithm), { message });
  }
  assert.throws(() => engine.run("", { algorithm: "dfs" }), /takes a function/);
  assert.equal(engine.run("faults=10-11").cost, 22);
});

/** DFS as a textbook has it. It also checks that it is asked once for each move, in order. */
function withStack() {
  const stack = [];
  let calls = 0;
  return (agent) => {
    assert.equal(++calls, agent.walk.length);
    const to = agent.free().find((it) => !agent.visited(it));
    if (to === undefined) return stack.pop();
    stack.push(agent.position);
    return to;
  };
}

test("a function with notes starts afresh for each walk, and has DFS's overheads", () => {
  const options = { createAlgorithm: withStack };
  for (const link of [
    "graph=grid:2x4",
    "graph=complete:5&start=3",
    "graph=ring:9&budget=1-2&faults=2-3",
  ]) {
    assert.deepEqual(engine.run(link, options).walk, engine.run(`${link}&algo=dfs`).walk);
    assert.deepEqual(
      engine.overhead(link, options).overhead,
      engine.overhead(`${link}&algo=dfs`).overhead,
    );
  }
  const byChance = () => (agent) => agent.free()[Math.floor(Math.random() * agent.free().length)];
  for (const [given, message] of [
    [{ createAlgorithm: byChance }, /answers differently on a replay.*no chance/],
    [{ createAlgorithm: () => 2 }, /takes a function that returns/],
    [{ ...options, algorithm: dfs }, /not both/],
  ])
    assert.throws(() => engine.overhead("graph=complete:5", given), { message });
});

test("a function that is led along a walk again is told just what it was told on that walk", () => {
  const edges = "1-2 2-3 4-5 5-6 1-4 2-5 3-6".split(" ");
  const told = new Set();
  /** Its moves hang on all that it has ever been told. */
  const createAlgorithm = () => {
    let diary = "";
    return (agent) => {
      diary += `${agent.walk}:${edges.map((it) => agent.edge(...it.split("-").map(Number)))};`;
      told.add(diary);
      const fresh = agent.free().filter((to) => !agent.visited(to));
      return fresh[diary.length % fresh.length] ?? dfs(agent);
    };
  };
  let worst = 1;
  for (let set = 0; set < 2 ** edges.length; ++set) {
    const link = `graph=grid:2x3&faults=${edges.filter((_, i) => (set >> i) & 1)}`;
    const { cost, optimum } = engine.run(link, { createAlgorithm });
    if (cost > 0) worst = Math.max(worst, cost / optimum.value);
  }
  const diaries = told.size;
  const { value } = engine.overhead("graph=grid:2x3", { createAlgorithm }).overhead;
  assert.deepEqual([value.split("/").reduce((a, b) => a / b), told.size], [worst, diaries]);
});

test("a file is taken with its exports or in Markdown, and its lines keep their numbers", async () => {
  const { functionBody } = await import(pathToFileURL(fromTop("dist/faultwalk.mjs")));
  const body = "(agent) { return 'export ```'; }";
  for (const code of [
    `export function next${body}`,
    `export default function step${body}`,
    `export default function ${body}`,
    `export const A = 1; export const next = function ${body}`,
    `function step${body}\nexport {\n  step as next,\n};`,
    `function next${body}\nexport default next;`,
    `module.exports = { next: function ${body} };`,
    `#!/usr/bin/env node\n"use strict";\nconst module = 1;\nfunction next${body}`,
    `Here's my code:\n\n~~~ js\nfunction next${body}\n~~~\nIt prints:\n~~~text\n1 2 3\n~~~`,
    `function next${body}\n\`\`\``,
    `/*\n\`\`\`\nnext(agent)\n\`\`\`\nexport it */\nfunction next${body}`,
  ]) {
    assert.equal(new Function(functionBody(code))()(), "export ```", code);
    assert.equal(functionBody(code).split("\n").length, code.split("\n").length + 1, code);
  }
});

test("the manual's example prints the worst ratio over all sets of faults", () => {
  const manual = readFileSync(fromTop("docs/algorithms.md"), "utf8");
  const [, example] = /```js\n(import .*?)```/s.exec(manual);
  const code = example.replace('"faultwalk"', `"${pathToFileURL(fromTop("dist/faultwalk.mjs"))}"`);
  const [value, link] = runIn(".", process.execPath, "--input-type=module", "-e", code).split("\n");
  assert.equal(engine.run(link).ratio.value, value);

  const cramped = new Function(`return ${/function cramped.*?\n}/s.exec(example)[0]}`)();
  const edges = "1-2 2-3 4-5 5-6 7-8 8-9 1-4 4-7 2-5 5-8 3-6 6-9".split(" ");
  let worst = 1;
  for (let set = 0; set < 2 ** edges.length; ++set) {
    const { cost, optimum } = engine.run(
      `graph=grid:3x3&faults=${edges.filter((_, i) => (set >> i) & 1)}`,
      cramped,
    );
    if (cost > 0) worst = Math.max(worst, cost / optimum.value);
  }
  assert.equal(
    value.split("/").reduce((a, b) => a / b),
    worst,
  );
});

test("the manual's script marks a folder, and ends a function that never returns", () => {
  const manual = readFileSync(fromTop("docs/algorithms.md"), "utf8");
  const [, dfs] = /```js\n(.*?)```/s.exec(manual);
  const folder = scratchFolder();
  for (const [name, text] of Object.entries({
    "mark.mjs": /```js\n(\/\/ node mark.*?)```/s
      .exec(manual)[1]
      .replace('"faultwalk"', `"${pathToFileURL(fromTop("dist/faultwalk.mjs"))}"`),
    "a.js": "function next() { for (;;); }",
    "b.js": `\uFEFFconsole.log("hello");\r\n${dfs.replace("function", "export $&")}// the end`,
    "c.js": "const next = () => 9;",
  }))
    writeFileSync(join(folder, name), text);
  assert.match(
    runIn(folder, process.execPath, "mark.mjs", ".", "graph=grid:3x3", "4"),
    /^a\.js\tout of time\nb\.js\t7\/4\nc\.js\tfailed: .*illegal move/,
  );
});
