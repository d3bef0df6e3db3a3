// Works the Share dialog.
import { click } from "./browser.mjs";

export const choose = (page, name) => page.getByRole("radio", { name }).check();

/** Opens the dialog on Link, Embed or Export. */
export async function share(page, way) {
  await click(page, "button:share");
  await choose(page, way);
}

/** What the open dialog gives for a slide tool. */
export async function snippetFor(page, tool) {
  await choose(page, tool);
  return page.getByLabel("Snippet").inputValue();
}
