// A map that the user has set aside is not in the address, so the tab's storage carries it over a
// reload.
import type { Shell } from "./shell";

const STORED_AS = "faultwalk.own-map";

export function keepOwnMapOverReloads(shell: Shell): void {
  let stored = "";
  try {
    stored = sessionStorage.getItem(STORED_AS) ?? "";
  } catch {
    return; // The browser refuses storage, so the map lasts as long as the page.
  }
  const [visit] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  if (stored && visit?.type !== "navigate") shell.page.keepOwnMap(stored);
  shell.onStatus(({ setAside }) => {
    if (setAside === stored) return;
    try {
      sessionStorage.setItem(STORED_AS, (stored = setAside));
    } catch {
      // As above.
    }
  });
}
