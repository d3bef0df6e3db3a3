// Drives the built page in the machine's own Chromium.
import assert from "node:assert/strict";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { recordRequests } from "./idle.mjs";
import { fromTop } from "./product.mjs";
import { PATIENCE_MS, eventually } from "./wait.mjs";

export const PAGE = pathToFileURL(fromTop("dist/index.html")).href;
export const DESKTOP = { viewport: { width: 1440, height: 860 } };
export const SLIDE = { viewport: { width: 960, height: 540 } };
export const PHONE = {
  viewport: { width: 390, height: 844 },
  deviceScaleFactor: 2,
  hasTouch: true,
  isMobile: true,
};

/** The first of these commands that is on the PATH. */
export function onPath(...names) {
  const folders = process.env.PATH.split(delimiter);
  const found = names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
  if (!found) throw new Error(`none of ${names.join(", ")} is on the PATH`);
  return found;
}

export const SOFTWARE_GL = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"];

export const launch = (args = SOFTWARE_GL) =>
  chromium.launch({
    executablePath:
      process.env.CHROMIUM ??
      onPath("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"),
    // Hinting would give text other widths than the canvas does.
    args: ["--font-render-hinting=none", ...args],
  });

/** A new page on `link`, once it has drawn. Its uncaught errors gather in `page.errors`. */
export async function open(browser, link = "", options = DESKTOP) {
  const page = await browser.newPage(options);
  page.setDefaultTimeout(PATIENCE_MS);
  await page.addInitScript(recordRequests);
  page.errors = [];
  page.on("pageerror", (error) => page.errors.push(error));
  await page.goto(link.includes("://") ? link : `${PAGE}${link && "#"}${link}`);
  await page.evaluate(() => window.faultwalk.ready);
  return page;
}

export const state = (page) => page.evaluate(() => window.faultwalk.state());
/** Gives the state that `link` opens in. */
export const load = (page, link) =>
  page.evaluate((text) => (window.faultwalk.load(text), window.faultwalk.state()), link);
export const locate = (page, name) => page.evaluate((text) => window.faultwalk.locate(text), name);

/** The address, once it has the present scenario. `page.url()` learns of a change only later. */
export async function address(page) {
  const shown = await page.waitForFunction(
    () => location.hash === `#${window.faultwalk.state().link}` && location.href,
  );
  return shown.jsonValue();
}

export async function reload(page) {
  await address(page);
  await page.reload();
  await page.evaluate(() => window.faultwalk.ready);
}

/** Does `action`, and waits for a toast with this text, even if that is gone again by then. */
export async function toasts(target, text, action) {
  await target.evaluate(() => {
    const toast = document.getElementById("toast");
    window.toasted = "";
    new MutationObserver(() => (window.toasted += toast.textContent)).observe(toast, {
      childList: true,
    });
  });
  await action();
  await target.waitForFunction((wanted) => window.toasted.includes(wanted), text);
}

/** Does `action`, and gives the state just after its last key or click, before any frame follows. */
export async function stateAfter(page, action) {
  await page.evaluate(() => {
    for (const type of ["keydown", "pointerup"]) {
      addEventListener(type, () => (window.stateAfter = window.faultwalk.state()));
    }
  });
  await action();
  return page.evaluate(() => window.stateAfter);
}

/** As `locate`, but it must be shown. */
export async function find(page, name) {
  const at = await locate(page, name);
  if (!at) throw new Error(`${name} is not shown`);
  return at;
}

export async function click(page, name) {
  const { x, y } = await find(page, name);
  await page.mouse.click(x, y);
}

export async function tap(page, name) {
  const { x, y } = await find(page, name);
  await page.touchscreen.tap(x, y);
}

/** The HTML that mirrors a control or a text of the canvas. */
export const mirrored = (page, id) => page.locator(`[data-id="${id}"]`);

/** For a long test of words alone, in which the software renderer would take most of the time. */
export const stopPainting = (page) =>
  page.evaluate(() => void (window.requestAnimationFrame = () => 1));

/** Waits until the page has stopped painting. */
export const settle = (page) =>
  eventually("it stops painting", () =>
    page.evaluate(async () => {
      const before = window.faultwalk.frames();
      for (let i = 0; i < 3; ++i) await new Promise(requestAnimationFrame);
      return before === window.faultwalk.frames();
    }),
  );

/** Runs `body` on a new page, which must throw nothing, and closes it. */
export async function withPage(browser, link, options, body) {
  const page = await open(browser, link, options);
  try {
    await body(page);
    assert.deepEqual(page.errors, []);
  } finally {
    await page.close();
  }
}

/** Waits until the worker has nothing left to do. */
export const searched = (page) => page.waitForFunction(() => !window.faultwalk.state().searching);

/** Scrolls a control into view, as the keyboard's focus does. */
export async function reveal(page, id) {
  await page.keyboard.press("Shift");
  await mirrored(page, id).focus();
  await settle(page);
}
