// What to paste into each slide tool, in one piece; docs/slides.md has the whole recipes.
import { KEEP_KEYS } from "../embed/protocol";

export interface Tool {
  name: string;
  hint: string;
  /** Whether the snippet loads faultwalk-embed.js, with which the clicker steps the walk. */
  hasScript: boolean;
  write: (page: string, link: string) => string;
}

const TITLE = "faultwalk: an agent explores a network with broken links";

const quoted = (text: string): string =>
  `"${text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;")}"`;

const walk = (page: string, link: string, height: number): string =>
  `clicker scenario=${quoted(link)} src=${quoted(page)} style="height:${height}px"`;

const script = (page: string): string =>
  `src=${quoted(page.replace(/[^/?]*(\?.*)?$/s, "faultwalk-embed.js"))}`;

export const TOOLS: Tool[] = [
  {
    name: "HTML",
    hint: "For any web page or course site. It needs no script, and keeps its keys from the page.",
    hasScript: false,
    // The size is in attributes, since course sites strip `aspect-ratio` and other styles.
    write: (page, link) =>
      `<iframe src=${quoted(`${page}#${link}`)} title="${TITLE}" name="${KEEP_KEYS}" ` +
      'width="100%" height="480" style="border:0"></iframe>',
  },
  {
    name: "reveal.js",
    hint: "Paste it among the deck’s sections.",
    hasScript: true,
    write: (page, link) => `<section>
  <fault-walk ${walk(page, link, 540)}></fault-walk>
  <script ${script(page)}></script>
  <!-- The script adds the plug-in RevealFaultwalk by itself. -->
</section>`,
  },
  {
    name: "Quarto",
    hint: "Paste it under a slide’s heading.",
    hasScript: true,
    // Without data-external, `embed-resources` would download both files at each rendering.
    write: (page, link) => `\`\`\`{=html}
<fault-walk ${walk(page, link, 520)} data-external="1"></fault-walk>
<script ${script(page)} data-external="1"></script>
\`\`\``,
  },
  {
    name: "Marp",
    hint: "Run marp with --html, or it shows the tags as text.",
    hasScript: true,
    write: (page, link) => `<fault-walk ${walk(page, link, 480)}></fault-walk>
<script ${script(page)}></script>`,
  },
  {
    name: "Slidev",
    hint: "Slidev serves its slides, so the page needs a web address.",
    hasScript: true,
    // Slidev would take the tag <fault-walk> for the name of an icon, and allows no <script src>.
    write: (page, link) => `<component is="fault-walk" ${walk(page, link, 400)}></component>
<component is="script" ${script(page)}></component>`,
  },
];
