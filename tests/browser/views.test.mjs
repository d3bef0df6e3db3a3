// The matrix, the unrolled walk and the legend, and what an export takes from the screen.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import test, { after } from "node:test";
import {
  DESKTOP,
  PHONE,
  SLIDE,
  click,
  find,
  launch,
  load,
  locate,
  mirrored,
  reveal,
  settle,
  state,
  stopPainting,
  tap,
  withPage,
} from "../support/browser.mjs";

const browser = await launch();
after(() => browser.close());

const faultsOf = async (page) => /faults=([^&]*)/.exec((await state(page)).link)?.[1] ?? "";
const hasFaults = (page, faults) =>
  page.waitForFunction(
    (wanted) => (/faults=([^&]*)/.exec(window.faultwalk.state().link)?.[1] ?? "") === wanted,
    faults,
  );

const NINETEEN_FAULTS =
  "1-2,1-3,1-17,2-4,3-4,5-6,5-21,6-8,7-8,9-10,9-25,11-12,11-13,12-13,14-30,15-16,20-21,24-25,31-32";

test("every cross of a K_32 with 19 faults is mended by a click, and by a tap", async () => {
  const link = `graph=complete:32&faults=${NINETEEN_FAULTS}&step=end`;
  for (const device of [DESKTOP, { ...PHONE, deviceScaleFactor: 1 }]) {
    await withPage(browser, link, device, async (page) => {
      await stopPainting(page);
      for (const fault of NINETEEN_FAULTS.split(",")) {
        const name = `cross:${fault}`;
        const { x, y } = await find(page, name);
        await (device.hasTouch ? page.touchscreen.tap(x + 2, y - 2) : page.mouse.click(x + 2, y));
        assert.equal(await locate(page, name), null);
      }
      assert.equal(await faultsOf(page), "");
    });
  }
});

test("a click in the matrix breaks an edge, a drag paints, and one undo takes a stroke back", () =>
  withPage(browser, "graph=complete:40", DESKTOP, async (page) => {
    await click(page, "button:view-matrix");
    assert.match((await state(page)).link, /&matrix=only/);
    assert.equal(await locate(page, "node:1"), null);
    await click(page, "edge:17-33");
    assert.equal(await faultsOf(page), "17-33");

    const drag = async (from, to) => {
      const [start, end] = [await find(page, from), await find(page, to)];
      await page.mouse.move(start.x, start.y);
      await page.mouse.down();
      await page.mouse.move((start.x + end.x) / 2, (start.y + end.y) / 2);
      await settle(page);
      await page.mouse.move(end.x, end.y);
      await page.mouse.up();
    };
    await drag("edge:14-33", "edge:19-33");
    await hasFaults(page, "14-33,15-33,16-33,17-33,18-33,19-33");
    await drag("edge:16-33", "edge:16-30");
    await hasFaults(page, "14-33,15-33,17-33,18-33,19-33");
    await click(page, "button:undo");
    await click(page, "button:undo");
    assert.equal(await faultsOf(page), "17-33");

    await click(page, "button:view-both");
    await click(page, "matrix:1-2");
    await click(page, "edge:3-4");
    assert.equal(await faultsOf(page), "1-2,3-4,17-33");
  }));

test("the keyboard moves through the matrix, breaks edges and paints", () =>
  withPage(browser, "graph=complete:40&matrix=only&step=3", DESKTOP, async (page) => {
    await reveal(page, "surface:matrix");
    for (const key of [
      "ArrowDown",
      "ArrowDown",
      "ArrowRight",
      "Enter",
      "Shift+ArrowDown",
      "ArrowLeft",
    ])
      await page.keyboard.press(key);
    assert.equal(await faultsOf(page), "2-4,2-5");
    assert.equal((await state(page)).step, 3);
    assert.equal(await mirrored(page, "status:cursor-matrix").textContent(), "Edge 1 to 5, free");
  }));

