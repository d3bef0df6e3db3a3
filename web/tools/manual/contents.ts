// The order of the manual's pages, which docs/README.md gives, and the navigation made from it.
import { escapeHtml } from "../html";
import { inSite, markdown, textOf, type Link } from "./markdown";

export interface Entry extends Link {
  file: string;
  group: string;
  description: string;
}

const FRONT: Entry = {
  file: "README.md",
  href: "index.html",
  text: "Introduction",
  group: "",
  description: "How to explore a network with broken links, and what it costs not to know them.",
};

/** The front page, and each item of its lists that has the form "[Name](page.md): what it has". */
export function readContents(front: string): Entry[] {
  const entries = [FRONT];
  const tokens = markdown.parse(front, {});
  let group = "";
  for (const [i, token] of tokens.entries()) {
    if (tokens[i - 1]?.type === "heading_open") group = textOf(token);
    if (tokens[i - 2]?.type !== "list_item_open") continue;
    const [link, name] = token.children ?? [];
    const file = link?.attrGet("href");
    if (!file || !name) continue;
    const description = `${textOf(token)}.`;
    entries.push({ file, href: inSite(file), text: name.content, group, description });
  }
  return entries;
}

const anchor = ({ text, href }: Link, attributes = ""): string =>
  `<a href="${escapeHtml(href)}"${attributes}>${escapeHtml(text)}</a>`;

/** Every page under its group's name, with the sections of the present one. */
export function navigation(entries: Entry[], present: Entry, sections: Link[]): string {
  const list = (items: string[]): string => `<ul>${items.map((it) => `<li>${it}`).join("")}</ul>`;
  const item = (entry: Entry): string =>
    entry === present
      ? anchor(entry, ' aria-current="page"') +
        (entry === FRONT ? "" : list(sections.map((section) => anchor(section))))
      : anchor(entry);
  return [...new Set(entries.map(({ group }) => group))]
    .map(
      (group) =>
        (group && `<p>${escapeHtml(group)}</p>`) +
        list(entries.filter((entry) => entry.group === group).map(item)),
    )
    .join("\n");
}

/** Links to the pages before and after the present one. */
export function neighbours(entries: Entry[], present: Entry): string {
  const at = entries.indexOf(present);
  return Object.entries({ prev: entries[at - 1], next: entries[at + 1] })
    .map(([rel, entry]) => (entry ? anchor(entry, ` rel="${rel}"`) : ""))
    .join("");
}
