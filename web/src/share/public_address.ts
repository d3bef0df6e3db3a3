// Where others can reach the page. The user is asked where this copy's address may not do.
import type { Page } from "../page/bindings";
import { baseAddress, byId } from "../page/dom";
import { recall, remember } from "../page/storage";

const STORED_AS = "faultwalk-public-address";

const INLINED =
  "This page is a part of another document, so its link works only while that is open.";
const SERVED_HERE = "This page is served by your own computer, so its link works only here.";
const WHY_LOCAL: Record<string, string> = {
  "file:": "This page is a file on your computer, so its link works only beside that file.",
  "data:": INLINED,
  "blob:": INLINED,
};

const isLoopback = (): boolean => /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

/** Read before the page rewrites its address, which drops the query. */
const OPENING_QUERY = location.search;

const TRACKER = /^(utm_\w+|fbclid|gclid|msclkid)$/;

/** Null unless it is the address of a web page. A missing scheme is taken to be https. */
function readAddress(text: string): { page: string; query: string } | null {
  try {
    const url = new URL(/^[^/?#]*:\/\//.test(text) ? text : `https://${text}`);
    const plausible = /^https?:$/.test(url.protocol) && /^[\w.:[\]-]+$/.test(url.hostname);
    if (!plausible) return null;
    // Without its slash, a folder would lose the script that lies beside the page.
    const folder = /\/[^./]+$/.test(url.pathname) && !url.search;
    return { page: url.origin + url.pathname + (folder ? "/" : ""), query: url.search };
  } catch {
    return null;
  }
}

export class PublicAddress {
  private readonly field = byId<HTMLInputElement>("share-base");

  constructor(
    private readonly page: Page,
    onChange: () => void,
  ) {
    const why = this.whyAsk();
    if (!why) {
      byId("share-local").replaceChildren();
      return;
    }
    byId("share-local-why").textContent = why;
    this.field.value = recall("localStorage", STORED_AS);
    this.field.oninput = () => {
      this.complain(false);
      onChange();
    };
    this.field.onchange = () => this.keep();
  }

  /** No other address than the page's own has been given. */
  get isOwn(): boolean {
    return !readAddress(this.field.value.trim());
  }

  /** The given address if there is a good one, and else the page's own. */
  get(): string {
    const own = { page: baseAddress(), query: this.ownQuery() };
    const { page, query } = readAddress(this.field.value.trim()) ?? own;
    return page + this.siteQuery(query);
  }

  private ownQuery(): string {
    return location.protocol.startsWith("http") ? this.siteQuery(OPENING_QUERY) : "";
  }

  /** The part of a query that the site may need to find the page, as in view.php?id=7. */
  private siteQuery(query: string): string {
    const fields = query.slice(1).split("&");
    const kept = fields.filter((field) => {
      const key = (field.split(/=|%3D/i)[0] ?? "").replace(/^amp;/, "").toLowerCase();
      return key && !TRACKER.test(key) && !this.page.isLinkKey(key);
    });
    return kept.length > 0 ? `?${kept.join("&")}` : "";
  }

  /** Empty if the page's own address will do. */
  private whyAsk(): string {
    const why = WHY_LOCAL[location.protocol] ?? (isLoopback() ? SERVED_HERE : "");
    if (why) return `${why} If faultwalk is also on the web, give its address.`;
    const query = this.ownQuery();
    return (
      query &&
      `This page’s address has ${query}, which the link keeps since the site may need it. ` +
        "If that is private, give another address."
    );
  }

  private keep(): void {
    const text = this.field.value.trim();
    if (text && !readAddress(text)) return this.complain(true);
    remember("localStorage", STORED_AS, text);
  }

  private complain(wrong: boolean): void {
    this.field.setAttribute("aria-invalid", String(wrong));
    byId("share-base-error").textContent = wrong
      ? "That is no web address, so it is not used. One looks like https://example.org/faultwalk/."
      : "";
  }
}