test("a finger taps and paints in the matrix without scrolling, and zooms in for larger cells", () =>
  withPage(browser, "graph=complete:40&matrix=only", PHONE, async (page) => {
    await tap(page, "edge:20-30");
    const [start, end] = [await find(page, "edge:5-10"), await find(page, "edge:5-13")];
    const session = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      session.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", start);
    await touch("touchMove", end);
    await touch("touchEnd");
    await hasFaults(page, "5-10,5-11,5-12,5-13,20-30");
    assert.deepEqual(await find(page, "edge:5-10"), start);

    for (let i = 0; i < 3; ++i) await tap(page, "button:zoom-in-matrix");
    const [upper, lower] = [await find(page, "edge:18-23"), await find(page, "edge:18-24")];
    assert.ok(lower.y - upper.y > 30, `${lower.y - upper.y}`);
    await tap(page, "edge:18-24");
    assert.match(await faultsOf(page), /18-24/);

    await load(page, "graph=complete:32");
    for (let node = 9; node <= 17; ++node) {
      const [at, button] = [await find(page, `node:${node}`), await find(page, "button:zoom-in")];
      const apart = Math.hypot(
        Math.max(0, button.x - 22 - at.x),
        Math.max(0, button.y - 22 - at.y),
      );
      assert.ok(apart > 25, `the zoom buttons leave room for what stands beside node ${node}`);
    }
  }));

test("a locked embed shows the matrix and takes no edit", () =>
  withPage(browser, "graph=complete:6&embed=1&matrix=1&edit=0", SLIDE, async (page) => {
    await click(page, "matrix:2-5");
    assert.equal(await faultsOf(page), "");
    await load(page, "graph=complete:6&embed=1&matrix=1");
    await click(page, "matrix:2-5");
    assert.equal(await faultsOf(page), "2-5");
  }));

test("any walk unrolls into its tree, and glides there unless motion is reduced", async () => {
  for (const reducedMotion of ["no-preference", "reduce"]) {
    await withPage(
      browser,
      "graph=petersen&faults=5-10&step=end",
      { ...SLIDE, reducedMotion },
      async (page) => {
        await settle(page);
        // No time passes between these two lines, so the glide cannot be missed.
        const moves = await page.evaluate(() => {
          document.querySelector('[data-id="toggle:view-unrolled"]').click();
          return window.faultwalk.buildFrame();
        });
        assert.equal(moves, reducedMotion === "no-preference");
        await settle(page);
        const { walk, link } = await state(page);
        assert.match(link, /&unroll=1/);
        for (const [step, node] of walk.entries()) {
          if (step === 0 || walk.indexOf(node) < step) continue;
          const [parent, child] = [
            await find(page, `node:${walk[step - 1]}`),
            await find(page, `node:${node}`),
          ];
          assert.ok(child.x > parent.x, `${node}`);
        }
      },
    );
  }
});

test("an export shows what the zoomed picture shows", () =>
  withPage(browser, "graph=grid:12x12", DESKTOP, async (page) => {
    const corner = await find(page, "node:14");
    await page.mouse.move(corner.x, corner.y);
    await page.mouse.wheel(0, -600);
    await page.waitForFunction(() => window.faultwalk.locate("node:78") === null);
    await click(page, "button:share");
    await page.getByRole("radio", { name: "Export" }).check();
    const [file] = await Promise.all([
      page.waitForEvent("download"),
      page.locator("dialog[open]").getByRole("button", { name: "SVG" }).click(),
    ]);
    const svg = readFileSync(await file.path(), "utf8");
    assert.match(svg, /data-node="14"/);
    assert.doesNotMatch(svg, /data-node="144"/);
  }));

test("on a sideways phone the views have their buttons, and a tap leaves its dialog open", () =>
  withPage(
    browser,
    "graph=complete:8",
    { ...PHONE, deviceScaleFactor: 1, viewport: { width: 844, height: 390 } },
    async (page) => {
      const before = await find(page, "node:5");
      await tap(page, "edge:1-2");
      await hasFaults(page, "1-2");
      assert.deepEqual(await find(page, "node:5"), before, "the first edit moves nothing");
      await tap(page, "button:view-matrix");
      await tap(page, "matrix:2-5");
      await hasFaults(page, "1-2,2-5");
      await tap(page, "button:share");
      await page.getByRole("radio", { name: "Export" }).tap();
      await page.locator("#share-still").waitFor();
    },
  ));
