import assert from "node:assert/strict";
import { setTimeout as pause } from "node:timers/promises";

/** Only a test that fails ever waits this long. */
export const PATIENCE_MS = 180_000;

/** Asks until `attempt` gives something true, and gives that. */
export async function eventually(what, attempt) {
  for (const end = Date.now() + PATIENCE_MS; Date.now() < end; await pause(20)) {
    const result = await attempt();
    if (result) return result;
  }
  assert.fail(`never true: ${what}`);
}
