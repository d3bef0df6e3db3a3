// Exported TikZ and Beamer, compiled by pdflatex and read back.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { AGENT, FAULT, RIVAL, compileTex, difference, shareOf } from "../support/documents.mjs";
import { NAMED, engine, exported, folder, rowsOf, textOf } from "../support/files.mjs";
import { faultwalk, faultwalkJson } from "../support/product.mjs";

const RING = "graph=ring:12&faults=10-11";

test("TikZ compiles to one page with the picture, a race, the pseudocode and a chart", () => {
  const link = `${RING}&race=dfs&step=end&code=1&chart=heat&ports=1`;
  const { pages, render } = compileTex(exported(link, "race.tex"));
  assert.equal(pages.length, 1);
  assert.match(pages[0], /Ring: done in 22 steps/);
  const picture = render(1, 1920);
  assert.ok(Math.abs(picture.height - 1080) <= 1);
  for (const colour of [AGENT, RIVAL, FAULT]) assert.ok(shareOf(picture, colour) > 1e-4);
});

test("TikZ has every symbol of the charts and of the trap", () => {
  for (const [link, part, words] of [
    ["chart=onefault", "chart", /Knowing of exactly one fault/],
    ["chart=gap", "chart", /bound over Ring’s overhead, R\(n\)/],
    ["graph=complete:5&free=1-2,2-3,3-4,3-5,1-4&step=end&diagram=1&theme=dark", "slide", /Cost/],
  ]) {
    const path = exported(link, "symbols.tex", "--part", part);
    assert.doesNotMatch(readFileSync(path, "utf8"), /\?/);
    assert.match(compileTex(path).pages.join(), words);
  }
});

test("Beamer has an overlay for each step, with that step's sentence alone", () => {
  const link = "graph=petersen&faults=1-2,4-5,6-8,7-9";
  const { pages } = compileTex(exported(link, "walk.tex", "--beamer"));
  const letters = (text) => text.normalize("NFKD").replace(/\W/g, "");
  const sentences = rowsOf(textOf(link, "walk.csv"))
    .slice(1)
    .map((row) => letters(row.split(",").slice(5).join()));
  assert.equal(pages.length, faultwalkJson("run", link).cost + 1);
  for (const [step, page] of pages.entries()) {
    const shown = sentences.filter((sentence) => letters(page).includes(sentence));
    assert.deepEqual(shown, [sentences[step]]);
  }
});

test("Beamer's handout and transparency have the last step alone", () => {
  const path = exported("graph=ring:6&faults=4-5&code=1", "modes.tex", "--beamer");
  const slides = readFileSync(path, "utf8");
  const { pages, render } = compileTex(path);
  const last = render(pages.length, 960);
  for (const mode of ["handout", "trans"]) {
    writeFileSync(path, slides.replace("aspectratio=169", `$&,${mode}`));
    const printed = compileTex(path);
    assert.deepEqual(printed.pages, [pages.at(-1)], mode);
    assert.equal(difference(printed.render(1, 960), last), 0, mode);
  }
});

test("the largest Beamer frame that is not refused fits in pdflatex's memory", () => {
  const link = "graph=torus:12x12&race=nearest&code=1";
  const refusal = faultwalk("export", link, "--beamer", "-o", join(folder, "large.tex")).stderr;
  const [, steps] = /at most (\d+) steps/.exec(refusal);
  const path = exported(`${link}&loop=0-${steps}`, "large.tex", "--beamer");
  // Each overlay reads the whole frame, so a few of them take as much memory as all.
  writeFileSync(path, readFileSync(path, "utf8").replace("\\begin{frame}", "$&<1-6>"));
  assert.equal(compileTex(path).pages.length, 6);
});

test("names stay text in TikZ", () => {
  const [page] = compileTex(exported(NAMED, "map.tex")).pages;
  for (const piece of ["50% & $y", "a##b", "=1+1", "</b>"])
    assert.ok(page.replaceAll(" ", "").includes(piece.replaceAll(" ", "")), `${piece} in ${page}`);
});

test("TikZ compiles with names in any script", () => {
  const { link } = engine.importGraph("Ωμέγα,Москва\nМосква,東京 😀\n東京 😀,Wałęsa x₁");
  const [page] = compileTex(exported(link, "scripts.tex")).pages;
  assert.match(page, /esa x/);
});

test("TikZ sets a French caption, subscripts and primes", () => {
  const caption = "«\u00a0L’agent hésite\u202f: 50 % & \\end{document}\u00a0» — œ, ½, 1°, x ∈ V";
  const link = "graph=ring:4&names=w~_1,w~_n,u~p,u~p~p&versus=2-3&mark=1-2,3&step=end";
  const path = exported(link, "french.tex", "--caption", caption);
  assert.doesNotMatch(readFileSync(path, "utf8"), /\?/);
  const [page] = compileTex(path).pages;
  assert.match(page.replace(/\s/g, ""), /L’agenth.*site:50%&\\end\{document\}/);
});
