// What the dialog says where it shares something other than what the user may expect.
import { keysOf } from "./keys";
import { carriedLessons, isSavedPage, openLessons } from "./saved_page";
import type { Tool } from "./snippets";

export const EDIT_IS_IN_SNIPPET = "The snippet has your change in the preview. The page does not.";

export const EDIT_IS_LEFT_OUT =
  "Your change in the embed’s preview is only in its snippet. This is the page’s own scenario.";

/** For an embed or an export of the page's `link`. */
export function aboutDraft(link: string): string {
  const { draft, view } = keysOf(link);
  return draft && view === "edit"
    ? "Your drawing is in several parts, and a walk needs a connected map. " +
        "So this shows the last map that was connected. Join the parts to share the drawing."
    : "";
}

/** Whether `link` shows a lesson of the user's own file. */
function showsOwnLesson(link: string): boolean {
  const id = keysOf(link).lesson?.split(":")[0];
  // An id has only letters, digits and hyphens, and no other field of the file is named so.
  return id !== undefined && new RegExp(`"id"\\s*:\\s*"${id}"`, "i").test(openLessons());
}

/** Whether `link` shows a lesson that the page will not have when it is opened again. */
export const lacksLesson = (link: string): boolean =>
  showsOwnLesson(link) && openLessons() !== carriedLessons();

/** For a link to the page's `link`, at the page's own address or at another. */
export function aboutLesson(link: string, atOwnAddress: boolean): string {
  if (lacksLesson(link)) {
    return (
      "A link cannot carry your own lesson file, so this one opens the scenario without the lesson. " +
      "To share the lesson, use Save as page."
    );
  }
  return showsOwnLesson(link) && !atOwnAddress
    ? "This lesson is from your own file, so the address must be that of this saved page."
    : "";
}

function aboutClicker(link: string): string {
  const { game, autoplay, step } = keysOf(link);
  if (game) return "In a game, the clicker only turns the slide.";
  if (autoplay) return "The walk plays by itself.";
  return step === "end"
    ? "It opens at the last step, so the clicker has no step to take. Set Step to 0 for the whole walk."
    : "The clicker steps the walk, and then turns the slide.";
}

/** A saved page is one file, and an address with a query need not be in a folder at all. */
const mayStandAlone = (page: string, atOwnAddress: boolean): boolean =>
  (isSavedPage() && atOwnAddress) || page.includes("?");

/** For the snippet that shows `link` in the page at the address `page`. */
export function aboutSnippet(
  tool: Tool,
  link: string,
  page: string,
  atOwnAddress: boolean,
): string {
  if (!tool.hasScript) return tool.hint;
  const script = mayStandAlone(page, atOwnAddress)
    ? " Check that faultwalk-embed.js is where the snippet says; the HTML snippet needs none."
    : "";
  return `${tool.hint} ${aboutClicker(link)}${script}`;
}
