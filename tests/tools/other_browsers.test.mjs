// The page and the lecture in Firefox and WebKit, as Debian ships them. Playwright needs builds of
// its own, so Firefox is driven by WebDriver BiDi and WebKit by WebDriver.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";
import test, { after } from "node:test";
import puppeteer from "puppeteer-core";
import { PAGE, onPath } from "../support/browser.mjs";
import { reachingOut, sample } from "../support/code.mjs";
import { RING, SHORT, deck, documentedPolicy, serve } from "../support/host.mjs";
import { fromTop } from "../support/product.mjs";
import { eventually } from "../support/wait.mjs";

// Neither offers WebGL without a display.
const xvfb = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1024x768x24"]);
const started = [xvfb];
after(() => started.forEach((child) => child.kill()));
const env = { ...process.env, DISPLAY: `:${String(await once(xvfb.stdout, "data")).trim()}` };

const strictSite = await serve(fromTop("dist"), { "Content-Security-Policy": documentedPolicy() });

/** `browser` has `open(address)`, `evaluate(expression)`, `click({x, y})` and `press(key)`. */
async function useIn(browser, t) {
  const until = (expression) =>
    eventually(expression, () => browser.evaluate(expression).catch(() => false));
  await browser.open(`${PAGE}#${RING}`);
  await until("faultwalk.frames() > 0");
  await browser.click(await browser.evaluate("faultwalk.locate('edge:3-4')"));
  await until("faultwalk.state().link.includes('faults=3-4,10-11')");
  await browser.press("ArrowRight");
  await until("faultwalk.state().position === 12");

  const textOf = (id) => `document.querySelector('[data-id="${id}"]').textContent`;
  const press = async (name) =>
    browser.click(await browser.evaluate(`faultwalk.locate('${name}')`));
  const run = async (code) => {
    await press("field:code");
    await browser.evaluate(
      `(document.activeElement.select(), document.execCommand("insertText", false, ${JSON.stringify(code)}))`,
    );
    await press("button:run-code");
  };
  const { heard, code } = await reachingOut(t);
  await browser.open(`${strictSite}index.html#graph=line:3&view=code`);
  await until("faultwalk.frames() > 0 && faultwalk.locate('field:code')");
  await run("function next() {\n  console.log('in');\n  for (;;);\n}");
  await until(`${textOf("text:code-log")}.includes('node 1: in')`);
  await press("button:stop-code");
  await until(`${textOf("text:code-result")}.includes('stopped')`);
  for (const wrong of ["agent.jump();", "return ) 1;"]) {
    await run(`function next(agent) {\n  ${wrong}\n}`);
    await until(
      `/^Line 2: .*${wrong[0] === "a" ? "Type" : "Syntax"}Error/.test(${textOf("text:code-result")})`,
    );
  }
  await run(sample("typographic"));
  await until(`/^Line 2: .*curly/.test(${textOf("text:code-result")})`);
  await browser.open(`${PAGE}#graph=line:3&view=code`);
  await until("faultwalk.frames() > 0 && faultwalk.locate('field:code')");
  await run(code);
  await until(`${textOf("text:code-result")}.includes('overhead is 1.')`);
  await until(`${textOf("text:code-log")}.includes('open: []')`);
  assert.deepEqual(heard, []);

  await browser.open(deck([`<fault-walk scenario="${SHORT}"></fault-walk>`, "The end"]));
  const step = "document.querySelector('fault-walk').state.step";
  await until(`Reveal.isReady() && ${step} === 0`);
  for (const reached of [`${step} === 1`, `${step} === 2`, "Reveal.getIndices().h === 1"]) {
    await browser.press("PageDown");
    await until(reached);
  }
}

test("Firefox starts the page, takes a click, steps, runs code and runs a deck", async (t) => {
  const firefox = await puppeteer.launch({
    browser: "firefox",
    executablePath: onPath("firefox-esr", "firefox"),
    headless: false,
    timeout: 120_000,
    env,
  });
  try {
    const [page] = await firefox.pages();
    await useIn(
      {
        open: (address) => page.goto(address, { timeout: 120_000 }),
        evaluate: (expression) => page.evaluate(expression),
        click: ({ x, y }) => page.mouse.click(x, y),
        press: (key) => page.keyboard.press(key),
      },
      t,
    );
  } finally {
    await firefox.close();
  }
});

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

test("WebKit does the same", async (t) => {
  const port = await freePort();
  const driver = spawn(onPath("WebKitWebDriver"), [`--port=${port}`], { env, stdio: "ignore" });
  started.push(driver);
  const call = async (path, body, method = "POST") => {
    const address = `http://127.0.0.1:${port}${path}`;
    const { value } = await (await fetch(address, { method, body: JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  await eventually("the driver listens", () =>
    call("/status", undefined, "GET").catch(() => false),
  );
  const session = `/session/${(await call("/session", { capabilities: {} })).sessionId}`;
  t.after(() => call(session, undefined, "DELETE"));

  const KEYS = { ArrowRight: "\uE014", PageDown: "\uE00F" };
  const act = (type, ...actions) =>
    call(`${session}/actions`, { actions: [{ type, id: type, actions }] });
  await useIn(
    {
      open: (url) => call(`${session}/url`, { url }),
      evaluate: (text) => call(`${session}/execute/sync`, { script: `return ${text}`, args: [] }),
      click: ({ x, y }) =>
        act(
          "pointer",
          { type: "pointerMove", x: Math.round(x), y: Math.round(y) },
          ...["pointerDown", "pointerUp"].map((type) => ({ type, button: 0 })),
        ),
      press: (key) =>
        act("key", ...["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] }))),
    },
    t,
  );
});
