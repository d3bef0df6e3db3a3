import assert from "node:assert/strict";
import test, { after } from "node:test";
import axe from "axe-core";
import {
  DESKTOP,
  PHONE,
  address,
  click,
  find,
  launch,
  load,
  mirrored,
  open,
  settle,
  state,
  tap,
  withPage,
} from "../support/browser.mjs";

const browser = await launch();
after(() => browser.close());
const keyOf = async (page, key) => new URLSearchParams((await state(page)).link).get(key);
const textOf = (page, id) => mirrored(page, id).textContent();

async function assertReopens(page) {
  const friend = await open(browser, await address(page));
  assert.deepEqual(
    { ...(await state(friend)), notices: [] },
    { ...(await state(page)), notices: [] },
  );
  await friend.close();
}

async function drag(page, from, to) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 3 });
  await page.mouse.up();
}

async function type(page, field, text) {
  await mirrored(page, `field:${field}`).fill(text);
  await page.keyboard.press("Enter");
}

async function assertAccessible(page) {
  await page.evaluate(axe.source);
  assert.deepEqual(
    (await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id),
    [],
  );
}

test("a graph is drawn by mouse, and reopens from its link even while it is in two parts", () =>
  withPage(browser, "graph=ring:5&faults=4-5", DESKTOP, async (page) => {
    await click(page, "button:edit");
    await click(page, "surface:picture");
    assert.match(await textOf(page, "status:editor"), /2 parts: no path joins node 6 to node 1/);
    assert.equal((await state(page)).nodes, 5);
    await assertReopens(page);

    await drag(page, await find(page, "node:6"), await find(page, "node:1"));
    assert.match(await textOf(page, "status:editor"), /^Not Hamiltonian/);
    await click(page, "node:2");
    await click(page, "node:6");
    assert.match(await textOf(page, "status:editor"), /^Hamiltonian/);
    await click(page, "check:cycle");
    await type(page, "name", '<b>"x"</b> ##1');

    await click(page, "button:tool-move");
    const from = await find(page, "node:3");
    await drag(page, from, { x: from.x + 30, y: from.y - 50 });
    assert.ok(Math.abs((await find(page, "node:3")).y - (from.y - 50)) < 2);
    await click(page, "button:tool-delete");
    await click(page, "edge:1-2");
    await click(page, "node:3");
    await page.keyboard.press("Control+z");
    await assertAccessible(page);
    await click(page, "button:done");

    assert.equal(await keyOf(page, "graph"), "edges:1-5,1-6,2-3,2-6,3-4,4-5");
    assert.deepEqual([await keyOf(page, "faults"), await keyOf(page, "cycle")], ["4-5", "1"]);
    assert.match(await textOf(page, "text:scenario"), /Node 6 is <b>"x"<\/b> ##1\./);
    await assertReopens(page);
  }));

test("a finger and the keyboard edit too", () =>
  withPage(browser, "graph=line:3&view=edit", PHONE, async (page) => {
    await tap(page, "node:1");
    await tap(page, "node:3");
    assert.equal(await keyOf(page, "graph"), "ring:3");

    const press = (id) => mirrored(page, id).press("Enter");
    await press("button:add-node");
    await type(page, "joined", "1, 2, 3");
    assert.equal(await keyOf(page, "graph"), "complete:4");
    const at = await keyOf(page, "at");
    await type(page, "joined", "1, 9");
    assert.match((await state(page)).error, /no node 9/);
    await press("button:move-down");
    assert.notEqual(await keyOf(page, "at"), at);
    await press("button:delete-node");
    assert.equal((await state(page)).nodes, 3);
  }));

test("a click splits an edge or adds a node in a far corner, and the keys join and delete", () =>
  withPage(browser, "graph=ring:4", DESKTOP, async (page) => {
    await mirrored(page, "button:edit").press("Enter");
    assert.equal(await page.evaluate(() => document.activeElement.dataset.id), "surface:picture");
    await click(page, "edge:1-4");
    assert.equal(await keyOf(page, "graph"), "ring:5");

    const before = await find(page, "node:2");
    const pane = await mirrored(page, "surface:picture").boundingBox();
    const corner = { x: pane.x + 40, y: pane.y + 40 };
    await drag(page, await find(page, "node:1"), corner);
    for (const [name, { x, y }] of [
      ["node:2", before],
      ["node:6", corner],
    ]) {
      const at = await find(page, name);
      assert.ok(Math.hypot(at.x - x, at.y - y) < 2, name);
    }

    const map = mirrored(page, "surface:picture");
    await map.press("Enter");
    assert.match(await textOf(page, "status:tool"), /^Now click the node to join 6 to/);
    await map.press("Escape");
    assert.match(await textOf(page, "status:tool"), /^Click a free spot/);
    for (const key of ["Enter", "ArrowUp", "Enter"]) await map.press(key);
    assert.match(await keyOf(page, "graph"), /5-6$/);
    await map.press("Delete");
    assert.equal(await keyOf(page, "graph"), "edges:1-2,1-5,2-3,3-4");
  }));

test("letters stand for the nodes in fields and sentences, and the map survives a detour", () =>
  withPage(browser, "graph=edges:1-2,1-3,2-3,3-4&names=a,b,c,d", DESKTOP, async (page) => {
    await type(page, "faults", "A-c");
    await type(page, "start", "b");
    assert.deepEqual([await keyOf(page, "faults"), await keyOf(page, "start")], ["1-3", "2"]);
    assert.match(await textOf(page, "status:sentence"), /starts at node b/);
    const { link } = await state(page);
    await click(page, "button:ring");
    await address(page);
    await page.reload();
    await page.evaluate(() => window.faultwalk.ready);
    await click(page, "button:own-map");
    assert.equal((await state(page)).link, link);
    await mirrored(page, "select:graph").selectOption("Draw a new one…");
    assert.deepEqual([(await state(page)).nodes, await keyOf(page, "view")], [1, "edit"]);

    const { x, y } = await find(page, "node:1");
    await page.mouse.dblclick(x, y);
    await page.keyboard.type("P\n");
    await click(page, "button:add-node");
    assert.equal(await keyOf(page, "names"), "P,A");
    await type(page, "name", "P");
    assert.match((await state(page)).error, /called “P” already/);
    // The error leaves the tools in reach.
    await click(page, "button:tool-move");
    assert.match(await textOf(page, "status:tool"), /Drag it to move it/);
  }));

test("names in scripts that the typeface lacks are drawn in the browser's own", () =>
  withPage(browser, "graph=line:2&view=edit", DESKTOP, async (page) => {
    const pictures = [];
    // Both would be the same row of boxes.
    for (const name of ["Москва", "Самара"]) {
      await type(page, "name", name);
      await settle(page);
      pictures.push(
        await page.screenshot({ clip: await mirrored(page, "surface:picture").boundingBox() }),
      );
    }
    assert.ok(!pictures[0].equals(pictures[1]));
  }));

/** Waits for the preview with these counts, which has changed nothing yet, and presses Enter. */
async function accept(page, counts) {
  await page.locator("#import-counts").getByText(counts).waitFor();
  const { nodes, edges } = await state(page);
  assert.notEqual(`${nodes} nodes, ${edges} edges`, counts);
  await page.keyboard.press("Enter");
  await page.locator("#import").waitFor({ state: "hidden" });
}

/** Types into a field of the preview and leaves it, and finds each control where it was. */
async function assertNothingMoves(page, label, text) {
  const controls = await page
    .locator("#import :is(button, input, select):visible")
    .elementHandles();
  const places = () => Promise.all(controls.map((control) => control.boundingBox()));
  await page.getByLabel(label).focus();
  const before = await places();
  await page.getByLabel(label).fill(text);
  await page.getByLabel(label).blur();
  assert.deepEqual(await places(), before, text);
}

test("a dropped, picked or pasted file is previewed, and a broken one changes nothing", () =>
  withPage(browser, "", DESKTOP, async (page) => {
    const send = (kind, text) =>
      page.evaluate(
        ([name, contents]) => {
          const data = new DataTransfer();
          if (name === "drop") data.items.add(new File([contents], "graph.txt"));
          else data.setData("text/plain", contents);
          const Kind = name === "drop" ? DragEvent : ClipboardEvent;
          document.body.dispatchEvent(
            new Kind(name, { dataTransfer: data, clipboardData: data, bubbles: true }),
          );
        },
        [kind, text],
      );
    await send("drop", "digraph { Oslo -> Tromsø -> Bergen -> Oslo -> Bodø }");
    await accept(page, "4 nodes, 4 edges");
    await page.waitForURL(/names=Oslo,Troms~C3~B8,Bergen,Bod~C3~B8/);
    assert.match(
      await textOf(page, "status:message"),
      /4 nodes and 4 edges. Dropped the direction of 4/,
    );
    await assertReopens(page);

    const { link } = await state(page);
    await send("paste", "graph {\n a -- }");
    assert.deepEqual(
      [(await state(page)).link, (await state(page)).error.slice(0, 7)],
      [link, "Line 2:"],
    );
    await send("paste", "Dear students, please read chapter 3");
    await page.locator("#import-reading").getByText("That is a guess").waitFor();
    await page.keyboard.press("Escape");
    assert.equal((await state(page)).link, link);

    await send("paste", "5 4 1\n1 2 7\n2 3 2\n3 4 6\n3 5 8");
    await page.getByLabel("below line 1").check();
    await accept(page, "5 nodes, 4 edges");
    assert.equal((await state(page)).edges, 4);

    await send("paste", "IsP@OkWHG");
    for (const lines of ["9", ""]) await assertNothingMoves(page, "Leave out lines", lines);
    await page.getByLabel("Format").focus();
    await accept(page, "10 nodes, 15 edges");
    assert.equal((await state(page)).edges, 15);

    await click(page, "button:import");
    await page.getByLabel("Or type or paste").fill("1 2 3\n2 3\n3 1");
    await page.locator("#import-submit").click();
    await page.locator("#import-error").getByText("name the format").waitFor();
    await assertAccessible(page);
    const chooser = page.waitForEvent("filechooser");
    await page.locator("#import-choose").click();
    await (
      await chooser
    ).setFiles({
      name: "a.csv",
      mimeType: "text/csv",
      buffer: Buffer.from("\ufeffa;b\r\nb;c", "utf16le"),
    });
    await accept(page, "3 nodes, 2 edges");
    await page.waitForURL(/graph=line:3.*names=a,b,c/);

    await load(page, "graph=ring:5&faults=3-4&algo=replay:2,3,2,1,5,4&step=3");
    assert.match(await textOf(page, "status:sentence"), /recorded walk goes from node 3 to node 2/);
  }));

test("an ambiguous table goes through the preview, and nothing changes until it is accepted", () =>
  withPage(browser, "graph=ring:5", PHONE, async (page) => {
    const counts = (text) => page.locator("#import-counts").getByText(text).waitFor();
    const { link } = await state(page);
    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData(
        "text/plain",
        "Road,Here,There,km\ne1,<b>,Elm,3\ne2,Elm,Oak,7\ne3,Oak,<b>,2\ne4,Oak,Fir,9",
      );
      document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    });
    await counts("4 nodes, 4 edges");
    assert.match(
      await page.locator("#import-error").textContent(),
      /^Line 2: it is not clear which two/,
    );
    assert.equal(await page.locator("#import-lines .named").textContent(), "e1,<b>,Elm,3");
    assert.match(
      decodeURIComponent(await page.locator("#import-picture").getAttribute("src")),
      />&lt;b&gt;</,
    );
    await assertAccessible(page);

    await page.keyboard.press("ArrowDown");
    await counts("3 nodes, 2 edges");
    assert.match(await page.locator("#import-warnings").textContent(), /disconnected/);
    await page.getByLabel("Component").selectOption("2");
    await counts("2 nodes, 1 edge");
    await page.getByLabel("in columns 2 and 3").tap();
    await assertNothingMoves(page, "Leave out lines", "2, 4");
    await assertNothingMoves(page, "Leave out lines", "9");
    await counts("No graph");
    assert.ok(await page.locator("#import-accept").isDisabled());
    await page.getByLabel("Leave out lines").fill("5");
    await page.keyboard.press("Enter");
    await counts("3 nodes, 3 edges");
    assert.equal((await state(page)).link, link);

    await page.locator("#import-accept").tap();
    await page.waitForURL(/graph=ring:3.*Elm,Oak/);
    assert.match(await textOf(page, "status:message"), /Left out line 5/);
  }));
