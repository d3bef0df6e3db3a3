import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test from "node:test";
import { faultwalk, faultwalkJson, fromTop, loadEngine } from "../support/product.mjs";

const engine = await loadEngine();
const ids = (
  "prop-2.1 lemma-2.1 lemma-2.2 cor-2.1 lemma-2.3 prop-2.2 thm-2.1 remark-one-fault " +
  "dfs-cost lemma-3.1 thm-3.1 prop-3.1 line"
).split(" ");

test("every claim of the paper holds", () => {
  const { claims } = faultwalkJson("paper");
  assert.deepEqual(
    claims.map(({ id, holds }) => [id, holds]),
    ids.map((id) => [id, true]),
  );
  for (const { id, cases } of claims) assert.ok(cases >= 10, id);
  assert.match(claims.find(({ id }) => id === "remark-one-fault").range, /trend/);
});

test("the table has a row for the claim asked for", () => {
  const { status, stdout } = faultwalk("paper", "--claim", "prop-2.1");
  assert.equal(status, 0);
  assert.match(stdout, /claim +range tried +cases +one case +stated +computed +result/);
  assert.match(stdout, /prop-2\.1 .* 63 +n = 64 +127\/66 +127\/66 +holds/);

  const unknown = faultwalk("paper", "--claim", "lemma-9");
  assert.deepEqual([unknown.status, unknown.stdout], [2, ""]);
  assert.match(unknown.stderr, /lemma-9.*prop-2\.1/);
});

test("the page on the theory links each claim to a worst case with the numbers that it gives", () => {
  const page = readFileSync(fromTop("docs/theory.md"), "utf8");
  const row = /^\| `(.+?)` \|.*\]\(open\.md#(\S+)\) \| (\d+) \| (\d+) \| (\S+) \|$/gm;
  const rows = [...page.matchAll(row)];
  assert.deepEqual([...new Set(rows.map(([, id]) => id))], ids);
  assert.equal(rows.length, page.match(/^\|.*open\.md#/gm).length);
  for (const [, id, link, cost, optimum, overhead] of rows) {
    const run = engine.run(link);
    assert.deepEqual(
      [run.link, run.notices, run.cost, run.optimum.value, run.ratio.value],
      [link, [], Number(cost), Number(optimum), overhead],
      id,
    );
    assert.equal(engine.overhead(link).overhead.value, overhead, id);
  }
});
