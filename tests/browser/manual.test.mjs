// The manual, and the ways between it and the playground.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { join } from "node:path";
import test, { after } from "node:test";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { PAGE, PHONE, SLIDE, launch, state, withPage } from "../support/browser.mjs";
import { scratchFolder } from "../support/documents.mjs";
import { atStep, clickIn, frameOf, until, withHost } from "../support/host.mjs";
import { fromTop } from "../support/product.mjs";

const browser = await launch();
after(() => browser.close());

const manual = (name) => pathToFileURL(fromTop(`dist/manual/${name}`)).href;
const STILL = { ...SLIDE, reducedMotion: "reduce" };

/** Scrolls to a figure, as its reader would, and gives its frame. */
async function figure(page, index) {
  await page.locator("fault-walk").nth(index).scrollIntoViewIfNeeded();
  return frameOf(page, `fault-walk >> nth=${index} >> iframe`);
}

for (const name of ["theory", "findings", "guide"]) {
  test(`each figure in the ${name} steps at a click`, () =>
    withHost(
      browser,
      manual(`${name}.html`),
      async (page) => {
        const count = await page.locator("fault-walk").count();
        assert.ok(count >= 2);
        for (let i = 0; i < count; ++i) {
          const frame = await figure(page, i);
          await until(frame, () => !window.faultwalk.state().searching);
          const { step, error } = await state(frame);
          assert.equal(error, null);
          await clickIn(frame, "button:next");
          await atStep(frame, step + 1);
        }
      },
      STILL,
    ));
}

test("under a prefix, “?” leads to the manual, and a caption back to its scenario", () =>
  withHost(
    browser,
    "about:blank",
    async (page) => {
      // No request reaches the network: the files of dist/ are the answers.
      const site = "http://localhost/some/prefix/";
      await page.context().route("**", (route) => {
        const url = route.request().url();
        assert.ok(url.startsWith(site), url);
        return route.fulfill({ path: fromTop(`dist/${url.slice(site.length)}`) });
      });
      await page.goto(`${site}index.html`);
      await page.evaluate(() => window.faultwalk.ready);
      await page.keyboard.press("?");
      const opened = page.context().waitForEvent("page");
      await page.getByRole("link", { name: "The manual" }).click();
      const tab = await opened;
      await tab.getByRole("heading", { name: "The faultwalk manual" }).waitFor();
      assert.equal((await state(await figure(tab, 0))).cost, 22);
      await tab.locator("#side").getByRole("link", { name: "Theory" }).click();
      await tab.getByRole("link", { name: "DFS on a ring of 12." }).click();
      await until(tab, () => window.faultwalk);
      await tab.evaluate(() => window.faultwalk.ready);
      assert.equal((await state(tab)).cost, 21);
    },
    STILL,
  ));

test("the address of a merged page leads to its text, and Back returns past it", () =>
  withHost(
    browser,
    manual("links.html"),
    async (page) => {
      for (const [old, present] of [
        ["packages.html", "reference.html#packages"],
        ["site.html#in-a-sandbox", "open.html#in-a-sandbox"],
        ["gap.html#no-such-heading", "census.html#searching-for-bad-maps"],
      ]) {
        await page.goto(manual("") + old, { waitUntil: "commit" });
        await page.waitForURL(manual("") + present);
        await page.goBack();
        assert.equal(page.url(), manual("links.html"));
      }
    },
    STILL,
  ));

test("a playground without its manual says so, and has no dead link", () => {
  const copy = join(scratchFolder(), "index.html");
  cpSync(new URL(PAGE), copy);
  return withPage(browser, pathToFileURL(copy).href, SLIDE, async (page) => {
    await page.keyboard.press("?");
    await page.locator('#manual:not(:has(a[href^="manual/"]))').waitFor();
    assert.match(await page.innerText("#manual"), /manual/);
  });
});

test("the theme follows the system's until it is switched, in the figures too", () =>
  withHost(
    browser,
    manual("index.html"),
    async (page) => {
      const frame = await figure(page, 0);
      const shows = async (theme) => {
        await until(frame, (it) => window.faultwalk.state().link.includes(`theme=${it}`), theme);
        assert.equal(await page.locator("html.dark").count(), theme === "dark" ? 1 : 0);
      };
      await shows("dark");
      await clickIn(frame, "button:next");
      await until(page, () => document.querySelector("fault-walk").state?.step === 1);
      await page.click("#theme");
      await shows("light");
      assert.equal((await state(frame)).step, 1);
      await page.goto(manual("links.html"));
      assert.equal(await page.locator("html.dark").count(), 0);
    },
    { ...STILL, colorScheme: "dark" },
  ));

test("on a phone every page fits, the menu leads on, and axe-core finds nothing", () =>
  withHost(
    browser,
    manual("links.html"),
    async (page) => {
      await page.getByText("Contents").tap();
      await page.locator("#menu").getByRole("link", { name: "Performance" }).tap();
      await page.getByRole("heading", { name: "Performance" }).waitFor();
      // The figures have tests of their own.
      await page.route("**/faultwalk-embed.js", (route) => route.abort());
      const names = await page
        .locator('#side a[href$=".html"]')
        .evaluateAll((links) => links.map((link) => link.getAttribute("href")));
      assert.ok(names.length >= 20);
      for (const [i, name] of names.entries()) {
        await page.emulateMedia({ colorScheme: i % 2 ? "dark" : "light" });
        await page.goto(manual(name));
        assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 390, name);
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
        assert.deepEqual(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          [],
          name,
        );
      }
    },
    { ...PHONE, deviceScaleFactor: 1 },
  ));
