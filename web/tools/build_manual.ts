// Usage: build_manual.ts BUILD_TREE DIST. Makes DIST/manual from docs/.
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle } from "./bundle";
import { fill, head, siteAddress } from "./html";
import { writeWithInter } from "./inter";
import { navigation, neighbours, readContents } from "./manual/contents";
import { render } from "./manual/markdown";
import { forwardingLinks, MOVED } from "./manual/moved";

const [buildTree = "", dist = ""] = process.argv.slice(2);
const folder = join(dist, "manual");
const site = siteAddress(buildTree) || "../";
const read = (file: string): string => readFileSync(join("../docs", file), "utf8");

const FILES: Record<string, string> = { "icon.svg": "src/page/icon.svg" };

const entries = readContents(read("README.md"));
for (const file of readdirSync("../docs")) {
  if (/\.(png|svg|json)$/.test(file)) FILES[file] = join("../docs", file);
  if (file.endsWith(".md") && !entries.some((entry) => entry.file === file)) {
    throw new Error(`docs/README.md does not list ${file}, so the manual has no place for it`);
  }
}

rmSync(folder, { recursive: true, force: true });
for (const [to, from] of Object.entries(FILES)) cpSync(from, join(folder, to));
writeFileSync(join(folder, "manual.js"), await bundle("src/manual/main.ts"));
writeWithInter(buildTree, join(folder, "manual.css"), await bundle("src/manual/manual.css"));

for (const entry of entries) {
  const { title, sections, html } = render(read(entry.file));
  const page = fill("src/manual/page.html", {
    head: head(`${title} · faultwalk`, entry.description, site),
    navigation: navigation(entries, entry, sections),
    article: html,
    neighbours: neighbours(entries, entry),
  });
  writeFileSync(join(folder, entry.href), page);
}

for (const [name, headings] of Object.entries(MOVED)) {
  const page = fill("src/manual/moved.html", {
    head: head("Moved · faultwalk", "This page is now part of another page of the manual.", site),
    links: forwardingLinks(headings),
  });
  // Writing fails if a page of docs/ has taken the name again.
  writeFileSync(join(folder, name), page, { flag: "wx" });
}
