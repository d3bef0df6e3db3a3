// A name or a caption as a link has it; src/formats/link_text.hpp has the same.

/** `_` for a space, and `~26` for any other byte but a letter, a digit and `-`. */
export function writeLinkText(text: string): string {
  const bytes = new TextEncoder().encode(text.trim().replace(/[ \t\r\n]+/g, " "));
  return Array.from(bytes, (byte) => {
    const sign = String.fromCharCode(byte);
    if (sign === " ") return "_";
    return /[a-zA-Z0-9-]/.test(sign) ? sign : `~${byte.toString(16).padStart(2, "0")}`;
  }).join("");
}

/** For a value that faultwalk has written. */
export const readLinkText = (value: string): string =>
  decodeURIComponent(value.replaceAll("_", " ").replaceAll("~", "%"));
