// The links of the site, and of the Markdown as a code host shows it.
import assert from "node:assert/strict";
import { existsSync, readFileSync, readdirSync } from "node:fs";
import test from "node:test";
import { pathToFileURL } from "node:url";
import { fromTop, loadEngine, readTable } from "../support/product.mjs";

const engine = await loadEngine();
const read = (file) => readFileSync(file, "utf8");
const filesIn = (folder, ending) =>
  readdirSync(fromTop(folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => pathToFileURL(fromTop(`${folder}/${name}`)));
const captures = (text, pattern) => [...text.matchAll(pattern)].map((found) => found[1]);

const SITE = pathToFileURL(fromTop("dist/")).href;
const PAGES = ["", "/manual", "/lecture", "/lecture/faultwalk"].flatMap((folder) =>
  filesIn(`dist${folder}`, ".html"),
);
const MARKDOWN = [...filesIn(".", ".md"), ...filesIn("docs", ".md")];
const markupOf = (page) => read(page).replace(/(<script[^>]*>).*?<\/script>/gs, "$1");
const proseOf = (file) => read(file).replace(/```.*?```|`[^`\n]*\]\([^`\n]*`/gs, "");

/** `link` must lead to a file, and there to a heading or a scenario. Gives that file. */
function follow(link, from, pageWithHeadings = (file) => file) {
  const target = new URL(link.replaceAll("&amp;", "&"), from);
  const [fragment, where] = [decodeURIComponent(target.hash.slice(1)), `${link} in ${from}`];
  target.hash = "";
  assert.ok(existsSync(target), where);
  if (fragment.startsWith("lesson=")) {
    assert.equal(
      filesIn("src/features/lessons/content", `-${fragment.slice(7)}.json`).length,
      1,
      where,
    );
  } else if (fragment.includes("=")) {
    assert.deepEqual(engine.run(fragment).notices, [], where);
  } else if (fragment) {
    assert.ok(read(pageWithHeadings(target)).includes(` id="${fragment}"`), where);
  }
  return target;
}

const isInner = (link) => !/^(https|data):/.test(link);

test("no link in the site is dead, or leaves its folder, or needs a server's index", () => {
  let count = 0;
  for (const page of [...PAGES, ...filesIn("dist/manual", ".css")]) {
    const pattern = /(?: href="| src="|"og:image" content="|url\("?)([^")]+)/g;
    for (const link of captures(markupOf(page), pattern).filter(isInner)) {
      const { href } = follow(link, page);
      assert.ok(href.startsWith(SITE) && /\.\w+$/.test(href), `${link} in ${page}`);
      ++count;
    }
  }
  assert.ok(count > 1000, `${count} links`);
});

test("no link in the Markdown is dead, or leads to what only a build makes", () => {
  // The manual's headings have the anchors that a code host gives them.
  const built = ({ href }) => new URL(href.replace(/.*\/(.+)\.md$/, "manual/$1.html"), SITE);
  const links = MARKDOWN.flatMap((file) =>
    captures(proseOf(file), /\]\(([^)\s]+)\)/g)
      .filter(isInner)
      .map((link) => follow(link, file, built).href),
  );
  assert.ok(links.length > 150, `${links.length} links`);
  const made = [SITE, pathToFileURL(fromTop("build/")).href];
  assert.deepEqual(
    links.filter((href) => made.some((folder) => href.startsWith(folder))),
    [],
  );
});

test("each released page of the manual is still there, and a merged one knows its headings", () => {
  const released = readTable("released_manual.tsv");
  assert.equal(released.length, 29);
  for (const { page, headings } of released) {
    follow(`manual/${page}`, SITE);
    for (const heading of headings?.split(" ") ?? []) follow(`manual/${page}#${heading}`, SITE);
  }
});

test("the manual has at most 24 pages and 31,000 words", () => {
  const pages = filesIn("docs", ".md").map(read);
  const words = pages.join(" ").match(/\S+/g).length;
  assert.ok(pages.length <= 24 && words <= 31_000, `${pages.length} pages, ${words} words`);
});

test("each page has a title, a description, an icon and a preview picture", () => {
  assert.ok(PAGES.length > 20);
  for (const page of PAGES) {
    const parts = [/<title>\w/, /name="description" content=".{20}/, /rel="icon"/, /"og:image"/];
    for (const part of parts) assert.match(markupOf(page), part, page.href);
  }
});

test("the theory, the findings and the guide have figures, whose captions are true", () => {
  const figure = /<fault-walk scenario="(.+?)".*?<figcaption>(.*?)<\/figcaption>/gs;
  let checked = 0;
  for (const name of ["index", "theory", "findings", "guide", "kites", "cautious"]) {
    const figures = [...read(fromTop(`dist/manual/${name}.html`)).matchAll(figure)];
    assert.ok(figures.length > 0, name);
    for (const [, link, caption] of figures) {
      const stated = /pays\s(\d+)\sagainst\s(\d+)/.exec(caption);
      if (!stated) continue;
      const { cost, optimum } = engine.run(link);
      assert.deepEqual([cost, optimum.value], stated.slice(1).map(Number), link);
      ++checked;
    }
  }
  assert.ok(checked >= 10, `${checked} captions`);
});
