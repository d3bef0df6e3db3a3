import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { gzipSync } from "node:zlib";
import { census, linesOf, rowsOf, scratch, shell, valueOf } from "../support/census.mjs";
import { textOf } from "../support/files.mjs";
import { faultwalkJson, fromTop } from "../support/product.mjs";
import { eventually } from "../support/wait.mjs";

/** The connected graphs of 6 nodes. */
const six = readFileSync(fromTop("tests/data/connected6.g6"), "utf8");
const whole = census(six).stdout;
const few = "Bw\nCV\nDQ{\nD]{\n";
const fewRows = census(few).stdout;

test("a row has the values of the other commands, and its link has the best order", () => {
  const sample = rowsOf(whole).filter((_, i) => i % 60 === 30);
  for (const row of [...sample, ...rowsOf(census("ECxo\n", "--budget 1-2").stdout)]) {
    const link = `graph=g6:${encodeURIComponent(row.g6)}&start=${row.start}`;
    const budget = row.budget ? ["--budget", row.budget.join("-")] : [];
    const of = (...args) => faultwalkJson(...args, ...budget).overhead;
    assert.deepEqual(
      [row.perfect, row.dfs, row.nearest, row.best_dfs, row.best_dfs],
      [
        of("solve", link),
        of("overhead", link),
        of("overhead", link, "--algo", "nearest"),
        of("best-dfs", link),
        of("overhead", row.link),
      ],
      link,
    );
  }
});

test("a time limit gives each value its bounds", () => {
  const hard = textOf("graph=grid:6x6", "hard.g6");
  const [row, ...others] = rowsOf(census(hard + "@\nA_\n", "--time-limit 0").stdout);
  assert.equal(row.perfect.value, null);
  for (const { lower, upper } of [row.perfect, row.dfs, row.best_dfs, row.nearest]) {
    assert.ok(valueOf(lower) <= valueOf(upper) && valueOf(upper) < 5);
  }
  assert.deepEqual(
    others.slice(-2).map((each) => each.nearest.value),
    ["1", "1"],
  );
});

test("a gap leaves bounds, except on the rows beyond it", () => {
  const beyond = (rows) =>
    rows.filter((row) => valueOf(row.best_dfs.upper) / valueOf(row.perfect.lower) > 1.0501);
  const screened = rowsOf(census(six, "--gap 1.05").stdout);
  assert.ok(screened.some((row) => row.perfect.value === null));
  assert.ok(beyond(screened).length > 0);
  assert.deepEqual(beyond(screened), beyond(rowsOf(whole)));
  assert.deepEqual(rowsOf(census(six, "--gap 21/20").stdout), screened);
  for (const wrong of ["0.9", "1/0", "x", "1,15", "1.-1", "-2/-1", "1.0000001"]) {
    const { status, stderr } = census(few, `--gap=${wrong}`);
    assert.deepEqual([status, /^--gap takes/.test(stderr)], [2, true], wrong);
  }
});

test("a bad line is reported with its number, and the rest go on", () => {
  const bad = [
    ["C?", /disconnected/],
    ["D~", /5 nodes has 2 characters/],
    ["1-2", /character 1 is not graph6/],
    ["C~\t4/3", /no other words or columns/],
    [":Fa@x^", /sparse6; nauty-copyg -g/],
    ["&DI?AO?", /digraph6/],
    ["~".repeat(1 << 20), /1,000 nodes/],
  ];
  const { status, stdout, stderr } = census(
    `\r\n${bad.map(([line]) => line).join("\r\n")}\n${few}`,
  );
  assert.deepEqual([status, stdout], [2, fewRows]);
  const messages = linesOf(stderr);
  bad.forEach(([, cause], i) => {
    assert.ok(messages[i].startsWith(`line ${i + 2} `), messages[i]);
    assert.match(messages[i], cause);
  });
  assert.match(messages.at(-1), /^4 graphs, \d+ rows, 7 bad lines/);
  assert.match(census(few, "--budget 4").stderr, /^line 1 \(Bw\).*3 edges/);
});

test("graph6 is read as people save it", (t) => {
  const little = (text) => Buffer.from(text, "utf16le");
  const windows = few.replaceAll("\n", "\r\n");
  const forms = {
    windows,
    mac: few.replaceAll("\n", "\r"),
    unfinished: few.trimEnd(),
    marked: `\ufeff${few}`,
    header: `>>graph6<<${few}`,
    padded: `>>graph6<<\n\n  ${few.replaceAll("\n", "\u00a0\t\n \n")}\x1a`,
    comments: `# Grafy spójne\n>A nauty-geng -cd1D4 n=5\n${few}>Z 4 graphs generated\n`,
    cells: few.replace(/.+/g, '"$&",,'),
    powerShell: little(`\ufeff# żółw\r\n${windows}`),
    bigEndian: little(`\ufeff${few}`).swap16(),
    unmarked: little(few),
  };
  for (const [name, input] of Object.entries(forms)) {
    const { status, stdout, stderr } = census(input);
    assert.deepEqual([status, stderr, stdout], [0, "", fewRows], name);
  }
  assert.match(census("").stderr, /^0 graphs/);
  assert.match(census(gzipSync(few)).stderr, /gzip -dc/);

  const folder = scratch(t);
  writeFileSync(join(folder, "few.g6"), few);
  assert.equal(census(undefined, "few.g6", folder).stdout, fewRows);
  assert.match(census(undefined, "none.g6", folder).stderr, /^none.g6 cannot be opened/);
  assert.match(census(undefined, ".", folder).stderr, /cannot be read/);
});

