// A file of code as people hand it in. Every line keeps its number, so that errors point at it.

const FENCE = /^[ \t]*(?:`{3,}|~{3,})[ \t]*[\w+#-]*[ \t]*$/;
const COMMENT_OR_TEXT = /\/\/.*|\/\*[^]*?\*\/|(["'])(?:\\.|(?!\1)[^\\\n])*\1|`(?:\\[^]|[^\\`])*`/;
/** The word, with a function's name after `default`, or with a list of names. */
const EXPORT =
  /(^|[;}])([ \t]*export\b(?:\s+(default)\b(?=\s+function\s+([\w$]+)|)|\s*{([^}]*)})?)/gm;

/** With spaces in place of its comments and texts. Markdown's fences stay. */
export function skeletonOf(code: string): string {
  // A fence is looked for first, or it would be taken for the start of a text.
  const parts = RegExp(`${FENCE.source}|${COMMENT_OR_TEXT.source}`, "gm");
  return code.replace(parts, (part) => (FENCE.test(part) ? part : part.replace(/./g, " ")));
}

/** Of a chat's answer, only the blocks that are in the language of the one that has `next`. */
function withoutMarkdown(code: string): string {
  const lines = code.split("\n");
  const skeleton = skeletonOf(code).split("\n");
  const fences = [...lines.keys()].filter((i) => FENCE.test(skeleton[i] ?? ""));
  const blocks = fences
    .map((from, i) => ({ from, to: fences[i + 1] ?? lines.length, language: lines[from]?.trim() }))
    .filter((_, i) => i % 2 === 0);
  const main = blocks.find(({ from, to }) => /\bnext\b/.test(lines.slice(from, to).join("\n")));
  // With no such block, a fence is a stray one, as when only the closing one was copied.
  const isCode = (i: number): boolean =>
    main
      ? blocks.some(({ from, to, language }) => language === main.language && from < i && i < to)
      : !fences.includes(i);
  return lines.map((line, i) => (isCode(i) ? line : "")).join("\n");
}

/** With each `export` as CommonJS has it, which can stand inside a function. */
function withoutExports(code: string): string {
  let plain = "";
  let done = 0;
  for (const match of skeletonOf(code).matchAll(EXPORT)) {
    const [, before = "", clause = "", isDefault, name, list] = match;
    const from = match.index + before.length;
    plain += code.slice(done, from) + clause.replace(/./g, "");
    done = from + clause.length;
    if (isDefault) plain += name ? `exports.default = ${name};` : "exports.default =";
    for (const [, own, given] of list?.matchAll(/([\w$]+)(?:\s+as\s+([\w$]+))?/g) ?? [])
      if (given) plain += `exports.${given} = ${own};`;
  }
  return plain + code.slice(done);
}

/** As a plain script: without a Markdown fence, a first line with `#!`, or `export`. */
export function plainScript(code: string): string {
  const text = code.replace(/\r\n?/g, "\n").replace(/^\uFEFF?(#!.*)?/, "");
  return withoutExports(withoutMarkdown(text));
}

/**
 * The body of a function that runs a file of the Code tab and returns its `next`. Each call has its
 * own variables, so `new Function(functionBody(code))` will do as `createAlgorithm`.
 */
export function functionBody(code: string): string {
  return (
    "var module = { exports: {} }, exports = module.exports; " +
    `return (function () {${plainScript(code)}\n;return typeof next == "function" && next })() ` +
    "|| module.exports.next || exports.default || module.exports"
  );
}
