// The Code tab, and functions to try in it.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { mirrored } from "./browser.mjs";
import { fromTop } from "./product.mjs";

export const KITE = "graph=edges:1-2,2-3,3-4,3-5,4-6,5-6,6-7,7-8,8-9,9-10,10-11";

/** A file of tests/data/code/. Each is DFS, as someone has written or pasted it. */
export const sample = (name) => readFileSync(fromTop(`tests/data/code/${name}.js`), "utf8");

/** The outcome, once the code has no more to do. */
export async function outcome(page) {
  const result = mirrored(page, "text:code-result");
  await result.filter({ hasNotText: "Running…" }).waitFor();
  return result.textContent();
}

/** Runs `code`, or else what the editor holds. */
export async function run(page, code) {
  if (code !== undefined) await mirrored(page, "field:code").fill(code);
  await page.keyboard.press("Control+Enter");
  return outcome(page);
}

/** Drops a file on the page. */
export const drop = (page, name, bytes) =>
  page.evaluate(
    ([fileName, numbers]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([new Uint8Array(numbers)], fileName));
      document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    [name, [...Buffer.from(bytes)]],
  );

/** One text as editors save it. */
export const savedForms = (text) => ({
  "a BOM and CRLF": Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "UTF-16": Buffer.from(`\uFEFF${text}`, "utf16le"),
  "big-endian UTF-16": Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  "Windows-1252": Buffer.from(text, "latin1"),
});

/** A server that would answer anyone, and code that logs what it can reach of that and the page. */
export async function reachingOut(t) {
  const heard = [];
  const server = createServer((request, response) => {
    heard.push(request.url);
    response.writeHead(200, { "Access-Control-Allow-Origin": "*" }).end();
  }).listen(0, "127.0.0.1");
  t.after(() => server.close());
  await once(server, "listening");
  const host = `127.0.0.1:${server.address().port}`;
  const code = `
    const ends = (it, good) => new Promise((yes, no) => ((it[good] = yes), (it.onerror = no)));
    const ways = {
      page: () => document.title + parent.location,
      storage: () => localStorage.length,
      database: () => ends(indexedDB.open("test"), "onsuccess"),
      fetch: () => fetch("http://${host}/fetch", { mode: "no-cors" }),
      script: () => importScripts("http://${host}/script"),
      module: () => import("http://${host}/module"),
      socket: () => ends(new WebSocket("ws://${host}/socket"), "onopen"),
    };
    Promise.allSettled(Object.values(ways).map(async (way) => way())).then((all) =>
      console.log("open:", Object.keys(ways).filter((_, i) => all[i].status === "fulfilled")));
    function next(agent) {
      return agent.position + 1;
    }`;
  return { heard, code };
}
