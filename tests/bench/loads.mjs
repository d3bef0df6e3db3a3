// How long a heavy link holds the page's thread in Chromium, beside a plain large grid.
// Takes the page's address as an argument, to time another build.
import { PAGE, launch, load, open, settle } from "../support/browser.mjs";

const ROUNDS = 3;
const LINKS = [
  "graph=grid:30x30",
  "graph=ring:1000&view=worst&chart=heat",
  "graph=ring:1000&view=worst&chart=heat&algo=nearest",
  "graph=ring:1000&view=worst&chart=heat&algo=perfect",
  "graph=ring:1000&view=worst&chart=overhead",
  "graph=ring:1000&view=worst&chart=onefault",
  "graph=ring:1000&view=worst&chart=kites",
  "graph=ring:1000&algo=cautious&race=perfect&analyse=1",
  "graph=line:1000&start=500&view=worst",
  "graph=complete:100&view=worst",
  "graph=complete:100&unroll=1&matrix=1&race=nearest&step=end",
  "graph=grid:31x32&view=worst&algo=cautious",
  "graph=torus:31x32&view=edit",
  "graph=hypercube:9&view=worst",
  "graph=kite:32,200&view=worst",
];

/** The processor's milliseconds for each task of the page's thread while `action` runs. */
async function tasksDuring(browser, page, action) {
  await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
  await action();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const threads = traceEvents.filter((event) => event.args?.name === "CrRendererMain");
  const isOnPage = (event) =>
    threads.some(({ pid, tid }) => pid === event.pid && tid === event.tid);
  return traceEvents
    .filter((event) => event.name === "RunTask" && isOnPage(event))
    .map((event) => (event.tdur ?? 0) / 1000);
}

/** In a new page, so that nothing is left over from another link. */
async function longestTask(browser, link) {
  const page = await open(browser, process.argv[2] ?? PAGE);
  await settle(page);
  const tasks = await tasksDuring(browser, page, async () => {
    await load(page, link);
    await settle(page);
  });
  await page.close();
  return Math.max(...tasks);
}

const browser = await launch();
console.log(
  `milliseconds of the longest task after a load, and over the first: median of ${ROUNDS}`,
);
let baseline;
for (const link of LINKS) {
  const times = [];
  while (times.length < ROUNDS) times.push(await longestTask(browser, link));
  const median = times.sort((a, b) => a - b)[ROUNDS >> 1];
  baseline ??= median;
  console.log(
    `  ${link.padEnd(60)}${median.toFixed(0).padStart(5)}  ${(median / baseline).toFixed(1)}`,
  );
}
await browser.close();
