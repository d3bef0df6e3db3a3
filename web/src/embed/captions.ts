// The attributes `caption`, `caption-3` and `caption-end` of a <fault-walk>. They become keys of its
// link, so that a still, a print and the speaker's view have them too.
import { writeLinkText } from "./link_text";

export const isCaption = (attribute: string): boolean => /^caption(-\d+|-end)?$/.test(attribute);

/** What to add to the element's link: empty, or beginning with `&`. */
export function captionKeys(element: Element): string {
  let keys = "";
  const stops: string[] = [];
  for (const { name, value } of element.attributes) {
    if (!isCaption(name)) continue;
    const step = name.split("-")[1];
    if (step === undefined) keys += `&caption=${writeLinkText(value)}`;
    else stops.push(`${step}:${writeLinkText(value)}`);
  }
  return stops.length > 0 ? `${keys}&captions=${stops.join(",")}` : keys;
}
