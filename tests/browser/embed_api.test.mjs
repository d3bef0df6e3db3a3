// The messages and the element of docs/embedding.md.
import assert from "node:assert/strict";
import test, { after } from "node:test";
import { launch, state } from "../support/browser.mjs";
import {
  RING,
  SCRIPT,
  SHORT,
  atStep,
  clickIn,
  countPixels,
  frameOf,
  host,
  iframe,
  until,
  withHost,
} from "../support/host.mjs";

const browser = await launch();
after(() => browser.close());

const RECORDER = `<script>
  heard = [];
  addEventListener("message", ({ source, data }) => source === frames[0] && heard.push(data));
</script>`;

let lastId = 0;

/** Posts a message to the first frame, and gives its answer. */
async function ask(page, fields) {
  const message = { faultwalk: 1, id: ++lastId, ...fields };
  await page.evaluate((data) => frames[0].postMessage(data, "*"), message);
  return (
    await until(page, (id) => window.heard.find((data) => data.id === id), lastId)
  ).jsonValue();
}

test("a host loads, steps, seeks, plays and pauses, and hears of each change", () =>
  withHost(browser, host(RECORDER + iframe(SHORT)), async (page) => {
    const frame = await frameOf(page);
    const after = async (command) => (await ask(page, command)).state;
    await until(page, () => window.heard[0]?.state.cost === 2);

    const loaded = await after({ type: "load", link: `https://example.org/#${RING}` });
    assert.match(loaded.link, /ring:12.*embed=1/);
    assert.equal((await after({ type: "step" })).position, 12);
    assert.equal((await after({ type: "seek", step: "end" })).step, 22);
    assert.equal((await after({ type: "step", by: -20 })).step, 2);
    assert.equal((await after({ type: "step", by: -20 })).step, 0);
    assert.equal((await after({ type: "play" })).playing, true);
    assert.equal((await after({ type: "pause" })).playing, false);

    await after({ type: "seek", step: 5 });
    await after({ type: "play", until: 7 });
    await until(page, () => window.heard.at(-1).state.playing === false);
    assert.equal((await after({ type: "state" })).step, 7);

    await clickIn(frame, "edge:3-4");
    await until(page, () => window.heard.at(-1).state.link.includes("faults=3-4,10-11"));
    const refused = await after({ type: "load", link: "graph=ring:2" });
    assert.match(refused.error, /at least 3 nodes/);
    assert.match(refused.link, /faults=3-4,10-11/);

    const { url, description } = await ask(page, { type: "picture", width: 400, height: 300 });
    const png = Buffer.from(url.split(",")[1], "base64");
    assert.deepEqual([png.readUInt32BE(16), png.readUInt32BE(20)], [800, 600]);
    assert.ok(countPixels(png) > 50);
    assert.match(description, /A ring of 12 nodes with 2 faults/);
  }));

test("it takes only well-formed messages, and only from its host", () =>
  withHost(
    browser,
    host(`${RECORDER}${iframe(RING)}<iframe id="other"></iframe>`),
    async (page) => {
      const frame = await frameOf(page);
      const before = await state(frame);
      for (const [fields, reason] of [
        [{ faultwalk: 2, type: "step" }, /"faultwalk" must be 1/],
        [{ type: "jump" }, /"type" must be one of load, step/],
        [{ type: "toString" }, /"type" must be one of/],
        [{ type: "step", by: "1" }, /"by" of step must be a whole number/],
        [{ type: "step", step: 3 }, /step has no field "step"/],
        [{ type: "seek" }, /"step" of seek must be "end" or/],
        [{ type: "seek", step: 1.5 }, /"step" of seek/],
        [{ type: "load", link: {} }, /"link" of load must be a string/],
        [{ type: "picture", width: 1e6, height: 1 }, /"width" of picture/],
        [{ type: "configure", scale: NaN }, /"scale" of configure/],
      ]) {
        assert.match((await ask(page, fields)).message, reason);
      }

      await page.evaluate(() => {
        for (const data of [null, 7, "step", [], { type: "step" }])
          frames[0].postMessage(data, "*");
      });
      const other = await (await page.$("#other")).contentFrame();
      await other.evaluate(() => parent.frames[0].postMessage({ faultwalk: 1, type: "step" }, "*"));
      assert.deepEqual((await ask(page, { type: "state" })).state, before);
    },
  ));

