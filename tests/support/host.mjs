// Pages and decks that embed the built page, written to a folder of their own.
import assert from "node:assert/strict";
import { once } from "node:events";
import { cpSync, mkdtempSync, readFile, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { PNG } from "pngjs";
import { recordRequests } from "./idle.mjs";
import { fromTop } from "./product.mjs";
import { PATIENCE_MS, eventually } from "./wait.mjs";

/** Ring walks 22 steps here. */
export const RING = "graph=ring:12&faults=10-11";
/** Depth-first search walks 2 steps here. */
export const SHORT = "graph=line:3";
/** Small, and without motion, so that the software renderer has little to paint. */
export const ROOM = { viewport: { width: 640, height: 360 }, reducedMotion: "reduce" };
export const SCRIPT = '<script src="faultwalk/faultwalk-embed.js"></script>';

/** A copy of the example lecture, so that a host finds faultwalk/ and reveal/ beside it. */
export const FOLDER = mkdtempSync(join(tmpdir(), "faultwalk-host-"));
cpSync(fromTop("dist/lecture"), FOLDER, { recursive: true });
process.on("exit", () => rmSync(FOLDER, { recursive: true, force: true }));
export const LECTURE = pathToFileURL(join(FOLDER, "index.html")).href;

/** Writes a page, and gives its address. */
export function host(html) {
  const file = join(FOLDER, "host.html");
  writeFileSync(file, `<!doctype html><meta charset="utf-8"><body style="margin:0">${html}`);
  return pathToFileURL(file).href;
}

export const iframe = (link, attributes = "") =>
  `<iframe src="faultwalk/index.html#embed=1&${link}" width="480" height="270" frameborder="0" ${attributes}></iframe>`;

/** Writes a reveal.js deck, and gives its address. */
export const deck = (slides, plugins = "RevealNotes, RevealFaultwalk") =>
  host(`<link rel="stylesheet" href="reveal/reveal.css">
    <div class="reveal"><div class="slides">
    ${slides.map((slide) => `<section>${slide}</section>`).join("")}</div></div>
    <script src="reveal/reveal.js"></script><script src="reveal/notes.js"></script>
    ${plugins.includes("Faultwalk") ? SCRIPT : ""}
    <script>Reveal.initialize({ width: 480, height: 280, hash: true, transition: "none",
      plugins: [${plugins}] })</script>`);

const TYPES = { html: "text/html", js: "text/javascript", css: "text/css", svg: "image/svg+xml" };

/** Serves `folder` to this machine, with these headers, until the tests end. Gives its address. */
export async function serve(folder, headers = {}) {
  const server = createServer((request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const type = TYPES[path.split(".").pop()] ?? "application/octet-stream";
    readFile(join(folder, path), (error, body) =>
      response.writeHead(error ? 404 : 200, { "Content-Type": type, ...headers }).end(body),
    );
  });
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}/`;
}

/** The least content-security policy that the manual asks of a host. */
export function documentedPolicy() {
  const manual = readFileSync(fromTop("docs/open.md"), "utf8");
  return /```\nContent-Security-Policy: ([^`]+)```/.exec(manual)[1].replace(/\s+/g, " ");
}

/** Runs `body` on `address`, where neither the host nor a frame may throw. */
export async function withHost(browser, address, body, options = ROOM) {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(PATIENCE_MS);
  await context.addInitScript(recordRequests);
  const errors = [];
  context.on("weberror", (error) => errors.push(error.error()));
  try {
    const page = await context.newPage();
    await page.goto(address, { waitUntil: "domcontentloaded" });
    await body(page);
    assert.deepEqual(errors, []);
  } finally {
    await context.close();
  }
}

/** The frame of an embed, once it has started. */
export async function frameOf(page, selector = "iframe") {
  const element = await page.waitForSelector(selector, { state: "attached" });
  const frame = await element.contentFrame();
  await until(frame, () => window.faultwalk);
  await frame.evaluate(() => window.faultwalk.ready);
  return frame;
}

/** Polls by a timer, since a hidden frame gets no animation frames. */
export const until = (target, condition, argument) =>
  target.waitForFunction(condition, argument, { polling: 50 });

export const atStep = (frame, step) =>
  until(frame, (wanted) => window.faultwalk.state().step === wanted, step);

/** Waits until a deck has these of: its `slide`, the `fragments` shown there, its walk's `step`. */
export const standsAt = (page, place) =>
  until(
    page,
    (wanted) => {
      const slide = window.Reveal?.isReady() && window.Reveal.getCurrentSlide();
      if (!slide) return false;
      const { step, steps, searching } = slide.querySelector("fault-walk")?.state ?? {};
      const now = {
        slide: window.Reveal.getIndices().h,
        fragments: slide.querySelectorAll(".fragment.visible").length,
        step: searching && steps === 0 ? undefined : step,
      };
      return Object.keys(wanted).every((key) => now[key] === wanted[key]);
    },
    place,
  );

/** Clicks where the audience sees `name`, however CSS scales the frame. */
export async function clickIn(frame, name) {
  const box = await (await frame.frameElement()).boundingBox();
  const [{ x, y }, width] = await frame.evaluate(
    (text) => [window.faultwalk.locate(text), innerWidth],
    name,
  );
  const scale = box.width / width;
  await frame.page().mouse.click(box.x + x * scale, box.y + y * scale);
}

/** How many pixels of a PNG have the colour, which is the agent's blue unless given. */
export function countPixels(png, colour = [11, 95, 196]) {
  const { data } = PNG.sync.read(png);
  let count = 0;
  for (let i = 0; i < data.length; i += 4) {
    if (colour.every((value, channel) => Math.abs(data[i + channel] - value) < 12)) ++count;
  }
  return count;
}

/** Waits until the screen shows the agent's blue, within `clip` if given. */
export const showsPicture = (page, clip) =>
  eventually("a picture is shown", async () => countPixels(await page.screenshot({ clip })) > 50);
