// The site on hosts that restrict it: by a sandbox, by a policy, or by stripping styles.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test, { after } from "node:test";
import axe from "axe-core";
import { click, launch, load, searched, state, toasts, withPage } from "../support/browser.mjs";
import { run, sample } from "../support/code.mjs";
import {
  FOLDER,
  RING,
  clickIn,
  documentedPolicy,
  frameOf,
  host,
  serve,
  standsAt,
  until,
  withHost,
} from "../support/host.mjs";
import { fromTop } from "../support/product.mjs";

const browser = await launch();
after(() => browser.close());

const SMALL = { viewport: { width: 480, height: 400 }, reducedMotion: "reduce" };
const doc = (name) => readFileSync(fromTop(`docs/${name}.md`), "utf8");
const serveWith = (policy) => serve(fromTop("dist"), { "Content-Security-Policy": policy });
const choose = (page, name) => page.getByRole("radio", { name }).check();
const press = (page, dialog, name) => page.locator(dialog).getByRole("button", { name }).click();

async function close(page, dialog, button = "Close") {
  await press(page, dialog, button);
  assert.ok(await page.locator(dialog).isHidden(), dialog);
}

const sandboxed = `${await serveWith("sandbox allow-scripts")}index.html#${RING}`;

test("served in a sandbox, every dialog closes, and a link that cannot open is copied", () =>
  withPage(browser, sandboxed, SMALL, async (page) => {
    await click(page, "button:share");
    await press(page, "#share", "Fill the screen");
    await close(page, "#room");
    await close(page, "#share");
    await page.keyboard.press("?");
    await toasts(page, "link is copied", () => page.getByRole("link", { name: "manual" }).click());
    await close(page, "#help");
    for (const id of await page.$$eval("dialog", (all) => all.map((it) => `#${it.id}`))) {
      await page.$eval(id, (dialog) => dialog.showModal());
      await close(page, id);
    }

    await click(page, "button:share");
    await choose(page, "Embed");
    await clickIn(await frameOf(page, "#share iframe"), "button:next");
    await page.keyboard.press("Escape");
    await page.locator("#share").waitFor({ state: "hidden" });
  }));

test("there an export is shown, to be copied or saved, and is not said to download", () =>
  withPage(browser, sandboxed, SMALL, async (page) => {
    const take = async (button) => {
      await press(page, "#share", button);
      await page.locator("#offer[open], #share-status:has-text('Downloading')").waitFor();
      assert.equal(await page.textContent("#share-status"), "");
    };
    const copied = async () => {
      await page.evaluate(() => {
        navigator.clipboard.writeText = () => Promise.reject(new Error());
        document.oncopy = ({ target }) => (window.copied = target.value);
      });
      await press(page, "#offer", "Copy text");
      await page.locator("#offer").getByText("Copied.").waitFor();
      await close(page, "#offer");
      return page.evaluate(() => window.copied);
    };
    await click(page, "button:share");
    await take("Save as page");
    assert.match(await copied(), /^<!doctype html>\n<html [^>]*faults=10-11.*<\/html>$/s);
    await choose(page, "Export");
    await take("TikZ");
    await page.evaluate(axe.source);
    assert.deepEqual((await page.evaluate(() => window.axe.run("#offer"))).violations, []);
    assert.match(await copied(), /\\end\{tikzpicture\}/);
    await take("SVG");
    assert.match(await copied(), /<\/svg>\n$/);
    await take("PNG");
    await until(page, () => document.getElementById("offer-image").naturalWidth === 1920);
    assert.equal(await page.textContent("#offer-title"), "faultwalk-ring-12.png");
  }));

test("so it is in a frame whose sandbox leaves it its origin", async () => {
  host(
    '<iframe src="faultwalk/index.html" width="480" height="400" sandbox="allow-scripts allow-same-origin"></iframe>',
  );
  await withHost(
    browser,
    `${await serve(FOLDER)}host.html`,
    async (page) => {
      const frame = await frameOf(page);
      await clickIn(frame, "button:share");
      await press(frame, "#share", "Save as page");
      await frame.getByRole("button", { name: "Copy text" }).waitFor();
    },
    SMALL,
  );
});

test("the documented policy lets the playground, the manual and the lecture do all they do", async () => {
  const site = await serveWith(documentedPolicy());
  await withHost(
    browser,
    "about:blank",
    async (page) => {
      const refused = [];
      page
        .context()
        .on(
          "console",
          (line) => /Content.Security.Policy/i.test(line.text()) && refused.push(line.text()),
        );
      await page.goto(`${site}index.html#graph=petersen&algo=perfect`);
      await page.evaluate(() => window.faultwalk.ready);
      await searched(page);
      assert.equal((await state(page)).cost, 9);
      await load(page, "graph=grid:2x4&view=code");
      assert.match(await run(page, sample("kept-state")), /overhead is 13\/8/);
      assert.match(await run(page, "\nconst next = );"), /^Line 2: SyntaxError/);
      await load(page, "graph=line:2");
      await page.keyboard.press("?");
      await close(page, "#help");
      await click(page, "button:share");
      await page.$eval("#share-qr", (image) => image.decode());
      await choose(page, "Embed");
      await frameOf(page, "#share iframe");
      await choose(page, "Export");
      await page.locator("#share-still").waitFor();
      await page.$eval("#share-still", (image) => image.decode());
      await Promise.all([page.waitForEvent("download"), press(page, "#share", "PNG")]);

      await page.goto(`${site}manual/index.html`);
      await page.locator("fault-walk").first().scrollIntoViewIfNeeded();
      await frameOf(page);
      await page.goto(`${site}lecture/index.html#/1/0/0`);
      await standsAt(page, { slide: 1, step: 1 });
      assert.deepEqual(refused, []);
    },
    SMALL,
  );
});

test("the iframe of the dialog and of the manual keeps its height without its styles", () =>
  withPage(browser, RING, SMALL, async (page) => {
    await click(page, "button:share");
    await choose(page, "Embed");
    const snippets = [
      await page.getByLabel("Snippet").inputValue(),
      /<iframe.*?<\/iframe>/s.exec(doc("slides"))[0],
    ];
    const stripped = snippets.flatMap((html) => [
      html,
      html.replace(/aspect-ratio:[^;"]*/, ""),
      html.replace(/style="[^"]*"/, ""),
    ]);
    await page.goto(host(stripped.join("").replace(/src="[^"]*"/g, "")));
    const heights = await page.$$eval("iframe", (frames) => frames.map((it) => it.clientHeight));
    assert.deepEqual(heights, Array(6).fill(480));
  }));
