// The census of nauty's graphs, and what docs/findings.md says of it.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { census, isNear, linesOf, rowsOf, scratch, shell, valueOf } from "../support/census.mjs";
import { findingsTable } from "../support/findings.mjs";

const geng = (n) => shell(`nauty-geng -cq ${n}`).stdout;

test("each graph has a row for each of nauty's orbits, and the known count has a cycle", () => {
  const graphs = geng(7);
  const { status, stdout, stderr } = census(graphs, "--time-limit 0");
  assert.deepEqual([status, stderr], [0, ""]);
  const rows = rowsOf(stdout);
  // OEIS A126100 and A003216.
  assert.equal(rows.length, 4306);
  assert.equal(rows.filter((row) => row.start === 1 && row.hamiltonian).length, 383);
  for (let orbits = 1; orbits <= 7; orbits++) {
    const picked = shell(`nauty-pickg -q -o${orbits}`, { input: graphs });
    const ours = linesOf(graphs).filter((g6) => rows.filter((r) => r.g6 === g6).length === orbits);
    assert.deepEqual(ours, linesOf(picked.stdout), `${orbits} orbits`);
  }
});

test("the parts under GNU parallel add up to the whole, and a missing geng fails them", (t) => {
  const whole = census(geng(6)).stdout;
  const cwd = scratch(t);
  const recipe = (generator) =>
    shell(
      `PARALLEL_HOME=$PWD parallel -j2 '${generator} -cq 6 | faultwalk census --expect 112 ` +
        "--part {}/4 --resume 6-{}.jsonl' ::: $(seq 0 3) && cat 6-*.jsonl",
      { cwd },
    );
  const missing = recipe("no-such-geng");
  assert.notEqual(missing.status, 0);
  assert.match(missing.stderr, /incomplete: the input has 0 graphs in place of 112/);
  const { status, stdout, stderr } = recipe("nauty-geng");
  assert.equal(status, 0, stderr);
  assert.ok(readFileSync(join(cwd, "6-0.jsonl")).length < whole.length);
  assert.deepEqual(linesOf(stdout).sort(), linesOf(whole).sort());
});

test("the census of up to 7 nodes has its counts and its largest gaps", () => {
  const quick = findingsTable("nodes").filter((row) => Number(row.nodes) <= 7);
  assert.equal(quick.length, 5);
  for (const stated of quick) {
    const rows = rowsOf(shell(`nauty-geng -cq ${stated.nodes} | faultwalk census`).stdout);
    const gaps = (field) =>
      rows.map((row) => valueOf(row[field].value) / valueOf(row.perfect.value));
    assert.deepEqual(
      [
        new Set(rows.map((row) => row.g6)).size,
        rows.length,
        gaps("best_dfs").filter((gap) => gap === 1).length,
        gaps("nearest").filter((gap) => gap > 1.15 && !isNear(gap, 1.15)).length,
      ],
      ["graphs", "rows", "rows with a perfect DFS", "rows with Nearest beyond 1.15"].map((column) =>
        Number(stated[column].replace(",", "")),
      ),
    );
    assert.ok(
      isNear(Math.max(...gaps("best_dfs")), valueOf(stated["largest gap of the best DFS"])),
    );
    assert.ok(isNear(Math.max(...gaps("nearest")), valueOf(stated["largest gap of Nearest"])));
  }
});

test("from every start, Nearest has the table's largest gaps, and more starts beyond 1.15", () => {
  const table = findingsTable("nodes");
  for (const [nodes, starts] of Object.entries({ 4: 2, 5: 12, 6: 43, 7: 175 })) {
    const rows = rowsOf(census(geng(nodes), "--beyond 1.15 --algo nearest").stdout);
    const stated = table.find((row) => row.nodes === nodes)["largest gap of Nearest"];
    assert.equal(rows.length, starts);
    assert.equal(Math.max(...rows.map((row) => valueOf(row.gap.value))), valueOf(stated));
  }
});

test("up to 7 nodes, Cautious is within 1.15 of perfect", () => {
  const graphs = [2, 3, 4, 5, 6, 7].map(geng).join("");
  const { status, stdout } = census(graphs, "--expect 995 --beyond 1.15 --algo cautious");
  assert.deepEqual([status, stdout], [0, ""]);
});
