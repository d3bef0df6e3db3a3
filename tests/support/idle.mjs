// Tells that a page is idle by what it has asked the browser for, and not by waiting a while.
import { eventually } from "./wait.mjs";

/** Runs in each page and frame before its own scripts. */
export function recordRequests() {
  const { setTimeout, setInterval, clearTimeout, requestAnimationFrame } = window;
  const asked = { timers: new Set(), frames: 0, nextFrame: requestAnimationFrame.bind(window) };
  const remember = (id) => (asked.timers.add(id), id);
  const forget = (id) => (asked.timers.delete(id), clearTimeout(id));
  Object.assign(window, {
    asked,
    setTimeout(callback, delay, ...rest) {
      const id = setTimeout(() => (asked.timers.delete(id), callback(...rest)), delay);
      return remember(id);
    },
    setInterval: (...args) => remember(setInterval(...args)),
    clearTimeout: forget,
    clearInterval: forget,
    requestAnimationFrame: (callback) => (++asked.frames, requestAnimationFrame(callback)),
  });
}

/** Waits until `frame` has no timer set, and neither asks for nor paints a frame while `page` does. */
export function comesToRest(page, frame = page) {
  const work = () =>
    frame.evaluate(() => [
      window.asked.timers.size,
      window.asked.frames + window.faultwalk.frames(),
    ]);
  return eventually("it comes to rest", async () => {
    const [timersBefore, before] = await work();
    await page.evaluate(async () => {
      for (let i = 0; i < 5; ++i) await new Promise(window.asked.nextFrame);
    });
    const [timers, after] = await work();
    return timersBefore + timers === 0 && after === before;
  });
}
