import { readFileSync } from "node:fs";
import { fromTop } from "./product.mjs";

export const FINDINGS = readFileSync(fromTop("docs/findings.md"), "utf8");

/** The rows of its table whose first column is `title`, as objects by the header. */
export function findingsTable(title) {
  const text = FINDINGS.split("\n\n").find((block) => block.startsWith(`| ${title} |`));
  const [header, , ...rows] = text
    .trim()
    .split("\n")
    .map((line) => line.slice(2, -2).split(" | "));
  return rows.map((row) => Object.fromEntries(header.map((key, i) => [key, row[i]])));
}
