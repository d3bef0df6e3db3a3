import type { PageState } from "../page/bindings";
import { copyText } from "../page/clipboard";
import { byId, create } from "../page/dom";
import type { Shell } from "../page/shell";
import { complain, download, Downloads, say } from "./downloads";
import { keysOf, withKeys } from "./keys";
import { LivePreview } from "./live_preview";
import * as notes from "./notes";
import { Options, stepsOf, type Subject } from "./options";
import { PublicAddress } from "./public_address";
import { qrCode } from "./qr";
import { pageOpeningOn } from "./saved_page";
import { TOOLS, type Tool } from "./snippets";
import { Words } from "./words";

const chosen = (group: string): string =>
  byId(group).querySelector<HTMLInputElement>(":checked")?.value ?? "";

async function copy(id: string): Promise<void> {
  const area = byId<HTMLTextAreaElement>(id);
  if (await copyText(area.value)) return say("Copied.");
  area.focus();
  area.select();
  say("This browser does not let the page copy. The text is selected, for you to copy.");
}

class ShareDialog {
  private readonly dialog = byId<HTMLDialogElement>("share");
  private readonly options = new Options(() => this.refresh());
  private readonly live = new LivePreview({
    onEscape: () => this.dialog.close(),
    onChange: (state) => this.followPreview(state),
  });
  private readonly address: PublicAddress;
  private readonly downloads: Downloads;
  private readonly words: Words;
  /** What the dialog was last filled from. */
  private source = "";
  /** The page's scenario, as a slide shows it. */
  private slide: Subject = { link: "", steps: 0 };
  /** What the user has made of that in the embed's preview. */
  private edit: Subject | undefined;

  constructor(private readonly shell: Shell) {
    this.address = new PublicAddress(shell.page, () => this.refresh());
    this.downloads = new Downloads(shell.page, this.options);
    this.words = new Words(shell);
    for (const [i, { name }] of TOOLS.entries()) {
      const radio = { type: "radio", name: "tool", value: name, checked: i === 0 };
      byId("share-tools").append(create("label", Object.assign(create("input"), radio), name));
    }
    byId("share-ways").onchange = byId("share-tools").onchange = () => this.refresh();
    byId("share-copy-link").onclick = () => copy("share-link");
    byId("share-copy-snippet").onclick = () => copy("share-snippet");
    byId("share-enlarge").onclick = () => byId<HTMLDialogElement>("room").showModal();
    byId("share-save").onclick = () => {
      const { link } = shell.status;
      download(link, ".html", new Blob([pageOpeningOn(link)], { type: "text/html" }));
    };
    this.dialog.onclose = () => {
      this.live.stop();
      this.downloads.cancel();
    };
    // A search may end behind the dialog.
    shell.onStatus(() => this.dialog.open && this.follow());
  }

  open(): void {
    this.shell.change(() => this.shell.page.perform("pause"));
    this.source = "";
    this.follow();
    this.dialog.showModal();
    byId("share-ways").querySelector<HTMLElement>(":checked")?.focus();
  }

  private follow(): void {
    const { link, dark, search } = this.shell.status;
    if (this.source === `${link} ${search?.id}`) return;
    const keys = { theme: dark ? "dark" : "", draft: "" };
    this.slide = {
      link: this.shell.page.slideLink(withKeys(link, keys)),
      steps: stepsOf(this.shell.state()),
    };
    if (!this.source.startsWith(`${link} `)) {
      this.edit = undefined;
      if (!this.words.isChanging) {
        this.options.show(this.slide);
        this.words.show();
      }
    }
    this.source = `${link} ${search?.id}`;
    this.refresh();
  }

  /** The snippet takes over each edit in the preview, and the step at which it comes to rest. */
  private followPreview(state: PageState): void {
    const { options } = this;
    const isEdit = options.scenarioOf(state.link) !== options.scenarioOf(this.slide.link);
    const shown = { link: state.link, steps: stepsOf(state) };
    this.edit = isEdit ? shown : undefined;
    // An undo in the preview may take back an option too.
    options.adopt(shown);
    const { step, autoplay } = keysOf(state.link);
    if (!state.playing && !autoplay) options.showStep(step);
    try {
      this.live.standFor(this.showSnippet());
    } catch (error) {
      complain(error);
    }
  }

  private refresh(): void {
    const way = chosen("share-ways");
    for (const part of this.dialog.querySelectorAll<HTMLElement>("[data-for]")) {
      part.hidden = !part.dataset.for?.includes(way);
    }
    // An exported slide has its key in any case.
    byId("share-legend").hidden = way === "export" && this.options.part !== "map";
    this.showNotes(way);
    if (byId("share-cancel").hidden) say("");
    if (way !== "embed") this.live.stop();
    if (way === "link") return this.showLink();
    this.options.applyTo((way === "embed" && this.edit) || this.slide);
    try {
      const { theme, transparent } = keysOf(this.options.read());
      this.dialog.style.setProperty("--slide", theme ? "#11161d" : "#fff");
      byId("share-opaque").hidden = way !== "export" || !transparent;
      if (way === "embed") this.live.show(this.showSnippet());
      else this.downloads.preview().catch(complain);
    } catch (error) {
      complain(error);
    }
  }

  private showNotes(way: string): void {
    const { link } = this.shell.status;
    const texts = [
      way === "link" ? notes.aboutLesson(link, this.address.isOwn) : notes.aboutDraft(link),
      this.edit && way !== "embed" ? notes.EDIT_IS_LEFT_OUT : "",
    ];
    byId("share-notes").textContent = texts.filter(Boolean).join(" ");
  }

  private showLink(): void {
    const { link } = this.shell.status;
    const shared = notes.lacksLesson(link) ? this.shell.page.slideLink(link) : link;
    const address = `${this.address.get()}#${shared}`;
    byId<HTMLTextAreaElement>("share-link").value = byId("room-link").textContent = address;
    const code = qrCode(address);
    byId("share-qr").hidden = byId("share-enlarge").hidden = !code;
    byId("share-no-qr").hidden = Boolean(code);
    if (code) byId<HTMLImageElement>("share-qr").src = byId<HTMLImageElement>("room-qr").src = code;
  }

  /** Gives the link that it has. */
  private showSnippet(): string {
    const link = this.shell.page.slideLink(withKeys(this.options.read(), { embed: "1" }));
    const tool = TOOLS.find(({ name }) => name === chosen("share-tools")) as Tool;
    const page = this.address.get();
    byId<HTMLTextAreaElement>("share-snippet").value = tool.write(page, link);
    byId("share-hint").textContent = notes.aboutSnippet(tool, link, page, this.address.isOwn);
    if (byId("share-cancel").hidden) say(this.edit ? notes.EDIT_IS_IN_SNIPPET : "");
    return link;
  }
}

let dialog: ShareDialog | undefined;

export function openShareDialog(shell: Shell): void {
  // The request comes while a frame is being built.
  queueMicrotask(() => (dialog ??= new ShareDialog(shell)).open());
}
