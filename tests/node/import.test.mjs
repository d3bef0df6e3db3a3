import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { NAMED, NAMES, engine, folder, imported, textOf } from "../support/files.mjs";
import { faultwalk, faultwalkJson, fromTop, readTable } from "../support/product.mjs";

test("names stay text in SVG and CSV", () => {
  for (const name of NAMES) {
    const escaped = name.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
    assert.ok(textOf(NAMED, "map.svg").includes(`>${escaped}</text>`), name);
  }
  const csv = textOf(NAMED, "walk.csv");
  for (const cell of [',"<b>""x""</b>"', ",50% & $y_1$", ",a##b", ",'=1+1"])
    assert.ok(csv.includes(`${cell}\r\n`), cell);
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

/** `need` is "read", "refuse", or else a question will do if one of its readings is right. */
function assertGives(name, file, need, counts) {
  const countsOf = ({ nodes, edges }) => `${nodes}/${edges}`;
  if (need === "refuse") return assert.throws(() => engine.importGraph(file), /Line \d+: /, name);
  let results;
  try {
    results = [engine.importGraph(file)];
  } catch (error) {
    assert.ok(need !== "read" && error.readings, `${name}: ${error.message}`);
    results = error.readings.map(({ options }) => engine.importGraph(file, options));
  }
  assert.ok(results.map(countsOf).includes(counts), `${name}: ${results.map(countsOf).join()}`);
}

const sample = (name) => readFileSync(fromTop(`tests/data/imports/${name}`));

test("what people paste and tools print gives its graph, or a question that offers it", () => {
  const [, ...rows] = String(sample("EXPECTED.tsv")).trim().split("\n");
  assert.equal(rows.length, readdirSync(fromTop("tests/data/imports")).length - 1);
  for (const [name, nodes, edges, need] of rows.map((row) => row.split("\t")))
    assertGives(name, sample(name), need, `${nodes}/${edges}`);
  const [, ...cases] = readFileSync(fromTop("tests/data/import_cases.txt"), "utf8").split(/^=== /m);
  assert.ok(cases.length > 0);
  for (const [, need, counts, name, text] of cases.map((all) =>
    /(\w+) (\S+) (.*?)\n(.*)/s.exec(all),
  )) {
    assertGives(name, text, need, counts);
    assertGives(`${name}, from Windows`, `\ufeff${text.replaceAll("\n", "\r\n")}`, need, counts);
  }
});

test("a file that passes for another kind is read, doubted aloud, or refused by name", () => {
  const rows = readTable("lookalikes/EXPECTED.tsv");
  assert.equal(rows.length, readdirSync(fromTop("tests/data/lookalikes")).length - 1);
  for (const { file, nodes, edges, need } of rows) {
    const path = fromTop(`tests/data/lookalikes/${file}`);
    const { status, stdout, stderr } = faultwalk("import", path, "--json");
    if (need.startsWith("name ")) assert.ok(status === 2 && stderr.includes(need.slice(5)), file);
    else assert.ok(status === 0 || (status === 2 && need === "doubt"), file);
    if (status === 2) continue;
    const result = JSON.parse(stdout);
    assert.ok(result.doubtful && stderr.startsWith(result.reading), file);
    if (need === "doubt") continue;
    const flags = need === "offer" ? /\): (--.*)/.exec(stderr)[1].split(" ") : [];
    const taken = faultwalkJson("import", path, ...flags);
    assert.deepEqual([taken.nodes, taken.edges], [+nodes, +edges], file);
  }
  assert.equal(faultwalk("import", fromTop("tests/data/imports/gml-list-a.gml")).stderr, "");
});

test("the advice for TNTP can be followed", () => {
  const lines = readFileSync(fromTop("tests/data/lookalikes/tntp.tntp"), "utf8").split("\n");
  assert.match(engine.importGraph(lines.slice(7).join("\n")).link, /graph=ring:4/);
});

test("a question names the flag of each reading, and the command and the engine obey them alike", () => {
  for (const name of [
    "big-for-none-a.txt",
    "gephi-rows-a.csv",
    "leading-zeros-a.csv",
    "nauty-dreadnaut.txt",
  ]) {
    const path = fromTop(`tests/data/imports/${name}`);
    const { status, stderr } = faultwalk("import", path);
    assert.equal(status, 2);
    const offered = [...stderr.matchAll(/\): (--.*)/g)].map(([, flags]) =>
      faultwalkJson("import", path, ...flags.split(" ")),
    );
    assert.throws(
      () => engine.importGraph(sample(name)),
      ({ message, readings }) => {
        assert.equal(message, stderr.trim());
        assert.deepEqual(
          readings.map(({ options }) => engine.importGraph(sample(name), options)),
          offered,
        );
        return true;
      },
    );
  }
});

