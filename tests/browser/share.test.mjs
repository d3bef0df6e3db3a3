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
  launch,
  load,
  mirrored,
  settle,
  state,
  withPage,
} from "../support/browser.mjs";
import { drop } from "../support/code.mjs";
import { AGENT, RIVAL, difference, scratchFolder, shareOf } from "../support/documents.mjs";
import { atStep, clickIn, frameOf, serve } from "../support/host.mjs";
import { faultwalkJson, fromTop } from "../support/product.mjs";
import { choose, share, snippetFor } from "../support/share.mjs";

const browser = await launch();
after(() => browser.close());

const folder = scratchFolder();
const RING = "graph=ring:12&faults=10-11&step=14";
const ROOMY = { viewport: { width: 1000, height: 760 } };

const press = (page, name) => page.locator("dialog[open]").getByRole("button", { name }).click();
const news = (page) => page.locator("#share-status");
const look = async (subject) => PNG.sync.read(await subject.screenshot());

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

test("the snippet follows an edit in the preview, and the other ways say that they do not", () =>
  withPage(browser, "graph=line:5&step=end", ROOMY, async (page) => {
    const snippetHas = (keys) =>
      page.waitForFunction(
        (wanted) => document.getElementById("share-snippet").value.includes(wanted),
        `"v=1&graph=line:5&start=1&${keys}&embed=1"`.replaceAll("&", "&amp;"),
      );
    const hint = page.locator("#share-hint");
    const step = page.getByLabel("Step", { exact: true });
    await share(page, "Embed");
    await choose(page, "reveal.js");
    assert.match(await hint.textContent(), /opens at the last step.*Set Step to 0/);

    const preview = await frameOf(page, "#share iframe");
    await clickIn(preview, "edge:3-4");
    await snippetHas("faults=3-4&algo=dfs&step=end");
    assert.equal(await step.inputValue(), "2");
    await clickIn(preview, "button:back");
    await snippetHas("faults=3-4&algo=dfs&step=1");
    assert.match(await hint.textContent(), /The clicker steps the walk/);
    await step.fill("0");
    await atStep(preview, 0);
    assert.equal((await state(preview)).cost, 2);
    assert.equal((await state(page)).cost, 4);

    await page.getByLabel("Pseudocode").check();
    await preview.waitForFunction(() => window.faultwalk.state().link.includes("code=1"));
    await preview.evaluate(() => window.faultwalk.load("graph=line:5&faults=3-4&embed=1"));
    await snippetHas("faults=3-4&algo=dfs");
    assert.equal(await page.getByLabel("Pseudocode").isChecked(), false);

    const notes = page.locator("#share-notes");
    for (const way of ["Link", "Export"]) {
      await choose(page, way);
      assert.match(await notes.textContent(), /only in its snippet/);
    }
    await step.fill("4");
    await page.getByLabel("Transparent").check();
    assert.ok(await page.getByText("A GIF is never transparent").isVisible());
    await page.getByLabel("Transparent").uncheck();
    await choose(page, "Embed");
    await snippetHas("faults=3-4&algo=dfs&step=end");

    await load(page, "graph=petersen&algo=perfect&step=end");
    assert.match(await snippetFor(page, "HTML"), /petersen.*step=end/);
    await page.waitForFunction(() => document.querySelector("[name=step]").value === "9");

    await load(page, "graph=line:2&view=edit&draft=1:0,0;500,0;900,500:1-2:");
    assert.doesNotMatch(await snippetFor(page, "HTML"), /draft/);
    for (const way of ["Embed", "Export"]) {
      await choose(page, way);
      assert.match(await notes.textContent(), /several parts.*last map that was connected/);
    }
  }));

test("a link names a teacher's lesson only where the page has its file", async () => {
  const answer = { text: "So.", link: "faults=1-2" };
  const task = { text: "Break one.", link: "graph=line:3", change: "faults", hint: "Any.", answer };
  const lesson = { id: "own", title: "Own", summary: "One task.", pages: [] };
  const lessons = [{ ...lesson, task: { ...task, goals: ["faults = 1"] } }];
  await withPage(browser, "view=lessons", SLIDE, async (page) => {
    const shared = async () => [
      await page.inputValue("#share-link"),
      await page.textContent("#share-notes"),
    ];
    await drop(page, "own.json", JSON.stringify({ version: 1, title: "Week 1", lessons }));
    await mirrored(page, "heading:course").waitFor();
    await load(page, "lesson=own:1");
    await share(page, "Link");
    const [link, note] = await shared();
    assert.equal(link, `${PAGE}#v=1&graph=line:3&start=1&algo=dfs`);
    assert.match(note, /without the lesson.*Save as page/);

    await page.goto(pathToFileURL(await download(page, "Save as page", "own.html")).href);
    await page.evaluate(() => window.faultwalk.ready);
    await share(page, "Link");
    assert.deepEqual(await shared(), [await address(page), ""]);
    assert.match(await address(page), /lesson=own:1/);
    await page.getByLabel("Public address").fill("example.org");
    assert.match((await shared())[1], /must be that of this saved page/);
    await load(page, "lesson=model:1");
    assert.match((await shared()).join(" "), /lesson=model:1\S* $/);
  });
});

test("an address keeps the query that its site needs, and none of an earlier scenario", async () => {
  const site = await serve(fromTop("dist"));
  await withPage(browser, `${site}?id=7&utm_source=mail&faults=1-2`, ROOMY, async (page) => {
    await load(page, "graph=line:3");
    const { link } = await state(page);
    await share(page, "Link");
    assert.equal(await page.inputValue("#share-link"), `${site}?id=7#${link}`);
    await page.getByLabel("Public address").fill("example.org/view?file=https://a.example/b#old");
    const given = "https://example.org/view?file=https://a.example/b";
    assert.equal(await page.inputValue("#share-link"), `${given}#${link}`);
    await choose(page, "Embed");
    assert.ok((await snippetFor(page, "HTML")).includes(`src="${given}#v=1`));
    assert.match(await snippetFor(page, "Marp"), /"https:\/\/example.org\/faultwalk-embed.js"/);
    assert.match(await page.textContent("#share-hint"), /Check that faultwalk-embed.js is where/);
    assert.deepEqual((await load(page, `${given}#${link}&embed=1`)).notices, []);
  });
});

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
