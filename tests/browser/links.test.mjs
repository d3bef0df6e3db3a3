// The page's ways in for a link, and the address that it writes. The reader itself has unit tests.
import assert from "node:assert/strict";
import test, { after } from "node:test";
import { DESKTOP, launch, load, mirrored, state, toasts, withPage } from "../support/browser.mjs";

const browser = await launch();
after(() => browser.close());

const SITE = "https://uni.example/fw/index.html";
const LINK = "v=1&graph=ring:8&start=2&faults=3-4&algo=dfs";

const paste = (page, text) =>
  page.evaluate((contents) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", contents);
    document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);

test("a wrapped link opens from the address, a paste and the API, and a lost one is an error", () =>
  withPage(browser, `${LINK.replaceAll("&", "%5C&")}%60`, DESKTOP, async (page) => {
    assert.equal((await state(page)).link, LINK);
    for (const text of [
      `\`${SITE}#${LINK}\`\n`,
      `${SITE}#${LINK}<${SITE}#${LINK}>`,
      `https://safe.example/?url=${encodeURIComponent(`${SITE}#${LINK}`)}&data=05%7C02&reserved=0`,
      `https://urldefense.example/v3/__${SITE}*${LINK}__;Iw!!AbCd!efGh$`,
    ]) {
      for (const give of [paste, load]) {
        await load(page, "graph=ring:5");
        await give(page, text);
        const { link, notices } = await state(page);
        assert.deepEqual([link, notices], [LINK, []], text);
      }
    }
    await paste(page, "https://short.example/3xYz");
    assert.match((await state(page)).error, /^Found no link/);
    assert.equal((await state(page)).link, LINK);
    await paste(page, `${SITE}#lesson=probe:2`);
    assert.match((await state(page)).link, /graph=ring:12.*&lesson=probe:2/);
  }));

test("the address of a large named map's draft can be read back, and keeps the draft", () => {
  const edges = Array.from({ length: 996 }, (_, i) => `${i + 3}-${i + 4}`).join();
  const names = Array.from({ length: 999 }, (_, i) => i + "~C3~B6".repeat(24)).join();
  return withPage(browser, "", DESKTOP, async (page) => {
    await load(page, `graph=edges:1-2,1-3,${edges}&names=${names}&view=edit`);
    // Without node 1, the line is in two parts, and so a draft.
    await toasts(page, "too large for a link", () =>
      mirrored(page, "button:delete-node").press("Enter"),
    );
    const written = await page.evaluate(() => location.href);
    const { link } = await state(page);
    assert.ok(link.length > 256 * 1024 && written.length <= 256 * 1024);
    await page.reload();
    await page.evaluate(() => window.faultwalk.ready);
    const draftOf = (text) => new URLSearchParams(text).get("draft");
    assert.equal((await state(page)).error, null);
    assert.ok(draftOf((await state(page)).link) === draftOf(link));
  });
});
