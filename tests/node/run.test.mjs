import assert from "node:assert/strict";
import test from "node:test";
import { expectedRows, faultwalk, faultwalkJson, loadEngine } from "../support/product.mjs";

const engine = await loadEngine();

test("the expected walks and optima hold natively and in WebAssembly", () => {
  const rows = expectedRows("run");
  assert.equal(rows.length, 26);
  for (const { link, field, value } of rows) {
    const native = faultwalkJson("run", link);
    assert.deepEqual(engine.run(link), native, link);
    const found = field === "walk" ? native.walk.join(" ") : String(native.optimum.value);
    assert.equal(found, value, link);
  }
});

test("run has the documented fields", () => {
  assert.deepEqual(engine.run("https://example.org/index.html#graph=ring:5&faults=3-2&x=1"), {
    link: "v=1&graph=ring:5&start=1&faults=2-3&algo=ring",
    nodes: 5,
    edges: 5,
    walk: [1, 5, 4, 3, 4, 5, 1, 2],
    cost: 7,
    optimum: { value: 5, lower: 5, upper: 5, walk: [1, 2, 1, 5, 4, 3] },
    ratio: { value: "7/5", lower: "7/5", upper: "7/5" },
    notices: ["Ignored the unknown key “x”."],
  });
});

test("a played game has the player's own numbers, and they come first for people", () => {
  const game = "graph=line:4&start=2&algo=nearest&game=agent&faults=3-4";
  const { played, ratio } = engine.run(`${game}&moves=3,2,3,1`);
  assert.deepEqual(played, {
    walk: [2, 3, 2, 3, 2, 1],
    cost: 5,
    finished: true,
    optimum: { value: 3, lower: 3, upper: 3, walk: played.optimum.walk },
    ratio: { value: "5/3", lower: "5/3", upper: "5/3" },
  });
  assert.equal(ratio.value, "1");
  assert.deepEqual(faultwalkJson("run", `${game}&moves=3,2,3,1`).played, played);
  assert.match(faultwalk("run", `${game}&moves=3,2,3,1`).stdout, /^played ratio +5\/3/);
  assert.deepEqual(engine.run(`${game}&moves=3`).played, {
    walk: [2, 3],
    cost: 1,
    finished: false,
  });
  assert.match(faultwalk("run", `${game}&moves=3`).stdout, /^played ratio +none yet/);
  assert.ok(!("played" in engine.run(game)));
});

test("a flag replaces that key of the link", () => {
  const { link } = faultwalkJson("run", "graph=ring:9&free=1-2", "--faults", "4-5", "--algo=dfs");
  assert.equal(link, "v=1&graph=ring:9&start=1&faults=4-5&algo=dfs");
});

test("bad input exits with 2, and the engine throws the same message", () => {
  for (const link of ["start=13", "graph=complete:6&algo=ring", "graph=ring:1001", "budget=1"]) {
    const { status, stdout, stderr } = faultwalk("run", link, "--json");
    assert.deepEqual([status, stdout], [2, ""]);
    assert.throws(() => engine.run(link), { name: "Error", message: stderr.trim() });
  }
  assert.throws(() => engine.run(12), /A link is text/);
  assert.throws(() => engine.run("", { timeLimit: NaN }), /timeLimit/);
  for (const args of [[], ["walk"], ["run", "--colour"], ["run", "--time-limit", "-1"]]) {
    const { status, stderr } = faultwalk(...args);
    assert.equal(status, 2);
    assert.notEqual(stderr, "");
  }
});

test("the engine outlives many errors", () => {
  for (let i = 0; i < 5000; ++i) assert.throws(() => engine.run("graph=ring:12&faults=1-5"));
  assert.equal(engine.run("graph=ring:12&faults=10-11").cost, 22);
});

test("the output for people and the help say what matters", () => {
  assert.match(faultwalk("run", "faults=10-11").stdout, /cost +22\noptimum +13\nratio +22\/13/);
  const help = faultwalk("run", "--help");
  assert.equal(help.status, 0);
  for (const word of ["--graph", "--time-limit", "--json", "Examples"]) {
    assert.ok(help.stdout.includes(word), word);
  }
});
