import assert from "node:assert/strict";
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import test from "node:test";
import {
  expectedRows,
  faultwalk,
  faultwalkJson,
  fromTop,
  loadEngine,
} from "../support/product.mjs";
import { PATIENCE_MS, eventually } from "../support/wait.mjs";

const engine = await loadEngine();
const tooLarge = "graph=torus:10x10&algo=nearest";

function assertUnfinished({ overhead, witness, proof }) {
  assert.equal(overhead.value, null);
  assert.equal(engine.run(witness).ratio.value, overhead.lower);
  assert.match(proof, /unfinished/);
}

test("the expected overheads hold natively and in WebAssembly, and their witnesses replay", () => {
  const rows = expectedRows("overhead");
  assert.equal(rows.length, 12);
  for (const { link, value } of rows) {
    const native = faultwalkJson("overhead", link);
    assert.deepEqual(native.overhead, { value, lower: value, upper: value }, link);
    assert.deepEqual(engine.overhead(link), native, link);
    assert.equal(engine.run(native.witness).ratio.value, value, link);
  }
});

test("the link's own faults do not matter, and its budget does", () => {
  assert.equal(engine.overhead("graph=ring:32&algo=probe:11&faults=1-2").overhead.value, "18/7");
  const { overhead, witness } = engine.overhead("graph=ring:32&algo=probe:11&budget=1");
  assert.equal(overhead.value, "27/16");
  assert.match(witness, /&faults=\d+-\d+&.*budget=1$/);
});

test("the proof says whether it rests on the paper", () => {
  const link = "graph=complete:6";
  assert.match(engine.overhead(link).proof, /Lemma 3\.1/);
  const searched = faultwalkJson("overhead", link, "--no-paper-bounds");
  assert.match(searched.proof, /no bound from the paper/);
  assert.deepEqual(engine.overhead(link, { paperBounds: false }), searched);
});

test("the largest maps fit WebAssembly's stack", () => {
  for (const [link, value] of [
    ["graph=ring:1000", "1999/1002"],
    ["graph=ring:1000&algo=dfs", "1997/1000"],
    ["graph=complete:100", "196/99"],
    ["graph=torus:25x40", "1996/999"],
  ]) {
    assert.equal(engine.overhead(link).overhead.value, value, link);
  }
});

test("out of time, it gives bounds and a witness", () => {
  assertUnfinished(faultwalkJson("overhead", tooLarge, "--time-limit", "0.1"));
  assertUnfinished(engine.overhead(tooLarge, { timeLimit: 0.1 }));
  assertUnfinished(engine.overhead(tooLarge, { timeLimit: 0 }));
});

const ON_LINUX = { skip: process.platform !== "linux" };

/** Linux lists the signals that a process catches as bits, of which SIGINT has the second. */
const catchesInterrupt = (pid) =>
  /^SigCgt:.*[2367abef]$/m.test(readFileSync(`/proc/${pid}/status`, "utf8"));

test("Ctrl-C gives the bounds so far", ON_LINUX, async () => {
  // The notice about the unknown key shows that the command is under way.
  const args = ["overhead", `${tooLarge}&x=1`, "--json", "--time-limit", "inf"];
  let output = "";
  const child = execFile(fromTop("build/native/faultwalk"), args, { timeout: PATIENCE_MS });
  child.stdout.on("data", (text) => (output += text));
  await once(child.stderr, "data");
  await eventually("it listens for Ctrl-C", () => catchesInterrupt(child.pid));
  child.kill("SIGINT");
  assert.deepEqual(await once(child, "close"), [0, null]);
  assertUnfinished(JSON.parse(output));
});

test("progress shows on a terminal, and only there", ON_LINUX, async (t) => {
  const command = `exec ./faultwalk overhead '${tooLarge}' --time-limit inf`;
  const terminal = spawn("script", ["-qec", command, "/dev/null"], {
    cwd: fromTop("build/native"),
  });
  t.after(() => terminal.kill());
  let shown = "";
  terminal.stdout.on("data", (text) => (shown += text));
  await eventually("progress shows", () => /M positions: \S+ to \S+ Ctrl-C/.test(shown));
  terminal.stdin.write("\x03");
  await once(terminal, "close");

  const piped = faultwalk("overhead", tooLarge, "--time-limit", "1");
  assert.equal(piped.stderr, "");
  assert.match(piped.stdout, /overhead +between .* \(not proven\)\nwitness +v=1&/);
});

test("bad input exits with 2, and the engine throws the same message", () => {
  for (const link of ["graph=petersen&algo=ring", "graph=ring:5&budget=6"]) {
    const { status, stderr } = faultwalk("overhead", link);
    assert.equal(status, 2);
    assert.throws(() => engine.overhead(link), { message: stderr.trim() });
  }
});
