// Runs tools in a folder outside the checkout.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fromTop } from "./product.mjs";

/** Runs a command in `place`, a folder or `{ cwd, env }`. Gives its `status` and all its `output`. */
export function tryIn(place, command, ...args) {
  const { cwd = place, env } = place;
  const options = { cwd, env: { ...process.env, ...env }, encoding: "utf8", maxBuffer: 1e8 };
  const { status, stdout, stderr, error } = spawnSync(command, args, options);
  return { status, stdout, output: String(error ?? stdout + stderr) };
}

/** Gives what the command printed. It must succeed. */
export function runIn(place, command, ...args) {
  const { status, stdout, output } = tryIn(place, command, ...args);
  assert.equal(status, 0, `${command} ${args.join(" ")}: ${output}`);
  return stdout.trim();
}

/** Makes `folder` a repository of the files as they are now, committed or not. */
export function makeRepository(folder) {
  const files = runIn(fromTop("."), "git", "ls-files", "-z", "-co", "--exclude-standard");
  for (const file of files.split("\0").filter((name) => name && existsSync(fromTop(name)))) {
    cpSync(fromTop(file), join(folder, file));
  }
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  runIn(folder, "git", "init", "--initial-branch=main");
  runIn(folder, "git", "add", ".");
  runIn(folder, "git", ...identity, "commit", "--no-gpg-sign", "--message=The sources");
  return folder;
}

/** Where the checkout's own build has a library, so that a test need not download it. */
export function libraryFolders() {
  const commands = readFileSync(fromTop("build/wasm/compile_commands.json"), "utf8");
  const { file } = JSON.parse(commands).find((entry) => entry.file.endsWith("/imgui.cpp"));
  return {
    imgui: dirname(file),
    nlohmann: fromTop("build/wasm/include/nlohmann"),
    rapidxml: fromTop("build/wasm/include/rapidxml"),
  };
}
