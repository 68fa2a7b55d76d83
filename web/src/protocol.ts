/** What passes between the page and its workers. */

import type { Refusal } from "../generated/engine.js";

export type Outcome<Answer> = { answer: Answer; refusal?: never } | { refusal: Refusal };

/** A worker is sent the compiled engine, and then calls. It responds to each. */
export type Message = { wasm: WebAssembly.Module } | Call;

interface Call {
  name: string;
  args: unknown[];
}

export interface Response {
  outcome: Outcome<unknown>;
  /** After a trap, the module's memory cannot be trusted. */
  isBroken: boolean;
}

export function refused(message: string): Outcome<never> {
  return { refusal: { message, place: undefined } };
}