test("the element takes commands before it has started, and keeps its place when moved", () =>
  withHost(browser, host(`${SCRIPT}${SCRIPT}<p></p>`), async (page) => {
    const steps = await page.evaluate(async (link) => {
      const walk = document.createElement("fault-walk");
      walk.setAttribute("scenario", link);
      const early = walk.seek(4);
      document.body.append(walk);
      const states = await Promise.all([early, walk.step(), walk.step(-2)]);
      document.querySelector("p").append(walk);
      return [...states, await walk.getState()].map(({ step }) => step);
    }, RING);
    assert.deepEqual(steps, [4, 5, 3, 3]);

    await page.$eval("fault-walk", (walk, link) => walk.setAttribute("scenario", link), SHORT);
    await until(page, () => document.querySelector("fault-walk").state.cost === 2);
    const refusal = await page.$eval("fault-walk", (walk) => walk.seek(-1).catch(String));
    assert.match(refusal, /"step" of seek/);
  }));

test("with `clicker`, other slide tools get a key only once the walk has no use for it", () =>
  withHost(
    browser,
    host(`${SCRIPT}<fault-walk clicker scenario="${SHORT}"></fault-walk>
      <script>turns = []; document.addEventListener("keydown", ({ key }) => turns.push(key))</script>`),
    async (page) => {
      const frame = await frameOf(page);
      await until(page, () => document.querySelector("fault-walk").state);
      for (let i = 0; i < 3; ++i) await page.keyboard.press("PageDown");
      await atStep(frame, 2);
      assert.deepEqual(await page.evaluate(() => window.turns), ["PageDown"]);

      await clickIn(frame, "button:back");
      await until(page, () => document.querySelector("fault-walk").state.step === 1);
      for (let i = 0; i < 2; ++i) await page.keyboard.press("PageUp");
      await atStep(frame, 0);
      await until(page, () => window.turns.join() === "PageDown,PageUp");
    },
  ));

test("`src` may have the scenario, and an element without an end tag hides nothing", () =>
  withHost(
    browser,
    host(`${SCRIPT}<div style="width:200px">
      <fault-walk src="faultwalk/index.html#graph=ring:6" /><p>One</p>
      <fault-walk src="faultwalk/index.html?graph=ring:5" still="end" /><p>Two</p>
      <fault-walk hidden><p>For browsers without scripts</p></fault-walk>
      </div>`),
    async (page) => {
      const frame = await frameOf(page, "fault-walk iframe");
      assert.match((await state(frame)).link, /graph=ring:6&.*embed=1/);
      assert.match(await page.getByRole("img").getAttribute("alt"), /ring of 5 nodes/);
      const order = await page.$$eval("div > *", (all) => all.map((it) => it.localName));
      assert.deepEqual(order, ["fault-walk", "p", "fault-walk", "p", "fault-walk"]);
      assert.ok(await page.getByText("Two").isVisible());

      const link = await page.$eval("fault-walk", async (walk) => {
        walk.setAttribute("src", "faultwalk/index.html#graph=ring:7");
        return (await walk.getState()).link;
      });
      assert.match(link, /graph=ring:7&/);
    },
  ));

test("a frame named keep-keys, and an element with that attribute, hand no key on", () =>
  withHost(
    browser,
    host(`${SCRIPT}<div style="display:flex">${iframe(SHORT, 'name="keep-keys" style="width:320px"')}
      <fault-walk keep-keys scenario="${SHORT}"></fault-walk></div>
      <script>heard = []; addEventListener("message", ({ data }) => heard.push(data))</script>`),
    async (page) => {
      for (const selector of ["div > iframe", "fault-walk iframe"]) {
        const frame = await frameOf(page, selector);
        await clickIn(frame, "button:next");
        await atStep(frame, 1);
        await page.evaluate(() => (window.heard = []));
        for (const key of ["ArrowRight", "ArrowRight", "s", "Home"]) await page.keyboard.press(key);
        await until(page, () => window.heard.at(-1)?.state?.step === 0);
        const others = await page.evaluate(() => window.heard.filter((it) => it.type !== "state"));
        assert.deepEqual(others, [], selector);
      }
    },
  ));
