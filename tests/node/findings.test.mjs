// Replays what docs/findings.md says, as far as that is quick.
import assert from "node:assert/strict";
import test from "node:test";
import { isNear, valueOf } from "../support/census.mjs";
import { FINDINGS, findingsTable } from "../support/findings.mjs";
import { faultwalkJson } from "../support/product.mjs";

const linksIn = (text) => [...text.matchAll(/open\.md#(\S+)\)/g)].map((m) => m[1]);

test("each link in a table is canonical", () => {
  const links = linksIn(FINDINGS.match(/^\|.*/gm).join("\n"));
  assert.ok(links.length >= 40);
  for (const link of links) {
    const run = faultwalkJson("run", link);
    assert.deepEqual([run.link, run.notices], [link, []]);
  }
});

test("the families have their overheads", () => {
  const rows = findingsTable("map");
  assert.ok(rows.filter((row) => row.tested === "yes").length > 15);
  for (const row of rows) {
    const [link] = linksIn(row.map);
    const { nodes } = faultwalkJson("run", link);
    assert.equal(nodes, Number(row.n), link);
    assert.equal(faultwalkJson("solve", `graph=ring:${nodes}`).overhead.value, row["R(n)"], link);
    assert.equal(faultwalkJson("best-dfs", link).overhead.value, row["best DFS"], link);
    if (row.tested !== "yes") continue;
    const solved = faultwalkJson("solve", link, "--time-limit", "inf", "--threads", "1");
    assert.equal(solved.overhead.value, row.perfect, link);
  }
});

test("each worst case has its cost and optimum, and nothing is worse", () => {
  for (const row of findingsTable("worst case")) {
    const [link] = linksIn(row["worst case"]);
    const { cost, optimum, ratio } = faultwalkJson("run", link);
    const command = row.command.replaceAll("`", "");
    assert.deepEqual(
      [cost, optimum.value, ratio.value, faultwalkJson(command, link).overhead.value],
      [Number(row.cost), Number(row.optimum), row.overhead, row.overhead],
      link,
    );
  }
});

test("each gap is that of its link's worst case", () => {
  const overhead = (command, link) => faultwalkJson(command, link).overhead.value;
  const gapOf = (command, link) =>
    valueOf(overhead(command, link)) / valueOf(overhead("solve", link));
  const isStated = (gap, text) => isNear(gap, valueOf(/\d+\/\d+/.exec(text)[0]));
  for (const [title, column, command] of [
    ["kite", "best DFS", "best-dfs"],
    ["record", "best DFS", "best-dfs"],
    ["worst for Cautious", "Cautious", "overhead"],
  ]) {
    const rows = findingsTable(title);
    assert.ok(rows.length >= 7);
    for (const row of rows) {
      const [link] = linksIn(row[title]);
      const { nodes, ratio } = faultwalkJson("run", link);
      assert.deepEqual(
        [nodes, ratio.value, overhead(command, link), overhead("solve", link)],
        [Number(row.n), row[column], row[column], row.perfect],
        link,
      );
      assert.ok(isStated(valueOf(row[column]) / valueOf(row.perfect), row.gap), link);
      const [, kite, stated] = /`(.*)` has (.*)/.exec(row["the worst kite"]) ?? [];
      if (kite) assert.ok(isStated(gapOf(command, `graph=${kite}`), stated), kite);
    }
  }
});

test("the search finds the first record again", () => {
  const { link } = faultwalkJson("gap", "--nodes", "9", "--climbs", "8");
  assert.deepEqual([link], linksIn(findingsTable("record")[0].record));
});
