// The page's one script. It runs again, from its own text, as the worker of searches and as
// any worker that a feature has.
import { instantiate } from "../engine/instantiate";
import { unpack } from "../engine/unpack";
import { FEATURES } from "../features";
import { rememberPage } from "../share/saved_page";
import { Address } from "./address";
import { exposeApi } from "./api";
import type { Bindings } from "./bindings";
import { byId, isFramed, showFallback } from "./dom";
import { Host } from "./host";
import { shareKeys } from "./host_keys";
import { listenForFiles } from "./imports";
import { listenForKeys } from "./keys";
import { letter } from "./lettering";
import { listenForPointer } from "./pointer";
import { carryOutRequests } from "./requests";
import { copeWithSandbox } from "./sandbox";
import { SearchWorker, serveSearches } from "./searches";
import { Shell } from "./shell";
import { keepStored } from "./stored";
import { unpackTypeface } from "./typeface";

async function addTypeface(file: ArrayBuffer, weight: string): Promise<void> {
  document.fonts.add(await new FontFace("Faultwalk Inter", file, { weight }).load());
}

async function start(): Promise<Shell> {
  const host = isFramed() ? new Host() : undefined;
  const [binary, [regular, bold]] = await Promise.all([
    unpack(byId("binary").textContent),
    unpackTypeface(),
  ]);
  const bindings = await instantiate<Bindings>(binary);
  const page = new bindings.Page(regular, bold);
  page.setLetterer(letter);
  const shell = new Shell(bindings, page);

  const address = new Address(shell);
  const worker = new SearchWorker(shell, binary);
  shell.onStatus((status) => {
    address.show(status);
    worker.run(shell.visible || host?.awaitsSearch ? status.search : null);
  });
  for (const feature of FEATURES) feature.start(shell, binary);
  page.begin(Address.read());
  keepStored(shell);
  carryOutRequests(shell);
  listenForPointer(shell);
  listenForFiles(shell);
  listenForKeys(shell, host && shareKeys(shell, host));
  shell.begin();
  host?.serve(shell);
  copeWithSandbox();
  // Dialogs fall back on the system's typeface.
  void Promise.allSettled([addTypeface(regular, "400"), addTypeface(bold, "600")]);
  return shell;
}

if (typeof document === "undefined") {
  const own = FEATURES.find(({ worker }) => worker?.name === self.name)?.worker;
  if (own) own.serve();
  else serveSearches();
} else {
  rememberPage();
  const started = start();
  exposeApi(started);
  // A browser that is too old has its own sentence in index.html, since it may not parse this script.
  started.catch((error: unknown) => showFallback(`faultwalk could not start.\n\n${String(error)}`));
}
