// Why code cannot be read, where the browser's own words would not tell a student.
import { plainScript, skeletonOf } from "../engine/student_code";

const TYPE = /(?:number|string|boolean|void|any|unknown|[A-Z]\w*)\b/.source;
const TYPESCRIPT = [
  // function next(agent: Agent), and const stack: number[]
  `(?:\\(|\\b(?:const|let|var) )[\\w$, ]*\\w\\??: *${TYPE}`,
  // ): number {
  `\\): *${TYPE}[^(){};]*(?:{|=>)`,
  // new Set<number>(), and to as number
  `\\w<${TYPE}[^()]*> *\\(|[\\w)\\]] as ${TYPE}`,
  // interface Agent, and type Node =
  "^\\s*(?:interface \\w|type \\w+ *=|enum \\w)",
  // stack.pop()!
  "[\\w)\\]]![;.),]",
].join("|");

/** A mark of a cause, in code without its comments and texts. A whole language comes first. */
const CAUSES: [mark: RegExp, words: string][] = [
  [
    /^\s*(?:def \w+ *\(|from [\w.]+ import |elif )/,
    "This looks like Python. Write it in JavaScript; Examples has some to start from.",
  ],
  [
    /^\s*(?:#include\b|(?:(?:public|static) )*int next *\()/,
    "This looks like Java or C++. Write it in JavaScript; Examples has some to start from.",
  ],
  [
    /[“”„‘’«»]/,
    'This line has curly quotes, as a word processor makes them. Type "straight" ones.',
  ],
  [/[–—−]/, "This line has a long dash, as a word processor makes it. Type a plain minus sign."],
  [/[≤≥≠×…→⇒]/, "This line has a sign of mathematics. Type <=, >=, !==, *, ... or => for it."],
  [/[\u00AD\u200B\u2060]/, "This line has an invisible character. Type the line again."],
  [/^\s*import\b[^(]/, "The code cannot import anything. Put all that it needs into this file."],
];

export interface Cause {
  line: number | undefined;
  error: string;
}

/** A better account of the browser's syntax error, or else that one. */
export function explained(code: string, complaint: Cause): Cause {
  const lines = skeletonOf(plainScript(code)).split("\n");
  for (const [mark, error] of CAUSES) {
    const line = lines.findIndex((text) => mark.test(text)) + 1;
    if (line > 0) return { line, error };
  }
  // The browser has read past the end of the code, into what stands around it.
  if (!complaint.line)
    return {
      line: undefined,
      error: "SyntaxError: a closing bracket is missing, or is one too many.",
    };
  // JavaScript can look like a type too, so only the line that the browser refuses counts.
  if (!RegExp(TYPESCRIPT).test(lines[complaint.line - 1] ?? "")) return complaint;
  return {
    line: complaint.line,
    error: "This looks like TypeScript. Take the types out, so that it is plain JavaScript.",
  };
}