test("rows stream out, and a run that is stopped resumes to the same file", async (t) => {
  const path = join(scratch(t), "6.jsonl");
  writeFileSync(path, "");
  const child = spawn(fromTop("build/native/faultwalk"), ["census", "--resume", path]);
  t.after(() => child.kill());
  child.stdin.write(six.slice(0, six.length / 2));
  await eventually("20 rows are written", () => linesOf(readFileSync(path, "utf8")).length >= 20);
  assert.match(census(undefined, `--resume '${path}'`).stderr, /^Another census is writing/);
  child.kill("SIGINT");
  await once(child, "exit");
  assert.ok(readFileSync(path).length < whole.length);
  for (let run = 0; run < 2; run++) {
    assert.equal(census(six, `--resume '${path}'`).status, 0);
    assert.equal(readFileSync(path, "utf8"), whole);
  }
});

test("resuming keeps whole rows as they are, and replaces one that was cut short", (t) => {
  const path = join(scratch(t), "few.jsonl");
  const marked = fewRows.replace("}\n", ',"note":1}\n');
  const third = marked.indexOf(linesOf(marked)[2]);
  for (const length of [third, third + 4, third + 90, marked.length - 1]) {
    writeFileSync(path, marked.slice(0, length));
    assert.equal(census(few, `--resume '${path}'`).status, 0);
    assert.equal(readFileSync(path, "utf8"), marked);
  }
});

test("resuming leaves another census, or another file, unchanged", (t) => {
  const path = join(scratch(t), "other");
  for (const [held, input, flags] of [
    [fewRows, "Bw\nC~\n", ""],
    [fewRows, "Bw\n", ""],
    [fewRows, few, "--budget 1"],
    ["My notes", few, ""],
  ]) {
    writeFileSync(path, held);
    const { status, stderr } = census(input, `--resume '${path}' ${flags}`);
    assert.equal(status, 2);
    assert.match(stderr, /^Line \d of .*\n.*unchanged/);
    assert.equal(readFileSync(path, "utf8"), held);
  }
});

test("a terminal shows progress", { skip: process.platform !== "linux" }, (t) => {
  const { stdout } = shell("script -qec 'echo CV | faultwalk census > rows' /dev/null", {
    cwd: scratch(t),
    input: "",
  });
  assert.match(stdout, /now line 1, start 1.*1 graph, 3 rows in/s);
});

test("--beyond gives the rows of a whole census that are beyond it, and no other", () => {
  for (const [algo, field] of [
    ["best-dfs", "best_dfs"],
    ["nearest", "nearest"],
  ]) {
    const expected = rowsOf(whole)
      .filter((row) => valueOf(row[field].value) / valueOf(row.perfect.value) > 1.0301)
      .map((row) => [row.g6, row.start, row[field], row.perfect]);
    // A whole census has one start of each orbit, and for `nearest` the others may differ.
    const isInWhole = ({ g6, start }) => whole.includes(JSON.stringify({ g6, start }).slice(0, -1));
    const all = rowsOf(census(six, `--beyond 1.03 --algo ${algo}`).stdout);
    const rows = all.filter(isInWhole);
    assert.equal(rows.length < all.length, algo === "nearest");
    assert.ok(expected.length > 10);
    assert.deepEqual(
      rows.map((row) => [row.g6, row.start, row.overhead, row.perfect]),
      expected,
    );
  }
});

test("--beyond tries every start of an algorithm that breaks ties by number", () => {
  const rows = rowsOf(census("FhCGG\n", "--beyond 1.15 --algo nearest").stdout);
  assert.equal(rows.find((row) => row.start === 6).gap.value, "11/7");
});

test("no part is empty, and the parts add up to the whole", () => {
  const parts = [0, 1, 2].map((part) => census(few, `--part ${part}/3 --expect 4`));
  assert.ok(parts.every(({ status, stdout }) => status === 0 && stdout !== ""));
  assert.deepEqual(parts.flatMap(({ stdout }) => linesOf(stdout)).sort(), linesOf(fewRows).sort());
  for (const wrong of ["3/3", "1", "-1/2", "1/0", "a/b"])
    assert.match(census(few, `--part=${wrong}`).stderr, /--part takes/, wrong);
});

test("a census that is incomplete says so", () => {
  const hard = textOf("graph=grid:6x6", "hard.g6");
  for (const [{ status, stderr }, wanted] of [
    [shell("set +o pipefail; no-such-geng -cq 9 | faultwalk census --expect 261080"), 2],
    [census(few, "--expect 5"), 2],
    [census(hard, "--expect 1 --time-limit 0"), 1],
    [census(hard, "--beyond 1.01 --time-limit 0"), 1],
  ]) {
    assert.equal(status, wanted, stderr);
    assert.match(stderr, /The census is incomplete/);
  }
  assert.match(census("").stderr, /no graph, so this shows nothing/);
});
