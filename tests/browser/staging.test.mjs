// Captions, marks and a second world on the page, in Share and on a slide.
import assert from "node:assert/strict";
import test, { after } from "node:test";
import { DESKTOP, find, launch, mirrored, state, withPage } from "../support/browser.mjs";
import { RING, SCRIPT, frameOf, host, withHost } from "../support/host.mjs";
import { choose, share, snippetFor } from "../support/share.mjs";

const browser = await launch();
after(() => browser.close());

const says = (target, text) =>
  mirrored(target, "status:sentence").filter({ hasText: text }).waitFor({ state: "attached" });

test("two worlds are told apart on the scrubber, and a click edits the second", () =>
  withPage(browser, "graph=ring:12&faults=10-11&versus=none&step=11", DESKTOP, async (page) => {
    await says(page, "can first tell the worlds apart");
    assert.match(await mirrored(page, "text:apart").textContent(), /at step 11\./);
    const [edge, first, second] = [
      await find(page, "edge:3-4"),
      await find(page, "surface:picture"),
      await find(page, "surface:rival"),
    ];
    await page.mouse.click(edge.x + second.x - first.x, edge.y + second.y - first.y);
    await page.waitForFunction(() => window.faultwalk.state().link.endsWith("versus=3-4"));
    assert.match((await state(page)).link, /faults=10-11&/);
    assert.match(await mirrored(page, "text:apart").textContent(), /at step 4\./);
  }));

test("Share puts the lecturer's words into the link, the snippet and the export", () =>
  withPage(browser, "graph=ring:12&faults=10-11&algo=dfs&step=1", DESKTOP, async (page) => {
    await share(page, "Embed");
    await page.getByLabel("Values of moves").check();
    await page.getByText("Caption, marks and a second world").click();
    await page.getByRole("textbox", { name: "Caption" }).fill("<b>L’agent</b> & moi");
    await page.getByRole("textbox", { name: "Mark" }).fill("1-3");
    await page.getByRole("alert").filter({ hasText: "no edge 1-3" }).waitFor();
    await page.getByRole("textbox", { name: "Mark" }).fill("11, 10-11");
    await page.getByRole("textbox", { name: "Second world" }).fill("none");
    const keys = /caption=~3Cb~3EL.*_moi&(amp;)?mark=10-11,11&(amp;)?versus=none/;
    assert.match(await snippetFor(page, "HTML"), keys);
    await choose(page, "Link");
    assert.match(await page.getByLabel("A link to this very step").inputValue(), keys);
    await says(page, "<b>L’agent</b> & moi");

    await choose(page, "Export");
    await page.waitForFunction(async () => document.getElementById("share-still").src !== "");
    const svg = await page.evaluate(async () =>
      (await fetch(document.getElementById("share-still").src)).text(),
    );
    for (const piece of [/&lt;b&gt;L’agent/, /World B/, /#ffe680/i, />22\/13</])
      assert.match(svg, piece);
  }));

test("the element has a caption for each stop, which stays text", () => {
  const captions = `caption="Il part, enfin." caption-3="«&nbsp;<i>Là</i>&nbsp;»" caption-end="Fin"`;
  const element = `<fault-walk scenario="${RING}" ${captions}></fault-walk>`;
  return withHost(browser, host(SCRIPT + element), async (page) => {
    const walk = page.locator("fault-walk");
    const frame = await frameOf(page);
    for (const [step, text] of [
      [2, "Il part, enfin."],
      [4, "<i>Là</i>"],
      ["end", "Fin"],
    ]) {
      await walk.evaluate((it, to) => it.seek(to), step);
      await says(frame, text);
    }
    await walk.evaluate((it) => it.setAttribute("caption", "Encore"));
    await says(frame, "Encore");
  });
});
