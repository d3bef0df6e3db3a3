// The programs and recipes are those of the manual.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../support/documents.mjs";
import { makeRepository, runIn } from "../support/outside.mjs";
import { fromTop } from "../support/product.mjs";

const scratch = scratchFolder();
const blocks = (language, page = "reference") =>
  [
    ...readFileSync(fromTop(`docs/${page}.md`), "utf8").matchAll(
      new RegExp("```" + language + "\\n(.*?)```", "gs"),
    ),
  ].map((found) => found[1]);
const [installedRecipe, fetchedRecipe] = blocks("cmake");

/** Builds and runs a program. */
function outputWith(name, program, recipe, ...settings) {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, "app.cpp"), program);
  const head =
    "cmake_minimum_required(VERSION 3.22)\nproject(app CXX)\nadd_executable(app app.cpp)\n";
  writeFileSync(join(folder, "CMakeLists.txt"), head + recipe);
  runIn(folder, "cmake", "-B", "build", "-G", "Ninja", ...settings);
  runIn(folder, "cmake", "--build", "build", "--parallel", String(cpus().length));
  return runIn(folder, join(folder, "build/app"));
}

test("an installation has the command, the page and the library, and can be moved", () => {
  const prefix = join(scratch, "moved");
  runIn(scratch, "cmake", "--install", fromTop("build/native"), "--prefix", join(scratch, "first"));
  renameSync(join(scratch, "first"), prefix);
  const run = runIn(scratch, join(prefix, "bin/faultwalk"), "run", "faults=10-11", "--json");
  assert.equal(JSON.parse(run).cost, 22);
  const page = readFileSync(join(prefix, "share/faultwalk/index.html"));
  assert.ok(page.equals(readFileSync(fromTop("dist/index.html"))));
  assert.ok(existsSync(join(prefix, "share/faultwalk/manual/index.html")));
  assert.equal(
    outputWith(
      "installed",
      blocks("cpp", "algorithms")[0],
      installedRecipe,
      `-DCMAKE_PREFIX_PATH=${prefix}`,
    ),
    "17/10",
  );
});

test("FetchContent builds the engine from a git URL, without the other dependencies", () => {
  const absent = ["CLI11", "GTest", "rapidcheck", "benchmark"].map(
    (name) => `-DCMAKE_DISABLE_FIND_PACKAGE_${name}=ON`,
  );
  const repository = makeRepository(join(scratch, "repository"));
  const url = `-DFAULTWALK_URL=${pathToFileURL(repository)}`;
  assert.equal(outputWith("fetched", blocks("cpp")[0], fetchedRecipe, url, ...absent), "18/11");
});
