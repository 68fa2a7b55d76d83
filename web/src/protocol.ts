/** What passes between the page and its workers. */

import type { Refusal } from "../generated/engine.js";

/** The functions of a WebAssembly module, by name. */
export type Api = Record<string, (...args: never[]) => unknown>;

export type Outcome<Answer> = { answer: Answer; refusal?: never } | { refusal: Refusal };

export interface Call {
  wasm: WebAssembly.Module;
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
