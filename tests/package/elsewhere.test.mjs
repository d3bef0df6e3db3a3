// The build on a system that is not Debian: no apt, Ninja or xz, and none of our libraries.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { delimiter, dirname, join } from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { onPath } from "../support/browser.mjs";
import { scratchFolder } from "../support/documents.mjs";
import { libraryFolders, makeRepository, runIn, tryIn } from "../support/outside.mjs";
import { fromTop } from "../support/product.mjs";

const scratch = scratchFolder();
const repository = makeRepository(join(scratch, "repository"));
const { FAULTWALK_NEWER_EMSCRIPTEN: newer, FAULTWALK_NEWER_BINARYEN: binaryen } = process.env;

function write(file, text, options) {
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.writeFileSync(file, text, options);
}

/** A folder to serve as the PATH, with every command of `folders` but the unwanted. */
function commandsWithout(unwanted, folders = process.env.PATH.split(delimiter)) {
  const commands = fs.mkdtempSync(join(scratch, "bin-"));
  const taken = new Set(unwanted);
  for (const folder of folders.filter(fs.existsSync)) {
    for (const name of fs.readdirSync(folder).filter((it) => !taken.has(it))) {
      fs.symlinkSync(join(folder, name), join(commands, name));
      taken.add(name);
    }
  }
  return commands;
}

/** Packs a copy of `folder`, at `place` in the archive, and gives the line that pins it. */
function pin(name, folder, place = ".") {
  fs.cpSync(fs.realpathSync(folder), join(scratch, name, place), { recursive: true });
  const archive = join(scratch, `${name}.tar.gz`);
  runIn(scratch, "tar", "-czf", archive, name);
  const hash = createHash("sha256").update(fs.readFileSync(archive)).digest("hex");
  return `set(faultwalk_pin_${name} ${pathToFileURL(archive)} SHA256=${hash})\n`;
}

test("without emcc, the build says how to get it", () => {
  const env = { PATH: commandsWithout(["apt-get", "emcc"]) };
  const { status, output } = tryIn({ cwd: repository, env }, "./build_wasm.sh");
  assert.equal(status, 1);
  assert.match(output, /Missing: emcc\n.*emsdk\.git.*emsdk install 4\.0\.9.*emsdk_env\.sh/s);
});

test("every prefix of CMAKE_PREFIX_PATH is searched, in either notation", () => {
  const prefix = join(scratch, "second prefix");
  write(join(prefix, "include/rapidxml/rapidxml.hpp"), "");
  for (const separator of [":", ";"]) {
    const env = { CMAKE_PREFIX_PATH: [join(scratch, "first"), prefix].join(separator) };
    const script = "source .ci/setup.sh; configure tree c++ cmake -DFAULTWALK_ENGINE_ONLY=ON";
    fs.rmSync(join(repository, "tree"), { recursive: true, force: true });
    runIn({ cwd: repository, env }, "bash", "-ec", script);
    const found = fs.readlinkSync(join(repository, "tree/include/rapidxml"));
    assert.equal(found, join(prefix, "include/rapidxml"));
  }
});

test("a missing package is fetched and built along, but not if its hash is wrong", () => {
  const [library, project] = [join(scratch, "library"), join(scratch, "project")];
  write(join(library, "answer.cpp"), "int answer() { return 42; }");
  write(join(library, "CMakeLists.txt"), "add_library(answer answer.cpp)");
  write(join(project, "app.cpp"), "int answer(); int main() { return answer(); }");
  const configure = (line, tree) => {
    write(
      join(project, "CMakeLists.txt"),
      `cmake_minimum_required(VERSION 3.22...3.25)
      project(app CXX)
      include([[${join(repository, "src/cmake/libraries.cmake")}]])
      ${line}
      faultwalk_package(Answer answer)
      add_executable(app app.cpp)
      target_link_libraries(app answer)`,
    );
    return tryIn(project, "cmake", "-B", tree);
  };
  const pinned = pin("Answer", library);
  assert.equal(configure(pinned, "good").status, 0);
  runIn(project, "cmake", "--build", "good");
  assert.equal(tryIn(project, "good/app").status, 42);

  const refused = configure(pinned.replace(/=\w+/, `=${"0".repeat(64)}`), "bad");
  assert.notEqual(refused.status, 0);
  assert.match(refused.output, /does not match expected value/);
});

test(`${newer ? "Emscripten 4.0.9" : "emcc"} builds a working site from pinned archives`, () => {
  const clone = join(scratch, "faultwalk (1) & Ann's");
  runIn(scratch, "git", "clone", "--config", "core.autocrlf=true", repository, clone);
  const { imgui, nlohmann, rapidxml } = libraryFolders();
  write(
    join(clone, "src/cmake/pins.cmake"),
    pin("imgui", imgui) + pin("nlohmann", nlohmann, "include/nlohmann") + pin("rapidxml", rapidxml),
  );

  const activated = newer ? ["micromamba", "run", "--prefix", newer] : [];
  const folders = runIn(scratch, ...activated, "printenv", "PATH").split(delimiter);
  const commands = commandsWithout(["apt-get", "ninja", "xz", "cmake"], folders);
  // CMake must not see the system's libraries when it configures.
  const ignored = "/usr/include;/usr/local/include;/include;/opt/homebrew/include";
  write(
    join(commands, "cmake"),
    `#!/bin/sh
    case " $* " in *" -S "*) set -- "$@" '-DCMAKE_IGNORE_PATH=${ignored}' ;; esac
    exec '${onPath("cmake")}' "$@"`,
    { mode: 0o755 },
  );
  const site = "https://example.org/a&b";
  const env = { FAULTWALK_IMGUI_DIR: "", FAULTWALK_SITE_URL: site };
  if (newer) env.EM_BINARYEN_ROOT = binaryen;
  const build = [...activated, "env", `PATH=${commands}`, "./build_wasm.sh"];
  const { status, output } = tryIn({ cwd: clone, env }, ...build);
  assert.equal(status, 0, output);
  assert.equal(output.match(/.*warning.*/gi), null);
  assert.deepEqual(output.match(/(?<=^Fetching )\w+/gm), ["nlohmann", "rapidxml", "imgui"]);
  if (newer)
    assert.match(fs.readFileSync(join(clone, "build/wasm/configured-by"), "utf8"), / 4\.0\.9/);

  for (const page of ["index.html", "manual/theory.html", "lecture/index.html"]) {
    const html = fs.readFileSync(join(clone, "dist", page), "utf8");
    assert.ok(html.includes('"og:image" content="https://example.org/a&amp;b/manual/'), page);
  }

  for (const path of ["tests/node_modules", "build/native"]) {
    fs.symlinkSync(fromTop(path), join(clone, path));
  }
  const main = ["browser/page", "browser/explore", "browser/worst", "node/run", "node/solve"];
  // Under a test runner's variable, another runner would run nothing.
  const place = { cwd: clone, env: { NODE_TEST_CONTEXT: undefined } };
  const files = main.map((name) => `tests/${name}.test.mjs`);
  const report = runIn(
    place,
    "node",
    "--test",
    "--test-concurrency=2",
    "--test-reporter=tap",
    ...files,
  );
  assert.match(report, /^# pass \d\d/m);
});
