// The page as a file, and as a guest in a browser.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import test, { after } from "node:test";
import { gzipSync } from "node:zlib";
import {
  DESKTOP,
  PAGE,
  SLIDE,
  address,
  click,
  find,
  launch,
  settle,
  state,
  withPage,
} from "../support/browser.mjs";
import { comesToRest } from "../support/idle.mjs";
import { fromTop } from "../support/product.mjs";
import { eventually } from "../support/wait.mjs";

const browser = await launch();
after(() => browser.close());

test("it is one file of at most 750 KB gzipped, with its notices", () => {
  const file = readFileSync(fromTop("dist/index.html"));
  assert.ok(gzipSync(file).length <= 750_000, `${gzipSync(file).length} bytes`);
  for (const name of ["Omar Cornut", "Niels Lohmann", "Emscripten", "SIL Open Font License"]) {
    assert.ok(file.includes(name), name);
  }
});

test("it runs from a static host, and asks it for nothing more", async () => {
  const server = spawn(
    process.execPath,
    ["node_modules/tsx/dist/cli.mjs", "tools/serve.ts", "../dist", "0"],
    { cwd: fromTop("web") },
  );
  const page = await browser.newPage(SLIDE);
  try {
    const [site] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(server.stdout, "data"));
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    await page.goto(`${site}?graph=line:5&step=2`);
    await page.evaluate(() => window.faultwalk.ready);
    await settle(page);
    assert.equal(await address(page), `${site}#v=1&graph=line:5&start=1&algo=dfs&step=2`);
    assert.deepEqual(requests, [`${site}?graph=line:5&step=2`]);
  } finally {
    server.kill();
    await page.close();
  }
});

test("an idle page draws no frames", () =>
  withPage(browser, "", SLIDE, async (page) => {
    await page.keyboard.press("ArrowRight");
    await comesToRest(page);
    assert.equal((await state(page)).step, 15);
  }));

test("the canvas has a pixel for each of the screen's, and follows the window", () =>
  withPage(browser, "", { ...SLIDE, deviceScaleFactor: 1.5 }, async (page) => {
    const hasSize = (size) =>
      page.waitForFunction(([width, height]) => {
        const canvas = document.querySelector("canvas");
        return canvas.width === width && canvas.height === height;
      }, size);
    await hasSize([1440, 810]);
    await page.setViewportSize({ width: 500, height: 700 });
    await hasSize([750, 1050]);
    assert.ok(Math.abs((await find(page, "node:1")).x - 250) < 1);
  }));

test("it follows the browser's zoom and a change of screen, and clicks still land", () =>
  withPage(browser, "graph=ring:12", { viewport: null }, async (page) => {
    const session = await page.context().newCDPSession(page);
    const faults = [];
    // The browser's zoom changes both the pixel ratio and the size; another screen only the ratio.
    for (const [width, height, deviceScaleFactor, edge] of [
      [960, 540, 1, "1-2"],
      [960, 540, 2, "3-4"],
      [768, 432, 1.25, "5-6"],
      [960, 540, 1, "7-8"],
    ]) {
      const screen = { width, height, deviceScaleFactor, mobile: false };
      await session.send("Emulation.setDeviceMetricsOverride", screen);
      await page.waitForFunction((ratio) => devicePixelRatio === ratio, deviceScaleFactor);
      await click(page, `edge:${edge}`);
      faults.push(edge);
      assert.ok((await state(page)).link.includes(`faults=${faults}&`));
      await comesToRest(page);
      assert.deepEqual(
        await page.$eval("canvas", (it) => [it.width, it.height, it.clientWidth, it.clientHeight]),
        [width * deviceScaleFactor, height * deviceScaleFactor, width, height],
      );
    }
  }));

test("the wheel zooms about the pointer, and a drag pans", () =>
  withPage(browser, "graph=grid:20x20", DESKTOP, async (page) => {
    const spacing = async () => (await find(page, "node:211")).x - (await find(page, "node:210")).x;
    const [fixed, before] = [await find(page, "node:210"), await spacing()];
    await page.mouse.move(fixed.x, fixed.y);
    await page.mouse.wheel(0, -500);
    await eventually("it has zoomed", async () => (await spacing()) > 3 * before);
    await settle(page);
    assert.ok(Math.abs((await find(page, "node:210")).x - fixed.x) < 4);

    await page.mouse.move(fixed.x + 50, fixed.y + 50);
    await page.mouse.down();
    await page.mouse.move(fixed.x + 150, fixed.y + 50, { steps: 2 });
    await page.mouse.up();
    assert.ok(Math.abs((await find(page, "node:210")).x - fixed.x - 100) < 5);
    assert.doesNotMatch((await state(page)).link, /faults/);
    await page.keyboard.press("0");
    assert.equal(await spacing(), before);
  }));

test("the browser's own keys are left alone", () =>
  withPage(browser, "", SLIDE, async (page) => {
    const cancelled = await page.evaluate(() =>
      [
        ...["Tab", "Backspace", "F5", "F11", "F12", "PageDown"].map((key) => ({ key })),
        ...["r", "l", "p", "k", "+", "0", "["].flatMap((key) => [
          { key, ctrlKey: true },
          { key, metaKey: true },
        ]),
        { key: "ArrowLeft", altKey: true },
        { key: "ArrowLeft", metaKey: true },
      ].filter(
        (init) =>
          !document.body.dispatchEvent(
            new KeyboardEvent("keydown", { ...init, bubbles: true, cancelable: true }),
          ),
      ),
    );
    assert.deepEqual(cancelled, []);
  }));

test("without WebGL it says so in words", async () => {
  const plain = await launch(["--disable-3d-apis"]);
  try {
    await withPage(plain, "", SLIDE, (page) => page.getByText("draws with WebGL 2").waitFor());
  } finally {
    await plain.close();
  }
});

for (const [lack, script] of [
  ["WebAssembly's exceptions", () => delete WebAssembly.Tag],
  ["WebAssembly", () => delete window.WebAssembly],
  ["dialogs", () => delete window.HTMLDialogElement],
]) {
  test(`a browser without ${lack} gets one sentence that names those that work`, async () => {
    const page = await browser.newPage(SLIDE);
    await page.addInitScript(script);
    await page.goto(PAGE);
    await page.evaluate(() => window.faultwalk.ready.catch(() => {}));
    assert.match(
      await page.innerText("body"),
      /^This browser is too old.*Safari 15.4, or a later one.$/,
    );
    await page.close();
  });
}
