// What the pages of the site have in common.
import { readFileSync } from "node:fs";
import { join } from "node:path";

export const escapeHtml = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

/** A template file, with each `{{name}}` replaced by that part. */
export function fill(template: string, parts: Record<string, string>): string {
  return readFileSync(template, "utf8").replace(/\{\{(\w+)\}\}/g, (_, name: string) => {
    const part = parts[name];
    if (part === undefined) throw new Error(`${template} asks for the unknown part "${name}"`);
    return part;
  });
}

/** The address at which dist/ is published, with its last slash. Empty unless it has been set. */
export const siteAddress = (buildTree: string): string =>
  readFileSync(join(buildTree, "site-address"), "utf8").trim();

/** What a tab, a search engine and a chat show of a page. `site` leads to the top of dist/. */
export function head(title: string, description: string, site: string): string {
  const icon = readFileSync("src/page/icon.svg", "utf8")
    .trim()
    .replace(/[<>#]/g, encodeURIComponent);
  return `<title>${escapeHtml(title)}</title>
<meta name="description" content="${escapeHtml(description)}">
<meta property="og:title" content="${escapeHtml(title)}">
<meta property="og:description" content="${escapeHtml(description)}">
<meta property="og:image" content="${escapeHtml(site)}manual/screenshot.png">
<meta name="twitter:card" content="summary_large_image">
<link rel="icon" href="data:image/svg+xml,${icon}">`;
}
