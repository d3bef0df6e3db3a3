import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { compileTex, scratchFolder } from "../support/documents.mjs";
import { runIn } from "../support/outside.mjs";
import { faultwalk, faultwalkJson, fromTop, loadEngine } from "../support/product.mjs";

const engine = await loadEngine();
const folder = scratchFolder();
const python = existsSync("/usr/bin/python3") ? "/usr/bin/python3" : "python3";
const networkx = (...args) =>
  JSON.parse(runIn(folder, python, fromTop("tests/support/networkx_files.py"), ...args));

function imported(path) {
  const result = faultwalkJson("import", path);
  assert.deepEqual(engine.importGraph(readFileSync(path)), result, path);
  return result;
}

function exported(link, name) {
  faultwalkJson("export", link, "-o", join(folder, name));
  return join(folder, name);
}

const edgesOf = (link) =>
  [...readFileSync(exported(link, "edges.dot"), "utf8").matchAll(/(\d+) -- (\d+)/g)].map(
    ([, u, v]) => [u - 1, v - 1],
  );

test("files by NetworkX, Graphviz and nauty import as the graph that they were made from", () => {
  for (const { base, edges } of networkx("write", folder)) {
    runIn(folder, "nauty-copyg", "-qsx", `${base}.g6`, `${base}.nauty`);
    runIn(folder, "nauty-listg", "-qal0", `${base}.g6`, `${base}.matrix`);
    runIn(folder, "nauty-listg", "-qb", `${base}.g6`, `${base}.dimacs`);
    runIn(folder, "nauty-listg", "-qH", `${base}.g6`, `${base}.hcp`);
    writeFileSync(`${base}.gv`, `graph { ${edges.map((edge) => edge.join("--")).join(";")} }`);
    runIn(folder, "neato", "-Tdot", `${base}.gv`, "-o", `${base}.dot`);
    for (const kind of "edgelist csv adjlist gml graphml g6 s6 json nauty matrix dimacs hcp dot".split(
      " ",
    )) {
      const { link, warnings } = imported(`${base}.${kind}`);
      // nauty's HCP has each edge twice.
      const expected = kind === "hcp" ? [`Dropped ${edges.length} repeated edges.`] : [];
      assert.deepEqual([edgesOf(link), warnings], [edges, expected], `${base}.${kind}`);
      assert.equal(link.includes("&at="), kind === "dot");
    }
  }
});

