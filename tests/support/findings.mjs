import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fromTop } from "./product.mjs";

/** The findings, and the rows that continue their tables outside the manual. */
export const FINDINGS = ["docs/findings.md", "tests/data/more_findings.md"]
  .map((file) => readFileSync(fromTop(file), "utf8"))
  .join("\n");

function rowsOf(table) {
  const [header, , ...rows] = table
    .trim()
    .split("\n")
    .map((line) => line.slice(2, -2).split(" | "));
  return rows.map((row) => Object.fromEntries(header.map((key, i) => [key, row[i]])));
}

/** The rows of the tables whose first column is `title`, as objects by the header. */
export function findingsTable(title) {
  const tables = FINDINGS.split("\n\n").filter((block) => block.startsWith(`| ${title} |`));
  assert.ok(tables.length > 0, `The findings have no table of "${title}"`);
  return tables.flatMap(rowsOf);
}
