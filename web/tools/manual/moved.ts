// The pages that were merged into others. Their addresses are released, so each still leads on.

/** For each old page, where each of its headings is now. The first is that of the whole page. */
export const MOVED: Record<string, Record<string, string>> = {
  "analysis.html": {
    analysis: "guide.html#analysis",
    "the-values": "guide.html#analysis",
    "the-lines": "guide.html#analysis",
    "in-the-command-and-in-javascript": "reference.html#analyse",
    limits: "guide.html#long-searches",
  },
  "code.html": {
    "the-code-tab": "algorithms.html#the-code-tab",
    "what-a-run-shows": "algorithms.html#the-code-tab",
    "the-editor": "algorithms.html#the-code-tab",
    challenges: "algorithms.html#challenges",
    "the-sandbox": "algorithms.html#the-sandbox",
  },
  "games.html": {
    games: "guide.html#games",
    "be-the-agent": "guide.html#be-the-agent",
    "be-the-adversary": "guide.html#be-the-adversary",
    "maps-beyond-the-solvers-reach": "guide.html#long-searches",
    links: "links.html#games",
  },
  "gap.html": {
    "searching-for-bad-maps": "census.html#searching-for-bad-maps",
    "the-method": "census.html#searching-for-bad-maps",
  },
  "glossary.html": {
    glossary: "theory.html#the-model",
    "the-model": "theory.html#the-model",
    algorithms: "guide.html#explore",
    searches: "solver.html",
    "the-product": "guide.html",
  },
  "packages.html": {
    packages: "reference.html#packages",
    npm: "reference.html#npm",
    cmake: "reference.html#cmake",
    installed: "reference.html#cmake",
    "from-a-git-url": "reference.html#cmake",
  },
  "pictures.html": {
    pictures: "guide.html#the-picture",
    "the-map": "guide.html#the-picture",
    unrolled: "guide.html#unrolled",
    "the-matrix": "guide.html#the-matrix",
  },
  "searches.html": {
    searches: "solver.html",
    "the-optimum": "solver.html#the-optimum",
    "the-overhead": "solver.html#the-overhead",
    "the-adversary": "solver.html#the-overhead",
    "upper-bounds": "solver.html#the-overhead",
    witnesses: "solver.html#the-overhead",
    "the-best-dfs": "solver.html#the-best-dfs",
  },
  "site.html": {
    "publishing-the-site": "open.html#publishing-the-site",
    "on-github-pages": "open.html#on-github-pages",
    "on-any-other-host": "open.html#on-any-other-host",
    "in-a-sandbox": "open.html#in-a-sandbox",
    "the-sites-address": "open.html#the-sites-address",
  },
};

/** A link for each old heading, with that heading's id. The page's script follows one of them. */
export const forwardingLinks = (headings: Record<string, string>): string =>
  Object.entries(headings)
    .map(([id, href]) => `<li><a id="${id}" href="${href}">${id.replaceAll("-", " ")}</a>`)
    .join("\n");
