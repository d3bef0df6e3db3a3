// Where the user's code runs: a worker inside a frame. The frame has no origin, so neither has the
// page's storage; its policy, which the worker inherits, forbids every request; and removing it
// ends the worker, whatever that is doing.
import { functionBody, plainScript } from "../engine/student_code";
import { byId, create } from "../page/dom";
import { explained } from "./causes";
import { SANDBOX, STARTER, type Order, type Place, type Reply } from "./messages";

// Older browsers compile WebAssembly only with 'unsafe-eval', and know only child-src. Safari takes
// the frame's blob for insecure content on an https page, and then gets the script as data.
//
// Firefox does not name a worker's syntax error, and the host's policy may forbid eval. So code that
// fails is parsed as a script of the frame. It cannot run there, since it declares `taken` a second
// time; any other complaint than that one is about the code. Safari hides those, but names the
// worker's.
const FRAME = `<meta http-equiv="Content-Security-Policy" content="default-src 'none';
script-src 'unsafe-inline' 'unsafe-eval'; child-src blob: data:"><script>
let taken;
{
let worker, runs;
const tell = reply => parent.postMessage(reply, "*");
const complaint = text => {
  let heard = {};
  onerror = (error, _, line) => !!(heard = {error, lines: [line], unreadable: true});
  document.head.append(Object.assign(document.createElement("script"), {text: "let taken;" + text}));
  return heard;
};
const start = ({order, code, script}, address, other) => {
  const fail = event => {
    const mistake = [code, script].map(complaint).find(it => it.error != complaint("").error);
    if (mistake || event.lineno) tell(mistake || {error: event.message, lines: [event.lineno], unreadable: !runs});
    else if (other) start({order, code, script}, other);
    else tell({error: "This browser cannot run code in a sandbox."});
  };
  try { worker = new Worker(address(script), {name: "${SANDBOX}"}) } catch { return fail({}) }
  worker.onmessage = event => (runs = true, tell(event.data));
  worker.onerror = event => (event.preventDefault(), fail(event));
  worker.postMessage(order);
};
onmessage = ({source, data}) => source == parent && (data.script ? start(data,
  text => URL.createObjectURL(new Blob([text], {type: "text/javascript"})),
  text => "data:text/javascript;charset=utf-8," + encodeURIComponent(text)) : worker.postMessage(data.order));
}
</script>`;

/** What a browser puts into an error's message about how it came to run the code. */
const BROWSERS_ADDITIONS = /^Uncaught |Failed to execute 'append' on 'Element': /g;

const lineCount = (text: string): number => text.split(/\r\n|[\n\r\u2028\u2029]/).length;

/**
 * The page's script, with its own hold on each global that it names. What the user declares is
 * local anyway; this is against `Map = {}`, which declares nothing.
 */
function guardedProgram(): string {
  const program = byId("program").textContent;
  const isBuiltIn = (word: string): boolean =>
    Object.getOwnPropertyDescriptor(window, word)?.writable === true;
  const names = [...new Set(program.match(/[a-z]\w+/gi))].filter(isBuiltIn);
  const held = [...new Set([...names, "self", "performance"])].join();
  return `(({${held}}) => function () {${program}\n})(this)();`;
}

/** A reply whose fields have their types and a modest size, whatever was sent. */
export interface Heard {
  log?: string;
  calls?: number;
  place?: Place;
  link: string;
  proven: boolean;
  error: string;
  /** Of the user's code. */
  line?: number;
}

const textIn = (value: unknown, most: number): string | undefined =>
  typeof value === "string" ? value.slice(0, most) : undefined;

export class Sandbox {
  private readonly frame = create("iframe");
  private started = false;

  constructor(
    private readonly code: string,
    private readonly binary: ArrayBuffer,
    private readonly onReply: (reply: Heard) => void,
  ) {}

  ask(order: Order): void {
    const post = (message: object): void => this.frame.contentWindow?.postMessage(message, "*");
    if (this.started) return post({ order });
    this.started = true;
    this.frame.sandbox.add("allow-scripts");
    this.frame.hidden = true;
    this.frame.srcdoc = FRAME;
    this.frame.onload = () =>
      post({
        code: plainScript(this.code),
        // The user's lines come first, and so keep their numbers.
        script: `this.${STARTER} = function () {${functionBody(this.code)}};${guardedProgram()}`,
        order: { ...order, binary: this.binary },
      });
    addEventListener("message", this.listen);
    document.body.append(this.frame);
  }

  end(): void {
    removeEventListener("message", this.listen);
    this.frame.remove();
  }

  private readonly listen = ({ source, data }: MessageEvent<Reply | null>): void => {
    if (source !== this.frame.contentWindow) return;
    const lines = Array.isArray(data?.lines) ? data.lines : [];
    const complaint = {
      error: textIn(data?.error, 500)?.replace(BROWSERS_ADDITIONS, "") ?? "",
      line: lines.find((each) => Number.isInteger(each) && each <= lineCount(this.code)),
    };
    this.onReply({
      log: textIn(data?.log, 300),
      calls: Number.isInteger(data?.calls) ? data?.calls : undefined,
      // Only another sandbox reads this.
      place: data?.place,
      link: textIn(data?.link, 300_000) ?? "",
      proven: data?.proven === true,
      ...(data?.unreadable ? explained(this.code, complaint) : complaint),
    });
  };
}
