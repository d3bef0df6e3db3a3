// Where the faultwalk page is. Only a script that is a file of its own may look beside itself: what
// lies beside a bundle is the host's own index.html.

/** Must run while the script starts. Empty if the script is bundled or inlined. */
function scriptAddress(): string {
  // tools/build_embed.ts declares this variable, which only a plain script makes global.
  const plain =
    "RevealFaultwalk" in globalThis && (document.currentScript as HTMLScriptElement | null);
  if (plain) return /^(data|blob):/.test(plain.src) ? "" : plain.src;
  // A module has no `currentScript`, and `import.meta` would not parse in a plain script.
  return (
    /(https?|file):\/\/\S*\/faultwalk-embed\.js(?=[?#:])/.exec(new Error().stack ?? "")?.[0] ?? ""
  );
}

const SCRIPT = scriptAddress();

const fileOf = (address: string): string => address.replace(/(index\.html)?([?#].*)?$/s, "");

const givenAddress = (src: string | null): string =>
  src || (document.querySelector('link[rel="faultwalk"]')?.getAttribute("href") ?? "");

/** The scenario in an address such as index.html#graph=ring:6, or empty. */
export const givenFragment = (src: string | null): string =>
  /#.*/s.exec(givenAddress(src))?.[0] ?? "";

/** The page at `src`, or else the document's, or else the script's. Empty if there is none. */
export function pageAddress(src: string | null): string {
  const given = givenAddress(src);
  if (!given && !SCRIPT) return "";
  const url = given ? new URL(given, document.baseURI) : new URL("index.html", SCRIPT);
  url.hash = "";
  const isHost = url.protocol !== "data:" && fileOf(url.href) === fileOf(location.href);
  return isHost && !isPage(document) ? "" : url.href;
}

export const isPage = (it: Document): boolean => it.querySelector("script#program") !== null;

/** The element shows this error's message in place of its frame. */
export function missingPage(address: string): DOMException {
  const why = address
    ? `There is no faultwalk page at ${address}.`
    : "faultwalk cannot find its page.";
  return new DOMException(
    `${why} Name faultwalk’s index.html in this element’s src, or once in the document’s head: ` +
      '<link rel="faultwalk" href="faultwalk/index.html">',
    "NotFoundError",
  );
}
