import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";

const TYPES = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** Serves the built page on the loopback address, in ways that a test may change. */
export class Host {
  /** The files that were asked for, in order. */
  requests: string[] = [];
  headers: Record<string, string> = {};
  types: Record<string, string> = { ...TYPES };
  /** What is sent in place of a file, where `null` makes it missing. */
  replaced: Record<string, string | Buffer | null> = {};
  /** The files of which only the start is sent, with the connection left open. */
  stalled: string[] = [];
  isDown = false;
  port = 0;

  readonly #server = createServer((request, response) => {
    // As a browser's proxy it is asked for other hosts too, and passes nothing on.
    if (this.isDown || !request.url.startsWith("/")) return request.socket.destroy();
    const file = request.url.slice(1) || "index.html";
    this.requests.push(file);
    const built = existsSync(`dist/${file}`) ? readFileSync(`dist/${file}`) : null;
    const body = file in this.replaced ? this.replaced[file] : built;
    response.writeHead(body === null ? 404 : 200, {
      "Content-Type": this.types[extname(file)] ?? "text/plain",
      // A cache would hide what the page asks for.
      "Cache-Control": "no-store",
      ...this.headers,
    });
    if (this.stalled.includes(file)) response.write(body.subarray(0, 5000));
    else response.end(body);
  });

  get address(): string {
    return `http://127.0.0.1:${this.port}/`;
  }

  async start(): Promise<void> {
    await once(this.#server.listen(0, "127.0.0.1"), "listening");
    this.port = this.#server.address().port;
  }

  async stop(): Promise<void> {
    this.#server.close().closeAllConnections();
    await once(this.#server, "close");
  }
}

/** A fixture for Playwright. */
// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
export async function host({}, use: (host: Host) => Promise<void>): Promise<void> {
  const started = new Host();
  await started.start();
  await use(started);
  await started.stop();
}
