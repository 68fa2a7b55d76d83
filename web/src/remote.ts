import workerSource from "../generated/worker.txt";
import { compiledEngine } from "./download.js";
import { LoadFault } from "./fault.js";
import type { Message, Outcome, Response } from "./protocol.js";

/**
 * Where a worker's script may come from, best first. The copy in memory needs no connection, and
 * the file serves where a host's policy forbids that copy.
 */
let scripts = [
  URL.createObjectURL(new Blob([workerSource], { type: "text/javascript" })),
  "engine.js",
];

/** The engine in a worker, which takes one call at a time. It throws only a `LoadFault`. */
export class Remote {
  #worker: Worker | undefined;

  /** Must come before each call, and does nothing while the worker lives. */
  async start(): Promise<void> {
    if (this.#worker) return;
    // The worker starts up while the engine downloads.
    const loading = compiledEngine().then((wasm) => ({ wasm }));
    for (const script of scripts) {
      const response = await this.#open(script, loading);
      if (!response) continue;
      if (response.outcome.refusal) throw new LoadFault("worker");
      scripts = [script];
      return;
    }
    await loading;
    throw new LoadFault("download");
  }

  /** A call that is stopped never settles. */
  async call(name: string, args: unknown[]): Promise<Outcome<unknown>> {
    const response = await this.#send({ name, args });
    if (!response) throw new LoadFault("worker");
    return response.outcome;
  }

  /** Ends the worker, since a flag in shared memory would need headers that a static host lacks. */
  stop(): void {
    if (this.#worker) this.#worker.onmessage = this.#worker.onerror = null;
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  async #open(script: string, loading: Promise<Message>): Promise<Response | undefined> {
    try {
      this.#worker = new Worker(script);
    } catch {
      return undefined;
    }
    return this.#send(loading);
  }

  /** There is no response from a worker that failed. */
  async #send(message: Message | Promise<Message>): Promise<Response | undefined> {
    const worker = this.#worker;
    let response: Response | undefined;
    try {
      response = await new Promise<Response | undefined>((resolve, reject) => {
        if (!worker) return resolve(undefined);
        worker.onmessage = ({ data }: MessageEvent<Response>) => resolve(data);
        worker.onerror = () => resolve(undefined);
        Promise.resolve(message).then((ready) => worker.postMessage(ready), reject);
      });
    } finally {
      if (!response || response.isBroken) this.stop();
    }
    return response;
  }
}
