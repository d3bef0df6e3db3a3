// The Share dialog, and the files that it makes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import test, { after } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import jsQR from "jsqr";
import { GifReader } from "omggif";
import { PNG } from "pngjs";
import {
  PAGE,
  PHONE,
  SLIDE,
  address,
  click,
  launch,
  load,
  settle,
  state,
  withPage,
} from "../support/browser.mjs";
import { AGENT, RIVAL, difference, scratchFolder, shareOf } from "../support/documents.mjs";
import { faultwalkJson } from "../support/product.mjs";

const browser = await launch();
after(() => browser.close());

const folder = scratchFolder();
const RING = "graph=ring:12&faults=10-11&step=14";
const ROOMY = { viewport: { width: 1000, height: 760 } };

const choose = (page, name) => page.getByRole("radio", { name }).check();
const press = (page, name) => page.locator("dialog[open]").getByRole("button", { name }).click();
const news = (page) => page.locator("#share-status");
const look = async (subject) => PNG.sync.read(await subject.screenshot());

async function share(page, way) {
  await click(page, "button:share");
  await choose(page, way);
}

async function download(page, button, as) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  const path = join(folder, as ?? file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

async function scan(image) {
  const { data, width, height } = await look(image);
  return jsQR(new Uint8ClampedArray(data), width, height)?.data;
}

test("the QR code decodes to the link, which takes a public address on a file", () =>
  withPage(browser, `${RING}&theme=dark`, ROOMY, async (page) => {
    await share(page, "Link");
    const link = page.getByLabel("A link to this very step");
    assert.equal(await link.inputValue(), await address(page));
    assert.ok(await page.getByText("works only beside that file").isVisible());

    const base = page.getByLabel("Public address");
    await base.fill("not an address");
    await base.blur();
    assert.ok(await page.getByText("That is no web address").isVisible());
    assert.equal(await link.inputValue(), await address(page));
    await base.fill("example.org/course#old");
    const shared = `https://example.org/course/#${(await state(page)).link}`;
    assert.equal(await link.inputValue(), shared);
    assert.equal(await scan(page.locator("#share-qr")), shared);

    const faults = Array.from({ length: 825 }, (_, i) => "Az9_k"[(i * i) % 5]).join("");
    await load(page, `graph=complete:100&faults=bits:${faults}`);
    await press(page, "Fill the screen");
    assert.ok((await page.locator("#room-qr").boundingBox()).height > 680);
    assert.equal(await scan(page.locator("#room-qr")), await link.inputValue());
    assert.match(await link.inputValue(), /#v=1&graph=complete:100.{825,950}$/);
    await page.keyboard.press("Escape");

    await load(page, `graph=edges:${Array.from({ length: 500 }, (_, i) => `${i + 1}-${i + 2}`)}`);
    assert.ok(await page.getByText("too long for a QR code").isVisible());
  }));

test("snippets follow the options, preview live, and copy without the clipboard API", () =>
  withPage(browser, RING, ROOMY, async (page) => {
    await share(page, "Embed");
    const preview = await (await page.locator("#share iframe").elementHandle()).contentFrame();
    await preview.waitForFunction(() => window.faultwalk?.ready.then(() => true));
    await page.getByLabel("Pseudocode").check();
    await page.getByLabel("Step", { exact: true }).fill("3");
    const link = "v=1&graph=ring:12&start=1&faults=10-11&algo=ring&step=3&embed=1&code=1";
    await preview.waitForFunction((wanted) => window.faultwalk.state().link === wanted, link);
    assert.equal((await state(page)).step, 14);

    const snippet = page.getByLabel("Snippet");
    for (const tool of ["HTML", "Quarto", "Marp", "Slidev", "reveal.js"]) {
      await choose(page, tool);
      const target = await snippet.evaluate(({ value }) => {
        const pasted = new DOMParser().parseFromString(value, "text/html");
        const { src, scenario } = pasted.querySelector("iframe, [scenario]").attributes;
        return scenario ? `${src.value}#${scenario.value}` : src.value;
      });
      assert.equal(target, `${PAGE}#${link}`, tool);
    }
    assert.match(await snippet.inputValue(), /dist\/faultwalk-embed\.js.*RevealFaultwalk/s);

    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await page.evaluate(() => (navigator.clipboard.writeText = () => Promise.reject(new Error())));
    await press(page, "Copy snippet");
    await news(page).getByText("Copied.").waitFor();
    assert.equal(
      await page.evaluate(() => navigator.clipboard.readText()),
      await snippet.inputValue(),
    );

    await page.getByLabel("Step", { exact: true }).fill("23");
    assert.match(await news(page).textContent(), /from 0 to 22/);
    await page.keyboard.press("Escape");
    await page.locator("#share iframe").waitFor({ state: "detached" });
  }));

test("on a small phone it fits, and axe-core finds nothing in either theme", () =>
  withPage(
    browser,
    "",
    { ...PHONE, deviceScaleFactor: 1, viewport: { width: 360, height: 700 } },
    async (page) => {
      await page.evaluate(axe.source);
      await share(page, "Link");
      for (const theme of ["light", "dark"]) {
        await load(page, `theme=${theme}`);
        for (const way of ["Export", "Embed", "Link"]) {
          await choose(page, way);
          const { violations } = await page.evaluate(() => window.axe.run({ iframes: false }));
          const found = violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => id + html));
          assert.deepEqual(found, [], way);
          const excess = await page
            .locator("#share")
            .evaluate((it) => it.scrollWidth - it.clientWidth);
          assert.equal(excess, 0, way);
        }
      }
    },
  ));

