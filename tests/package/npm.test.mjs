import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { launch, open, state } from "../support/browser.mjs";
import { scratchFolder } from "../support/documents.mjs";
import { libraryFolders, makeRepository, runIn } from "../support/outside.mjs";
import { fromTop } from "../support/product.mjs";

/** A file packed with xz, in base64. */
const PACKED = /\/Td6WFoA[\w+/=]*/g;

/** It refuses a git URL unless it is told to allow one, and needs Node 22 or later. */
const NEWER_NPM = "npm@12.2.3";

const project = scratchFolder();
const write = (name, text) => writeFileSync(join(project, name), text);
runIn(fromTop("web"), "npm", "pack", "--pack-destination", project);
const [tarball] = readdirSync(project);
write("package.json", '{ "type": "module" }');
runIn(project, "npm", "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);

test("the engine runs under Node, and its types hold a caller to its fields", () => {
  write(
    "use.ts",
    `import createEngine, { type RunResult } from "faultwalk";
    import type {} from "faultwalk/embed";
    const engine = await createEngine();
    const run: RunResult = engine.run("graph=ring:12&faults=10-11");
    // @ts-expect-error A fraction is text.
    const wrong: number = run.ratio.lower;
    const later = () => document.createElement("fault-walk").seek(3).then((state) => state.step + 1);
    console.log(run.cost, wrong, engine.solve("graph=petersen").overhead.value);`,
  );
  const tsc = fromTop("web/node_modules/.bin/tsc");
  runIn(project, tsc, "--strict", "--module", "node16", "--target", "es2022", "use.ts");
  assert.equal(runIn(project, "node", "use.js"), "22 22/13 18/11");
});

test("its command serves the playground, where the element and the engine work", async () => {
  assert.match(runIn(project, "npx", "--no", "--", "faultwalk", "--help"), /Usage: faultwalk/);
  const server = spawn(join(project, "node_modules/.bin/faultwalk"), ["0"]);
  const browser = await launch();
  try {
    const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, "data"));
    const page = await browser.newPage();
    await page.goto(`${address}#graph=complete:5`);
    await page.addScriptTag({ url: "faultwalk-embed.js" });
    const found = await page.evaluate(async () => {
      await window.faultwalk.ready;
      const engine = await (await import(`${location.origin}/faultwalk.mjs`)).default();
      const element = document.createElement("fault-walk");
      element.setAttribute("scenario", "graph=ring:12&faults=10-11");
      document.body.prepend(element);
      const { position } = await element.seek(1);
      const { value } = engine.overhead(location.href).overhead;
      return [window.faultwalk.state().edges, value, position, window.RevealFaultwalk().id];
    });
    assert.deepEqual(found, [10, "3/2", 12, "faultwalk"]);
  } finally {
    server.kill();
    await browser.close();
  }
});

test("the documented way to bundle the element gives it its page", async () => {
  const doc = readFileSync(fromTop("docs/embedding.md"), "utf8");
  const [, flag, source] = /With esbuild and `(.*?)`:\s+```js\n(.*?)```/s.exec(doc);
  write("talk.js", source);
  write(
    "index.html",
    '<fault-walk scenario="graph=line:3"></fault-walk><script src="all.js"></script>',
  );
  const esbuild = fromTop("web/node_modules/.bin/esbuild");
  runIn(project, esbuild, "talk.js", "--bundle", "--minify", flag, "--outfile=all.js");
  const browser = await launch();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(join(project, "index.html")).href);
    assert.equal((await page.$eval("fault-walk", (walk) => walk.getState())).cost, 2);
  } finally {
    await browser.close();
  }
});

test("both manifests describe one package, whose engine carries its libraries' notices", () => {
  const [top, web] = ["package.json", "web/package.json"].map((file) => ({
    ...JSON.parse(readFileSync(fromTop(file))),
    scripts: null,
    devDependencies: null,
  }));
  assert.deepEqual(top, web);
  const engine = readFileSync(join(project, "node_modules/faultwalk/dist/faultwalk.mjs"), "utf8");
  assert.match(
    engine,
    /^\/\*!.*Niels Lohmann.*Marcin Kalicinski.*Emscripten authors.*XZ Embedded/s,
  );
});

test("a git URL gives the same files, though cloned with CRLF into a folder with an odd name", async () => {
  const scratch = scratchFolder();
  const url = `git+${pathToFileURL(makeRepository(join(scratch, "repository")))}`;
  const cwd = join(scratch, "project");
  mkdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), "{}");
  const env = {
    // npm clones and builds in its cache.
    npm_config_cache: join(scratch, "faultwalk (1) & Ann's [copy"),
    XDG_CACHE_HOME: scratch,
    GIT_CONFIG_COUNT: "1",
    GIT_CONFIG_KEY_0: "core.autocrlf",
    GIT_CONFIG_VALUE_0: "true",
    FAULTWALK_IMGUI_DIR: libraryFolders().imgui,
  };
  const manual = readFileSync(fromTop("docs/reference.md"), "utf8");
  const install = [
    .../`npm (install.*?) git\+URL`/.exec(manual)[1].split(" "),
    "--no-audit",
    "--no-fund",
    url,
  ];
  const newerNode = process.env.FAULTWALK_NEWER_NODE;
  if (newerNode) {
    const tools = join(scratch, "npm");
    runIn(scratch, "npm", "install", "--no-audit", "--no-fund", "--prefix", tools, NEWER_NPM);
    env.PATH = [join(tools, "node_modules/.bin"), join(newerNode, "bin"), process.env.PATH].join(
      ":",
    );
  }
  runIn({ cwd, env }, "npm", ...install);
  const [fromGit, fromTarball] = [cwd, project].map((it) => join(it, "node_modules/faultwalk"));
  const filesOf = (folder) => runIn(folder, "find", ".", "-type", "f").split("\n").sort();
  assert.deepEqual(filesOf(fromGit), filesOf(fromTarball));
  for (const file of filesOf(fromGit).filter((name) => name !== "./package.json")) {
    // Clang 14 orders some exception handlers by chance, so the packed binaries are run instead.
    const text = (folder) => readFileSync(join(folder, file), "latin1").replace(PACKED, "");
    assert.ok(text(fromGit) === text(fromTarball), file);
  }

  const address = (file) => pathToFileURL(join(fromGit, "dist", file)).href;
  const engine = await (await import(address("faultwalk.mjs"))).default();
  assert.equal(engine.solve("graph=petersen").overhead.value, "18/11");
  const browser = await launch();
  try {
    assert.equal((await state(await open(browser, address("index.html")))).cost, 22);
  } finally {
    await browser.close();
  }
});
