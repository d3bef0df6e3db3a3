// Usage: build_package.ts DIST. Adds to the site what makes it an npm package.
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { bundle } from "./bundle";

const [dist = ""] = process.argv.slice(2);

copyFileSync("../LICENSE", join(dist, "LICENSE"));

const command = await bundle("tools/command.ts", { platform: "node", format: "esm" });
writeFileSync(join(dist, "command.mjs"), `#!/usr/bin/env node\n${command}`, { mode: 0o755 });

rmSync(join(dist, "types"), { recursive: true, force: true });
const program = ts.createProgram(
  ["src/engine/index.ts", "src/embed/index.ts", "src/generated.d.ts"],
  {
    strict: true,
    declaration: true,
    emitDeclarationOnly: true,
    target: ts.ScriptTarget.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    rootDir: "src",
    outDir: join(dist, "types"),
  },
);
// Node's own resolution needs the extension that a bundler does without.
const { emitSkipped } = program.emit(undefined, (path, text) =>
  ts.sys.writeFile(path, text.replace(/((?:from |import\()"\.[^"]*)"/g, '$1.js"')),
);
if (emitSkipped) throw new Error("the type declarations could not be written");
