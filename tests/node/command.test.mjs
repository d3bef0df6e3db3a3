// What all commands share: their input, their output and their limits.
import assert from "node:assert/strict";
import { existsSync, lstatSync, readFileSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { scratch, shell } from "../support/census.mjs";

/** A line of 1,000 nodes, whose names make its link longer than an argument may be. */
const LONG = `v=1&graph=line:1000&start=1&algo=dfs&names=${Array(1000).fill("~C3~B6".repeat(30)).join()}`;

test("output that cannot be written exits with 2", { skip: !existsSync("/dev/full") }, (t) => {
  const cwd = scratch(t);
  for (const command of [
    "solve",
    "run graph=ring:1000 --json",
    "analyse --whole-walk",
    "export -o a.svg",
    "paper --claim line",
    "census <<< Bw",
    "import - <<< '1 2'",
    "--help",
  ]) {
    const { status, stderr } = shell(`faultwalk ${command} > /dev/full`, { cwd });
    assert.equal(status, 2, command);
    assert.match(stderr, /Cannot write to standard output: No space left on device\.\n$/, command);
  }
  assert.equal(shell("faultwalk run >&-").status, 2);
  const resumed = shell("ulimit -f 0; faultwalk census --resume rows <<< Bw", { cwd });
  assert.deepEqual([resumed.status, resumed.stderr], [2, "Cannot write “rows”: File too large.\n"]);
});

test("an export replaces a file whole or not at all, and keeps its mode and links", (t) => {
  const cwd = scratch(t);
  const file = join(cwd, "a.svg");
  shell("echo older > a.svg; chmod 640 a.svg; ln -s a.svg link.svg", { cwd });
  for (const name of ["a.svg", "link.svg", "new.svg"]) {
    const { status, stderr } = shell(`ulimit -f 1; faultwalk export -o ${name}`, { cwd });
    assert.deepEqual([status, stderr], [2, `Cannot write “${name}”: File too large.\n`]);
  }
  assert.deepEqual(
    [readFileSync(file, "utf8"), readdirSync(cwd)],
    ["older\n", ["a.svg", "link.svg"]],
  );

  assert.equal(shell("faultwalk export -o link.svg", { cwd }).status, 0);
  assert.match(readFileSync(file, "utf8"), /<\/svg>/);
  assert.equal(statSync(file).mode & 0o777, 0o640);
  assert.ok(lstatSync(join(cwd, "link.svg")).isSymbolicLink());
  const piped = shell("mkfifo p.g6; cat p.g6 & faultwalk export graph=ring:3 -o p.g6 >&2", { cwd });
  assert.equal(piped.stdout, "Bw\n");
});

test("every command that takes a link reads - from standard input", (t) => {
  const cwd = scratch(t);
  const link = "graph=ring:5&faults=2-3";
  for (const command of ["run", "overhead", "solve", "analyse", "best-dfs", "export -o a.csv"]) {
    const { status, stdout } = shell(`faultwalk ${command} - --start 2 --json`, {
      cwd,
      input: `${link}\r\n`,
    });
    assert.equal(status, 0, command);
    assert.match(stdout, /v=1&graph=ring:5&start=2/, command);
  }
  assert.ok(LONG.length > 128 * 1024);
  for (const input of [LONG, Buffer.from(`\ufeff${LONG}\r\n`, "utf16le")])
    assert.equal(JSON.parse(shell("faultwalk run - --json", { input }).stdout).link, LONG);
  for (const [line, cause] of [
    ["echo | faultwalk run -", /Standard input is empty/],
    ["faultwalk run - < /dev/zero", /256 KB/],
    ["faultwalk run - < .", /Cannot read standard input/],
  ]) {
    const { status, stderr } = shell(line);
    assert.equal(status, 2, line);
    assert.match(stderr, cause);
  }
});

test("past a limit, a long walk's early steps get bounds and no list of moves", () => {
  const positionsOf = (flags) =>
    JSON.parse(shell(`faultwalk analyse --whole-walk --json ${flags}`).stdout).positions;
  for (const [flags, limit] of [
    ["graph=hypercube:9 --time-limit 0", "time"],
    ["graph=hypercube:9", "size"],
    [`'graph=line:3&algo=replay:${"2,1,".repeat(700)}2,3' --memory-limit 1`, "memory"],
  ]) {
    const positions = positionsOf(flags);
    assert.ok(positions.length >= 512 && positions.every(({ step }, i) => step === i));
    assert.deepEqual([positions[0].limit, positions[0].moves], [limit, []]);
    assert.ok(positions.flatMap(({ moves }) => moves).length < 3000);
    assert.ok(positions.at(-2).moves.length > 0);
  }
  const short = positionsOf("graph=torus:6x6 --time-limit 0");
  assert.ok(short.slice(0, -1).every(({ moves }) => moves.length > 0));
});

test("the census keeps to its memory limit with --beyond too", (t) => {
  const cwd = scratch(t);
  shell("faultwalk export graph=ring:1000 -o ring.g6", { cwd });
  const { status, stdout } = shell("faultwalk census ring.g6 --beyond 1.0001 --memory-limit 1", {
    cwd,
  });
  assert.deepEqual([status, JSON.parse(stdout).perfect.value], [1, null]);
});
