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
    "b.js": `\uFEFFconsole.log("hello");\r\n${dfs}// the end`,
    "c.js": "const next = () => 9;",
  }))
    writeFileSync(join(folder, name), text);
  assert.match(
    runIn(folder, process.execPath, "mark.mjs", ".", "graph=grid:3x3", "4"),
    /^a\.js\tout of time\nb\.js\t7\/4\nc\.js\tfailed: .*illegal move/,
  );
});
