// Files that the command exports and imports.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "./documents.mjs";
import { faultwalkJson, loadEngine } from "./product.mjs";

export const engine = await loadEngine();
export const folder = scratchFolder();

/** Gives the file's path. */
export function exported(link, name, ...flags) {
  const path = join(folder, name);
  const { file, bytes } = faultwalkJson("export", link, "-o", path, ...flags);
  assert.deepEqual([file, bytes], [path, readFileSync(path).length]);
  return path;
}

export const textOf = (...args) => readFileSync(exported(...args), "utf8");
export const rowsOf = (csv) => csv.trimEnd().split("\r\n");

/** The command's report, which must be the engine's too. */
export function imported(path) {
  const result = faultwalkJson("import", path);
  assert.deepEqual(engine.importGraph(readFileSync(path)), result, path);
  return result;
}

/** Names that mean something in one format or another, and a map that has them. */
export const NAMES = ['<b>"x"</b>', "50% & $y_1$", "a##b", "=1+1", "Łódź &amp; \\N"];
export const NAMED = engine.importGraph(
  JSON.stringify({
    nodes: NAMES.map((id, i) => ({ id, x: i * 7.5, y: i % 2 ? 10 : -10, start: i === 1 })),
    links: [
      [0, 1],
      [1, 2],
      [2, 3],
      [3, 4],
      [0, 2],
    ].map(([u, v]) => ({ source: NAMES[u], target: NAMES[v], faulty: v - u === 2 })),
  }),
).link;
