// Usage: build_lecture.ts BUILD_TREE DIST. Makes DIST/lecture, a folder that needs no network.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { head, siteAddress } from "./html";

const [buildTree = "", dist = ""] = process.argv.slice(2);
const folder = join(dist, "lecture");

const FILES: Record<string, string> = {
  ".": "examples/lecture",
  "faultwalk/faultwalk-embed.js": join(dist, "faultwalk-embed.js"),
  "reveal/reveal.js": "node_modules/reveal.js/dist/reveal.js",
  "reveal/reveal.css": "node_modules/reveal.js/dist/reveal.css",
  "reveal/notes.js": "node_modules/reveal.js/dist/plugin/notes.js",
  "reveal/LICENSE": "node_modules/reveal.js/LICENSE",
  "inter/regular.ttf": join(buildTree, "regular.ttf"),
  "inter/bold.ttf": join(buildTree, "bold.ttf"),
  "inter/LICENSE": "node_modules/inter-ui/LICENSE.txt",
};

rmSync(folder, { recursive: true, force: true });
for (const [to, from] of Object.entries(FILES)) cpSync(from, join(folder, to), { recursive: true });

const description =
  "A lecture on exploring a network with broken links, with walks to step through.";
const site = siteAddress(buildTree) || "../";
writeFileSync(
  join(folder, "index.html"),
  readFileSync("examples/lecture/index.html", "utf8").replace(
    /<title>(.*)<\/title>/,
    (_, title: string) => head(title, description, site),
  ),
);
// This copy of the page lies two folders below the manual's.
writeFileSync(
  join(folder, "faultwalk/index.html"),
  readFileSync(join(dist, "index.html"), "utf8").replaceAll('="manual/', '="../../manual/'),
);
