import type { Refusal } from "../../generated/engine.js";
import { type Api, type Call, type Response, refused } from "../protocol.js";

type Init = (options: { module_or_path: WebAssembly.Module }) => Promise<unknown>;

/** Answers each call from the page. One with no name only loads the module. */
export function serve(init: Init, api: Api): void {
  addEventListener("message", async ({ data: { wasm, name, args } }: MessageEvent<Call>) => {
    try {
      await init({ module_or_path: wasm });
      const answer = api[name]?.(...(args as never[]));
      postMessage({ outcome: { answer }, isBroken: false } satisfies Response);
    } catch (thrown) {
      postMessage(failure(thrown));
    }
  });
}

function failure(thrown: unknown): Response {
  if (!(thrown instanceof Error)) {
    return { outcome: { refusal: thrown as Refusal }, isBroken: false };
  }
  const isRefusal = thrown.constructor === Error;
  const message = isRefusal ? thrown.message : `the browser could not finish this: ${thrown}`;
  return { outcome: refused(message), isBroken: !isRefusal };
}
