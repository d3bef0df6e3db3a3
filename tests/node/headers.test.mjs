// Which headers are installed is a choice, and src/cmake/public_headers.txt makes it.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { linesOf, scratch } from "../support/census.mjs";
import { fromTop } from "../support/product.mjs";

const read = (path) => readFileSync(fromTop(path), "utf8");
const INCLUDED = /(?<=#include ")(?:model|explore|analysis|formats)\/.*?\.hpp/g;

test("just those headers are installed that are released, offered, or included by these", (t) => {
  const pages = readdirSync(fromTop("docs")).filter((name) => name.endsWith(".md"));
  const offered = pages.flatMap((name) => read(`docs/${name}`).match(INCLUDED) ?? []);
  const wanted = new Set([...linesOf(read("tests/data/headers_v1.txt")), ...offered]);
  for (const header of wanted)
    for (const included of read(`src/${header}`).match(INCLUDED) ?? []) wanted.add(included);

  const prefix = scratch(t);
  const install = ["--install", fromTop("build/native"), "--prefix", prefix];
  const { status, stderr } = spawnSync("cmake", install, { encoding: "utf8" });
  assert.equal(status, 0, stderr);
  const installed = readdirSync(join(prefix, "include/faultwalk"), { recursive: true }).filter(
    (name) => name.endsWith(".hpp") && !name.startsWith("nlohmann"),
  );
  assert.deepEqual(installed.sort(), [...wanted].sort());
});