const NAMES = ['<b>"x"</b>', "50% & $y_1$", "a##b", "=1+1", "Łódź &amp; \\N"];
const NAMED = engine.importGraph(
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

test("Graphviz and NetworkX read the exports, which import back unchanged", () => {
  assert.match(NAMED, /start=2&faults=1-3&.*names=.*at=/);
  const [dot, graphml, g6] = ["map.dot", "map.graphml", "map.g6"].map((name) =>
    exported(NAMED, name),
  );
  for (const path of [dot, graphml])
    assert.deepEqual(
      [imported(path).link, imported(path).labels, imported(path).warnings],
      [NAMED, NAMES, []],
    );
  assert.deepEqual(edgesOf(imported(g6).link), edgesOf(NAMED));
  assert.equal(networkx("read", g6).edges.length, 5);

  const drawn = JSON.parse(runIn(folder, "dot", "-Tjson", dot));
  assert.deepEqual(
    drawn.objects.map((node) => node._ldraw_.find(({ op }) => op === "T").text),
    NAMES,
  );
  assert.equal(drawn.edges.filter((edge) => edge.faulty === "true").length, 1);
  const { nodes, edges } = networkx("read", graphml);
  assert.deepEqual(
    nodes.map(({ label }) => label),
    NAMES,
  );
  assert.deepEqual(
    edges.filter(([, , { faulty }]) => faulty),
    [["1", "3", { faulty: true }]],
  );
});

test("names stay text in SVG, TikZ and CSV", () => {
  const textOf = (name) => readFileSync(exported(NAMED, name), "utf8");
  for (const name of NAMES) {
    const escaped = name.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
    assert.ok(textOf("map.svg").includes(`>${escaped}</text>`), name);
  }
  const [page] = compileTex(exported(NAMED, "map.tex")).pages;
  for (const piece of ["50% & $y", "a##b", "=1+1", "</b>"])
    assert.ok(page.replaceAll(" ", "").includes(piece.replaceAll(" ", "")), `${piece} in ${page}`);
  const csv = textOf("walk.csv");
  for (const cell of [',"<b>""x""</b>"', ",50% & $y_1$", ",a##b", ",'=1+1"])
    assert.ok(csv.includes(`${cell}\r\n`), cell);
});

test("TikZ compiles with names in any script", () => {
  const { link } = engine.importGraph("Ωμέγα,Москва\nМосква,東京 😀\n東京 😀,Wałęsa x₁");
  const [page] = compileTex(exported(link, "scripts.tex")).pages;
  assert.match(page, /esa x/);
});

test("the command reads standard input, obeys --format, and refuses as the engine does", () => {
  const input = "1 2 3\n2 3\n3 1\n";
  const run = (...flags) =>
    spawnSync(fromTop("build/native/faultwalk"), ["import", "-", ...flags], {
      input,
      encoding: "utf8",
    });
  assert.equal(run().status, 2);
  assert.throws(() => engine.importGraph(input), { message: run().stderr.trim() });
  assert.match(run("--format", "edges").stderr, /weight of 1 edge/);
  assert.match(run("--format", "Adjacency").stdout, /graph=ring:3/);
  assert.match(run("--format", "xlsx").stderr, /no format “xlsx”; use graphml/);
  assert.match(faultwalk("import", join(folder, "absent")).stderr, /Cannot read .*No such file/);
});

test("files of 5 MB are read or refused within 256 MB of memory and 10 s of processor time", () => {
  const filled = (head, piece, tail = "") =>
    head + piece.repeat(Math.floor(5.2e6 / piece.length)) + tail;
  const group = Array.from({ length: 70 }, (_, i) => i).join(" ");
  const all = Array.from({ length: 101 * 101 }, (_, i) => `${i % 101} ${Math.floor(i / 101)}`);
  for (const [text, outcome] of [
    [filled("", "1 2\n"), /repeated edges/],
    [filled("", "0 "), /not clear which two/],
    [filled("", "1\n"), /only one/],
    [filled("", "1: 2 3\n"), /repeated edges/],
    [filled("", "~"), /1,000 nodes/],
    [filled("graph {", "a--b;", "}"), /repeated edges/],
    [filled("graph {", `{${group}}--{${group}}`, "}"), /repeated edges/],
    [filled("graph [ node [ id 1 ] ", "edge [ source 1 target 1 ] ", "]"), /loops/],
    [filled("<graphml><graph>", "<a/>", "</graph></graphml>"), /no nodes/],
    [filled('{"links": [], "nodes": [1], "x": [', "0,", "0]}"), /line:1/],
    [filled("p edge 2 1\n", "e 1 2\n"), /repeated edges/],
    [filled("", "1-2-", "1"), /repeated edges|Line 1/],
    [filled("", "a - b, "), /repeated edges/],
    [filled("[", "(1,2),", "]"), /repeated edges/],
    [filled("{", "1: [2],", "}"), /repeated edges/],
    [filled("", "["), /Line 1/],
    [filled("", "a="), /Line 1/],
    [all.join("\n"), /5,000 edges/],
  ]) {
    writeFileSync(join(folder, "large"), text);
    const capped = 'ulimit -v 262144 -t 10 && exec "$0" import large';
    const { status, stdout, stderr } = spawnSync(
      "bash",
      ["-c", capped, fromTop("build/native/faultwalk")],
      { cwd: folder, encoding: "utf8" },
    );
    assert.ok(status === 0 || status === 2, `${text.slice(0, 30)}: ${stderr}`);
    assert.match(stdout + stderr, outcome);
  }
});

const samples = process.env.FAULTWALK_GRAPHS;
test(
  "public files have the counts of their SOURCES.tsv",
  { skip: !samples && "FAULTWALK_GRAPHS names no folder" },
  () => {
    const [, ...rows] = readFileSync(join(samples, "SOURCES.tsv"), "utf8").trim().split("\n");
    assert.ok(rows.length > 0);
    for (const [file, , , , , nodes, edges, connected] of rows.map((row) => row.split("\t"))) {
      const result = imported(join(samples, file));
      if (connected === "yes")
        assert.deepEqual([result.nodes, result.edges], [+nodes, +edges], file);
      else
        assert.match(
          result.warnings.join(),
          new RegExp(`largest, which has ${result.nodes} of the ${nodes} nodes`),
          file,
        );
      assert.equal(engine.run(result.link).edges, result.edges);
    }
  },
);
