// The rules of docs/architecture.md that the build is to enforce.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import test from "node:test";
import { fromTop } from "../support/product.mjs";

const read = (path) => readFileSync(fromTop(path), "utf8");

/** Whether a source of `folder`, with the include path that it has in `tree`, finds `header`. */
function finds(tree, folder, header) {
  const { command } = JSON.parse(read(`build/${tree}/compile_commands.json`)).find((entry) =>
    entry.command.includes(`faultwalk_${folder.replace("/", "_")}.dir/`),
  );
  const paths = command.match(/(?<= )-I(".*?"|\S+)/g).map((flag) => flag.replaceAll('"', ""));
  const input = `#if __has_include("${header}")\nfound\n#endif\n`;
  const { stdout, status } = spawnSync("c++", ["-E", "-xc++", ...paths, "-"], { input });
  assert.equal(status, 0);
  return stdout.includes("found");
}

test("a folder can include only the folders that it links to", () => {
  for (const [tree, folder, allowed, ...refused] of [
    ["native", "explore", "model/map.hpp", "analysis/run.hpp"],
    ["native", "draw", "results/trial.hpp", "workspace/workspace.hpp"],
    ["native", "workspace", "results/trial.hpp", "draw/scene.hpp", "features/games/games.hpp"],
    ["native", "features/games", "draw/scene.hpp", "ui/gui.hpp", "features/lessons/task.hpp"],
    ["wasm", "ui", "draw/scene.hpp", "workspace/workspace.hpp", "panels/views.hpp"],
    ["wasm", "panels", "ui/gui.hpp", "features/games/games.hpp"],
    ["wasm", "features/games", "panels/views.hpp", "features/lessons/task.hpp", "wasm/app.hpp"],
  ]) {
    assert.ok(finds(tree, folder, allowed), `${folder} finds ${allowed}`);
    for (const header of refused) assert.ok(!finds(tree, folder, header), `${folder}: ${header}`);
  }
});

test("the shell and the canvas name the same actions and requests", () => {
  const names = (path, list) => list.exec(read(path))[0].match(/"[\w-]+"/g);
  const shell = "web/src/page/bindings.ts";
  assert.deepEqual(
    names(shell, /type Action =.*?;/s),
    names("src/workspace/actions.hpp", /kActionNames.*?;/s),
  );
  assert.deepEqual(names(shell, /type RequestKind =.*?;/s), names("src/ui/gui.hpp", /kNames.*?;/s));
});

test("the workspace, the panels, the bindings and the shell name no feature", () => {
  const named =
    /features\/|\bView::|\b(lesson|challenge|mainLine|playsA\w+|canAnalyse|Analyst|Standings|Games\b)|\.(match|analyse)\b(?!\()|\.\.\/(code|lessons)\b/i;
  for (const folder of ["src/workspace", "src/panels", "src/wasm", "web/src/page"]) {
    for (const name of readdirSync(fromTop(folder)).filter((it) => /\.([ch]pp|ts)$/.test(it))) {
      const code = read(`${folder}/${name}`).replace(
        /\/\/.*|\/\*.*?\*\/|"(?!features\/|\.\.\/).*?"/g,
        "",
      );
      assert.deepEqual(
        code.split("\n").filter((line) => named.test(line)),
        [],
        `${folder}/${name}`,
      );
    }
  }
});
