import { readFile } from "node:fs/promises";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, posix } from "node:path";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".png": "image/png",
};

async function respond(folder: string, url: string, response: ServerResponse): Promise<void> {
  try {
    // Normalising an absolute path drops every "..", so no request leaves the folder.
    let path = posix.normalize(decodeURIComponent(new URL(url, "http://localhost").pathname));
    if (path.endsWith("/")) path += "index.html";
    const body = await readFile(join(folder, path.replaceAll("\\", "")));
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, "Cache-Control": "no-cache" }).end(body);
  } catch {
    response.writeHead(404).end("Not found\n");
  }
}

/** Serves the folder to this machine only: on `port`, or else on 8000 or a free one. */
export function serve(folder: string, port?: string): void {
  if (port !== undefined && !(/^\d+$/.test(port) && Number(port) < 65536)) {
    console.error(`"${port}" is no port; give a number up to 65535.`);
    process.exit(2);
  }

  const server = createServer(
    (request, response) => void respond(folder, request.url ?? "/", response),
  );
  server.on("listening", () => {
    console.log(`faultwalk is at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
  });
  server.once("error", (error) => {
    if (port !== undefined) {
      console.error(`Cannot serve on port ${port}: ${error.message}`);
      process.exit(1);
    }
    server.listen(0, "127.0.0.1");
  });
  server.listen(Number(port ?? 8000), "127.0.0.1");
}
