// The lecture as a handout, read back with Poppler.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import test, { after } from "node:test";
import { launch } from "../support/browser.mjs";
import { FOLDER, LECTURE, countPixels, until, withHost } from "../support/host.mjs";

const browser = await launch();
after(() => browser.close());

test("the PDF has a page for each slide, and a picture for each walk", () =>
  withHost(browser, `${LECTURE}?print-pdf`, async (page) => {
    await until(page, () => {
      const walks = [...document.querySelectorAll(".pdf-page fault-walk")];
      return walks.length > 0 && walks.every((each) => each.shadowRoot.querySelector("img"));
    });
    const path = `${FOLDER}/lecture.pdf`;
    await page.pdf({ path, preferCSSPageSize: true, printBackground: true });
    const walks = await page.$$eval(".pdf-page", (pages) =>
      pages.map((each) => each.querySelector("fault-walk") !== null),
    );
    assert.match(String(execFileSync("pdfinfo", [path])), RegExp(`Pages: +${walks.length}\n`));
    for (const [i, hasWalk] of walks.entries()) {
      if (!hasWalk) continue;
      const png = execFileSync("pdftoppm", ["-png", "-r", "60", "-singlefile", "-f", i + 1, path]);
      assert.ok(countPixels(png) > 50, `page ${i + 1}`);
    }
  }));
