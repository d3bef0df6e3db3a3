// Usage: build_fonts.ts BUILD_TREE. Cuts Inter down to the characters that the page can show.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import subsetFont from "subset-font";

const [buildTree = ""] = process.argv.slice(2);

const range = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, i) => first + i));
const characters =
  range(0x20, 0x7e) + range(0xa0, 0x17f) + "ȘșȚțℓα≤≥≠−√≈′″→←↑↓…–—“”‘’•✓∞₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₘₙ₊₋\u202f";

for (const [name, style] of Object.entries({ regular: "Regular", bold: "SemiBold" })) {
  const whole = readFileSync(`node_modules/inter-ui/web/Inter-${style}.woff2`);
  const options = { targetFormat: "truetype", noLayoutClosure: true, noHinting: true } as const;
  writeFileSync(join(buildTree, `${name}.ttf`), await subsetFont(whole, characters, options));
}