test("SVG, PNG and GIF show what the screen does, and the text formats are the command's", () =>
  withPage(browser, "graph=ring:8&faults=6-7&race=dfs&chart=heat&step=end", SLIDE, async (page) => {
    const { link, steps } = await state(page);
    await share(page, "Export");
    for (const [button, ...flags] of [
      ["CSV"],
      ["TikZ"],
      ["Beamer", "--beamer"],
      ["DOT"],
      ["GraphML"],
      ["graph6"],
    ]) {
      const path = await download(page, button);
      const native = path.replace("faultwalk-ring-8", "native");
      faultwalkJson("export", link, "-o", native, ...flags);
      // The last digit of a coordinate depends on the platform's sine.
      const read = (file) => readFileSync(file, "utf8").replace(/\(-?[\d.]+,-?[\d.]+\)/g, "()");
      assert.equal(read(path), read(native), button);
    }

    const png = PNG.sync.read(readFileSync(await download(page, "PNG")));
    assert.deepEqual([png.width, png.height], [1920, 1080]);
    for (const colour of [AGENT, RIVAL]) assert.ok(shareOf(png, colour) > 1e-3);

    const gif = new GifReader(readFileSync(await download(page, "GIF")));
    assert.deepEqual([gif.numFrames(), gif.loopCount()], [steps + 1, 0]);
    const last = { width: gif.width, height: gif.height, data: new Uint8Array(960 * 540 * 4) };
    gif.decodeAndBlitFrameRGBA(0, last.data);
    const first = { ...last, data: last.data.slice() };
    for (let i = 1; i <= steps; ++i) gif.decodeAndBlitFrameRGBA(i, last.data);

    const svg = await download(page, "SVG");
    await page.keyboard.press("Escape");
    await load(page, `${link}&embed=1`);
    await settle(page);
    const screen = await look(page);
    await page.goto(pathToFileURL(svg).href);
    await page.evaluate(() => document.fonts.ready.then(() => {}));
    const rendered = await look(page);

    // The bottom row has the transport in one and the key in the other.
    const top = ({ width, data }) => ({
      width,
      height: 480,
      data: data.subarray(0, width * 480 * 4),
    });
    const walked = difference(top(first), top(last));
    assert.ok(walked > 0.01, `${walked}`);
    assert.ok(difference(top(rendered), top(screen)) < walked / 3);
    assert.ok(difference(rendered, last) < walked / 3);
  }));

test("a long GIF leaves the page free, and can be cancelled or cut to a range", () =>
  withPage(browser, "graph=ring:1000&faults=997-998", SLIDE, async (page) => {
    await share(page, "Export");
    await press(page, "GIF");
    await page.waitForFunction(() => document.getElementById("share-progress").value > 0);
    await press(page, "Cancel");
    await page.locator("#share-progress").waitFor({ state: "hidden" });
    assert.equal(await news(page).textContent(), "Cancelled.");

    await page.getByLabel("first step").fill("500");
    await page.getByLabel("last step").fill("503");
    assert.equal(new GifReader(readFileSync(await download(page, "GIF"))).numFrames(), 4);
  }));

test("a running game gives no unseen fault away", () =>
  withPage(browser, "", SLIDE, async (page) => {
    await share(page, "Link");
    const pictures = [];
    for (const faults of ["2-3", "2-3,7-8"]) {
      await load(page, `graph=ring:12&faults=${faults}&game=agent&moves=2`);
      await choose(page, "Link");
      assert.match(await page.locator("#share-link").inputValue(), /start=1&algo=ring&.*hidden=/);
      const saved = readFileSync(await download(page, "Save as page"), "utf8");
      assert.doesNotMatch(saved.match(/data-link="[^"]*"/)[0], /faults|free/);
      await choose(page, "Export");
      pictures.push(readFileSync(await download(page, "SVG"), "utf8"));
    }
    assert.match(pictures[0], /The player takes the agent/);
    assert.ok(pictures[0] === pictures[1]);
  }));

test("a saved page opens on its scenario with no network, and saves itself again", () =>
  withPage(browser, RING, SLIDE, async (page) => {
    const save = async (name) => {
      await share(page, "Link");
      return download(page, "Save as page", name);
    };
    const reopen = async (path, fragment = "") => {
      await page.goto(pathToFileURL(path).href + fragment);
      await page.evaluate(() => window.faultwalk.ready);
      return state(page);
    };
    const original = await state(page);
    const once = await save("once.html");
    await page.context().setOffline(true);
    assert.deepEqual(await reopen(once), original);

    await load(page, "graph=g6:D?{&step=2");
    const edited = await state(page);
    const twice = await save("twice.html");
    assert.deepEqual(await reopen(twice, "#step=1"), {
      ...edited,
      link: edited.link.replace("step=2", "step=1"),
      step: 1,
      position: edited.walk[1],
    });
    const program = (path) => readFileSync(path, "utf8").replace(/data-link="[^"]*"/, "");
    assert.ok(program(twice) === program(once), "saving again adds nothing");
  }));
