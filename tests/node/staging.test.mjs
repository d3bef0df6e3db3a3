// Captions, marks, a second world and the values of moves, in the command and the engine.
import assert from "node:assert/strict";
import test from "node:test";
import { engine, rowsOf, textOf } from "../support/files.mjs";
import { faultwalkJson } from "../support/product.mjs";

const RING = "graph=ring:12&faults=10-11";
const HIGHLIGHT = /#ffe680/gi;

const wordsOf = (link, ...flags) =>
  [...textOf(link, "staged.svg", ...flags).matchAll(/<text[^>]*>([^<]*)/g)]
    .map(([, words]) => words)
    .join(" ");

test("run keeps the keys in its link, takes them as flags, and walks the second world", () => {
  const flags = ["--versus", "none", "--mark", "11,10-11", "--sentence", "0"];
  const report = faultwalkJson("run", RING, ...flags, "--caption", "L'agent part.");
  assert.match(report.link, /&caption=L~27agent_part~2E&mark=10-11,11&sentence=0&versus=none$/);
  assert.deepEqual(engine.run(report.link), report);
  const { walk, cost, optimum, ratio } = engine.run("graph=ring:12");
  assert.deepEqual(report.versus, { walk, cost, optimum, ratio, apart: 11 });
  assert.equal(engine.run(`${RING}&versus=10-11`).versus.apart, null);
});

test("a caption replaces the sentence in each part, and stays text", () => {
  assert.match(wordsOf(RING), /The agent starts/);
  assert.doesNotMatch(wordsOf(`${RING}&sentence=0`), /The agent starts/);
  for (const part of ["slide", "map", "diagram"]) {
    const words = wordsOf(RING, "--part", part, "--caption", "« <b>À toi</b> & moi »");
    assert.match(words, /« &lt;b&gt;À toi&lt;\/b&gt; &amp; moi »/);
    assert.doesNotMatch(words, /The agent starts/);
  }
  assert.match(wordsOf(`${RING}&captions=0:Un,3:Deux,end:Fin&step=5`), /Deux/);
});

test("an export shows both worlds, and where they are told apart", () => {
  const words = (step) => wordsOf(`${RING}&versus=none&step=${step}`);
  assert.match(words(10), /World A.*World B.*both worlds look the same/);
  assert.doesNotMatch(words(10), /≠/);
  assert.match(words(11), /≠.*≠.*first tell the worlds apart/);
  assert.match(words("end"), /22 steps, optimum 13.*12 steps, optimum 11/);
  const rows = rowsOf(textOf(`${RING}&versus=none`, "worlds.csv"));
  assert.equal(rows.map((row) => row.at(-1)).join(""), `d${"A".repeat(23)}${"B".repeat(13)}`);
});

test("each mark is drawn, in the picture and in the matrix", () => {
  const count = (keys) => textOf(`graph=petersen&${keys}`, "a.svg").match(HIGHLIGHT)?.length ?? 0;
  assert.equal(count("step=3"), 0);
  assert.equal(count("mark=1-2,5,7-9"), 3);
  assert.equal(count("mark=1-2,5,7-9&unroll=1"), 3);
  assert.equal(count("mark=1-2,5&matrix=only"), 3, "a cell, and the label of a row and a column");
});

test("an export has the value of each move that analyse gives", () => {
  const link = `${RING}&algo=dfs&step=1`;
  const values = faultwalkJson("analyse", link).moves.map(({ guarantee }) => guarantee.value);
  assert.equal(new Set(values).size, 2);
  for (const value of values) {
    assert.ok(wordsOf(`${link}&analyse=1`).includes(value), value);
    assert.ok(textOf(`${RING}&algo=dfs&analyse=1`, "a.tex", "--beamer").includes(value), value);
    assert.ok(!wordsOf(link).includes(value), value);
  }
});
