/** Answers each message from the page. */

import * as engine from "../../generated/engine.js";
import { type Message, type Response, refused } from "../protocol.js";

export type Engine = Omit<typeof engine, "default" | "initSync">;

const functions: Record<string, (...args: never[]) => unknown> = engine;

addEventListener("message", ({ data }: MessageEvent<Message>) => {
  try {
    let answer: unknown;
    if ("wasm" in data) engine.initSync({ module: data.wasm });
    else answer = functions[data.name]?.(...(data.args as never[]));
    postMessage({ outcome: { answer }, isBroken: false } satisfies Response);
  } catch (thrown) {
    postMessage(failure(thrown));
  }
});

function failure(thrown: unknown): Response {
  if (!(thrown instanceof Error)) {
    return { outcome: { refusal: thrown as engine.Refusal }, isBroken: false };
  }
  const isRefusal = thrown.constructor === Error;
  const message = isRefusal ? thrown.message : `the browser could not finish this: ${thrown}`;
  return { outcome: refused(message), isBroken: !isRefusal };
}