test("the header, the columns, the component and the graph can be chosen", () => {
  const labels = (text, options) => engine.importGraph(text, options).labels.join("");
  assert.equal(labels("a,b\nb,c\nc,d", { header: 1 }), "bcd");
  assert.equal(labels("from,to\nto,c", { header: 0 }), "fromtoc");
  assert.equal(labels("from,to,Via\na,b,x\nb,c,y\nb,d,x", { columns: ["via", 1] }), "xayb");
  assert.equal(labels("a-b, b-c, x-y", { component: 2 }), "xy");
  for (const two of [
    "graph { a -- b } graph { x -- y }",
    'graph [ node [ id 1 ] ] graph [ node [ id "x" ] node [ id "y" ] edge [ source "x" target "y" ] ]',
    "<graphml><graph/><graph><node id='x'/><node id='y'/><edge source='x' target='y'/></graph></graphml>",
    '[{"links": [[1, 2]]}, {"links": [["x", "y"]]}]',
    "*Vertices 1\n*Network b\n*Vertices 2\n1 x\n2 y\n*Edges\n1 2",
    ",a,b\na,0,1\nb,1,0\n\n,x,y\nx,0,1\ny,1,0",
    "x: a\na: x\n\nx: y\ny: x",
  ]) {
    assert.equal(labels(two, { graph: 2 }), "xy", two);
    assert.throws(() => labels(two, { graph: 3 }), /no graph 3; the file has 2/);
  }
  assert.equal(labels("Bw\nA_", { graph: 2 }), "12");
  for (const [options, message] of [
    [{ component: 2 }, /no component 2; the graph has 1/],
    [{ columns: ["from", "via"] }, /no column “via”/],
    [{ columns: [1] }, /--columns takes two/],
    [{ header: 9 }, /no line 9/],
    [{ graph: 0 }, /--graph takes a whole number from 1/],
  ])
    assert.throws(() => labels("from,to\na,b", options), message);
});

test("names and places are kept, and an HTML label gives its text", () => {
  assert.deepEqual(engine.importGraph(sample("html-label-a.dot")).labels, [
    "x1",
    "Birch",
    "c",
    "d",
  ]);
  const [a, b] = ["id='a' label='Ash'", "id='b' label='Elm'"];
  // In each, Ash is to the left of Elm, and above it.
  for (const text of [
    `<gexf><graph><nodes><node ${a}><viz:position x='0' y='5'/></node><node ${b}><viz:position x='5' y='0'/></node></nodes><edges><edge source='a' target='b'/></edges></graph></gexf>`,
    "<graphml><graph><node id='a' mainText='Ash' positionX='0' positionY='0'/><node id='b' mainText='Elm' positionX='5' positionY='5'/><edge source='a' target='b'/></graph></graphml>",
    '*Vertices 2\n1 "Ash" 0.1 0.1\n2 Elm 0.9 0.9\n*Edges\n1 2',
    '[{"data": {"id": "a", "name": "Ash"}, "position": {"x": 0, "y": 0}}, {"data": {"id": "b", "name": "Elm"}, "position": {"x": 5, "y": 5}}, {"data": {"source": "a", "target": "b"}}]',
    "\\node (a) at (0, 5) {Ash};\n\\node (b) at (5, 0) {Elm};\n\\draw (a) -- (b);",
  ])
    assert.match(engine.importGraph(text).link, /names=Ash,Elm&at=70,70;930,930/, text);
  assert.match(engine.importGraph("from,to,minutes\na,b,5").warnings[0], /weight of 1 edge/);
});

test("the help, the page's dialog and the manual offer the formats of the engine's table", () => {
  const namesIn = (list) => list.trim().split(/,\s+|\s+or\s+/);
  const refusal = faultwalk("import", fromTop("LICENSE"), "--format", "none").stderr;
  const known = namesIn(/; use (.*)\./.exec(refusal)[1]);
  const inHelp = namesIn(/--format FORMAT([^(]*)/.exec(faultwalk("import", "--help").stdout)[1]);
  assert.deepEqual([...inHelp].sort(), known.sort());
  assert.equal(inHelp[0], "edges");

  const read = (path) => readFileSync(fromTop(path), "utf8");
  const [dialog] = /<select id="import-format">.*?<\/select>/s.exec(read("dist/index.html"));
  assert.deepEqual(
    [...dialog.matchAll(/value="([\w-]+)">/g)].map((found) => found[1]),
    // The choice "graph6 or sparse6" reads both.
    inHelp.filter((name) => name !== "sparse6"),
  );
  const rows = read("docs/graphs.md")
    .match(/^\| `.*?` \|/gm)
    .join();
  for (const name of known) assert.ok(rows.includes(`\`${name}\``), name);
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
    [filled("a\nb\n#\n", "a b\n"), /repeated edges/],
    [filled("", "G.add_edge(1, 2)\n"), /repeated edges/],
    [filled("", "a b c\nd e f\nd g c\n"), /name the format/],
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
