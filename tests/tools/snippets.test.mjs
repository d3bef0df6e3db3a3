// The snippets of the Share dialog, each pasted into its tool's stock project.
import assert from "node:assert/strict";
import { appendFileSync, cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import test, { after } from "node:test";
import { pathToFileURL } from "node:url";
import { SLIDE, SOFTWARE_GL, launch, withPage } from "../support/browser.mjs";
import { scratchFolder } from "../support/documents.mjs";
import {
  atStep,
  clickIn,
  frameOf,
  serve,
  showsPicture,
  standsAt,
  until,
  withHost,
} from "../support/host.mjs";
import { runIn } from "../support/outside.mjs";
import { fromTop } from "../support/product.mjs";
import { share, snippetFor } from "../support/share.mjs";

const PACKAGES = fromTop("tests/tools/slide_tools/node_modules");
const { FAULTWALK_QUARTO, FAULTWALK_MDBOOK, FAULTWALK_NEWER_NODE } = process.env;
const NODE = FAULTWALK_NEWER_NODE ? join(FAULTWALK_NEWER_NODE, "bin/node") : process.execPath;
const nodeVersion = parseInt(runIn(PACKAGES, NODE, "--print", "process.versions.node"));

// Stock projects ask the web for typefaces and pictures.
const OFFLINE = "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1";
const browser = await launch([...SOFTWARE_GL, OFFLINE]);
after(() => browser.close());

/** The walk has 2 steps. The page is on another origin than the decks, as a public one is. */
const ADDRESS = `${await serve(fromTop("dist"))}#graph=line:4&faults=3-4`;
const SCREEN = { ...SLIDE, reducedMotion: "reduce" };

const snippets = {};
await withPage(browser, ADDRESS, SLIDE, async (page) => {
  await share(page, "Embed");
  for (const tool of ["reveal.js", "Quarto", "Marp", "Slidev"]) {
    snippets[tool] = await snippetFor(page, tool);
  }
});

/** Puts `text` before the first match of `place` in a file. */
function paste(file, place, text) {
  const before = readFileSync(file, "utf8");
  const at = before.search(place);
  assert.ok(at >= 0, `${file} has no ${place}`);
  writeFileSync(file, before.slice(0, at) + text + before.slice(at));
}

/** From the slide before the walk's: the clicker takes each step, and then turns the slide. */
async function clickThrough(page, isOnNextSlide) {
  const walkIsAt = (step) =>
    until(page, (wanted) => document.querySelector("fault-walk")?.state?.step === wanted, step);
  await page.keyboard.press("PageDown");
  await walkIsAt(0);
  const frame = await frameOf(page, "fault-walk iframe");
  const walk = page.locator("fault-walk").first();
  // This waits until the slide has stopped moving.
  await walk.hover();
  const { y, height } = await walk.boundingBox();
  assert.ok(height > 300 && y >= 0 && y + height <= 540, `it fills ${y} to ${y + height}`);
  await page.keyboard.press("PageDown");
  await walkIsAt(1);
  await showsPicture(page);
  // From here on, the keys go to the frame.
  await clickIn(frame, "button:back");
  await walkIsAt(0);
  for (const step of [1, 2]) {
    await page.keyboard.press("PageDown");
    await walkIsAt(step);
  }
  assert.equal(await page.evaluate(isOnNextSlide), false);
  await page.keyboard.press("PageDown");
  await until(page, isOnNextSlide);
}

const onThirdSlide = () => window.Reveal.getIndices().h === 2;

const MARKDOWN_SLIDE = `<section data-markdown><textarea data-template>
## From Markdown
Note: For the speaker
</textarea></section>`;

for (const version of [5, 6]) {
  test(`reveal.js ${version} steps the walk, and keeps its Markdown, notes and settings`, async () => {
    const folder = scratchFolder();
    cpSync(join(PACKAGES, `reveal-${version}`), folder, { recursive: true });
    const slides = snippets["reveal.js"] + MARKDOWN_SLIDE + snippets["reveal.js"];
    paste(join(folder, "index.html"), /<section>Slide 2/, slides);
    const site = await serve(folder);
    const body = async (page) => {
      await standsAt(page, { slide: 0 });
      await clickThrough(page, onThirdSlide);
      assert.equal(await page.textContent(".present h2"), "From Markdown");
      await until(page, () => location.hash === "#/2");

      const [notes] = await Promise.all([page.waitForEvent("popup"), page.keyboard.press("s")]);
      await notes.getByText("For the speaker").waitFor();
      const copy = await (await notes.waitForSelector("#current-slide iframe")).contentFrame();
      await standsAt(copy, { slide: 2 });
      for (const step of [0, 1]) {
        await page.keyboard.press("PageDown");
        await standsAt(copy, { slide: 3, step });
      }
      await notes.close();

      await until(page, () => location.hash === "#/3/0/0");
      await page.reload();
      await standsAt(page, { slide: 3, fragments: 1, step: 1 });

      await page.goto(`${site}?print-pdf`);
      await page
        .getByAltText(/last one it had to visit/)
        .nth(1)
        .waitFor();
    };
    await withHost(browser, site, body, SCREEN);
  });
}

const noQuarto = !FAULTWALK_QUARTO && "FAULTWALK_QUARTO names no micromamba environment";

for (const flags of [[], ["-M", "embed-resources:true"]]) {
  test(["Quarto steps the walk", ...flags].join(" "), { skip: noQuarto }, () => {
    const folder = scratchFolder();
    const talk = `---\ntitle: Talk\nformat: revealjs\n---\n\n## Walk\n\n${snippets.Quarto}\n\n## End\n`;
    writeFileSync(join(folder, "talk.qmd"), talk);
    const quarto = ["micromamba", "run", "-p", FAULTWALK_QUARTO, "quarto"];
    runIn(folder, ...quarto, "render", "talk.qmd", ...flags);
    const body = async (page) => {
      await standsAt(page, { slide: 0 });
      await clickThrough(page, onThirdSlide);
      await page.keyboard.press("PageUp");
      await standsAt(page, { slide: 1, fragments: 2, step: 2 });
    };
    return withHost(browser, pathToFileURL(join(folder, "talk.html")).href, body, SCREEN);
  });
}

test("Marp steps the walk, with the flag that the dialog names", () => {
  const folder = scratchFolder();
  const talk = `---\nmarp: true\n---\n\n# Talk\n\n---\n\n## Walk\n\n${snippets.Marp}\n\n---\n\n## End\n`;
  writeFileSync(join(folder, "talk.md"), talk);
  runIn(folder, NODE, join(PACKAGES, ".bin/marp"), "--no-stdin", "--html", "talk.md");
  const body = async (page) => {
    await page.waitForSelector(".bespoke-marp-active");
    await clickThrough(page, () => location.hash === "#3");
  };
  return withHost(browser, pathToFileURL(join(folder, "talk.html")).href, body, SCREEN);
});

test("Slidev steps the walk", { skip: nodeVersion < 22 && "it needs a newer Node" }, async () => {
  const folder = scratchFolder();
  cpSync(join(PACKAGES, "create-slidev/template"), folder, { recursive: true });
  symlinkSync(PACKAGES, join(folder, "node_modules"));
  const slide = `---\n\n## Walk\n\n${snippets.Slidev}\n\n`;
  paste(join(folder, "slides.md"), /^---\ntransition: fade-out/m, slide);
  runIn(folder, NODE, join(PACKAGES, ".bin/slidev"), "build");
  const site = await serve(join(folder, "dist"));
  const body = async (page) => {
    // Slidev asks to keep the screen awake, and throws when a browser without one refuses.
    await page.addInitScript(() => delete Navigator.prototype.wakeLock);
    await page.goto(site);
    await page.getByRole("heading", { name: "Welcome to Slidev" }).waitFor();
    await clickThrough(page, () => location.pathname === "/3");
  };
  await withHost(browser, "about:blank", body, SCREEN);
});

const noMdbook = !FAULTWALK_MDBOOK && "FAULTWALK_MDBOOK names no micromamba environment";

test("in mdBook, an arrow too many does not turn the chapter", { skip: noMdbook }, async () => {
  const folder = scratchFolder();
  const mdbook = (...args) => runIn(folder, join(FAULTWALK_MDBOOK, "bin/mdbook"), ...args);
  mdbook("init", "--title=Book", "--ignore=none");
  appendFileSync(join(folder, "src/SUMMARY.md"), "- [Chapter 2](./chapter_2.md)\n");
  // Keys reach only a host of the same origin, so the page is a part of the book.
  cpSync(fromTop("dist/index.html"), join(folder, "src/faultwalk/index.html"));
  const site = await serve(join(folder, "book"));
  await withPage(browser, ADDRESS, SLIDE, async (page) => {
    await share(page, "Embed");
    await page.getByLabel("Public address").fill(`${site}faultwalk/`);
    appendFileSync(join(folder, "src/chapter_1.md"), `\n${await snippetFor(page, "HTML")}\n`);
  });
  mdbook("build");
  const body = async (page) => {
    const frame = await frameOf(page, "main iframe");
    await page.locator("main iframe").scrollIntoViewIfNeeded();
    await clickIn(frame, "button:next");
    for (const key of ["ArrowRight", "ArrowRight", "ArrowRight", "Home"]) {
      await page.keyboard.press(key);
    }
    await atStep(frame, 0);
    assert.equal(await page.textContent("main h1"), "Chapter 1");
    await page.click("main h1");
    await page.keyboard.press("ArrowRight");
    await page.waitForURL(/chapter_2/);
  };
  await withHost(browser, `${site}chapter_1.html`, body, {
    viewport: { width: 1000, height: 800 },
  });
});
