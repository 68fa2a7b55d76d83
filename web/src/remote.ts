import { type Call, type Outcome, type Response, refused } from "./protocol.js";

type Name = "engine" | "pictures";

const modules = new Map<Name, Promise<WebAssembly.Module>>();

/** A WebAssembly module in a worker, which takes one call at a time. */
export class Remote {
  readonly #name: Name;
  #worker: Worker | undefined;

  constructor(name: Name) {
    this.#name = name;
  }

  /** Settles when a call would no longer wait for loading. */
  async start(): Promise<void> {
    if (!this.#worker) await this.call("", []);
  }

  /** A call that is stopped never settles. */
  async call(name: string, args: unknown[]): Promise<Outcome<unknown>> {
    this.#worker ??= new Worker(`${this.#name}.js`, { type: "module" });
    const module = modules.get(this.#name) ?? compile(`${this.#name}.wasm`);
    modules.set(this.#name, module);
    const worker = this.#worker;
    const { outcome, isBroken } = await new Promise<Response>((resolve) => {
      const fail = (): void => {
        modules.delete(this.#name);
        const outcome = refused(
          "part of the page did not load; check the connection and try again",
        );
        if (worker === this.#worker) resolve({ outcome, isBroken: true });
      };
      worker.onmessage = ({ data }: MessageEvent<Response>) => resolve(data);
      worker.onerror = fail;
      module.then((wasm) => worker.postMessage({ wasm, name, args } satisfies Call), fail);
    });
    if (isBroken) this.stop();
    return outcome;
  }

  /**
   * Ends the worker, since a flag in shared memory would need headers that a static host does not
   * send. The next call starts another from the module already compiled.
   */
  stop(): void {
    if (this.#worker) this.#worker.onmessage = null;
    this.#worker?.terminate();
    this.#worker = undefined;
  }
}

/** `compileStreaming` would depend on the host's knowing the file's type. */
async function compile(url: string): Promise<WebAssembly.Module> {
  return WebAssembly.compile(await (await fetch(url)).arrayBuffer());
}
