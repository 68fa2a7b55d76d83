import type { Outcome } from "./protocol.js";
import { Remote } from "./remote.js";
import type { Engine } from "./workers/engine.js";

export type Question = keyof Engine;

/** What the engine made of some arguments. */
export type Reply<Q extends Question> = Outcome<ReturnType<Engine[Q]>> & {
  args: Parameters<Engine[Q]>;
};

interface Slot {
  /** The arguments that the latest pass wanted, if it did. */
  wanted?: unknown[] | undefined;
  reply?: Outcome<unknown> & { args: unknown[] };
  /** The pass since which it has waited. */
  since?: number | undefined;
}

interface Job {
  slot: Slot;
  args: unknown[];
  isOverdue: boolean;
}

/** Work that is no longer wanted gets this long, since that is cheaper than a new worker. */
const GRACE_MS = 100;

/**
 * Keeps the latest reply to each question, and works through those that are out of date.
 *
 * The page is drawn in passes. Each says what it wants with `ask`, and ends with `endPass`.
 */
export class Asker {
  readonly #remote = new Remote("engine");
  readonly #slots = new Map<Question, Slot>();
  readonly #onReply: () => void;
  #asked: Slot[] = [];
  #pass = 0;
  #job: Job | undefined;

  constructor(onReply: () => void) {
    this.#onReply = onReply;
  }

  /** Returns the reply to just these arguments, if it has come. */
  ask<Q extends Question>(question: Q, ...args: Parameters<Engine[Q]>): Reply<Q> | undefined {
    const slot = this.#slots.get(question) ?? {};
    this.#slots.set(question, slot);
    this.#asked.push(slot);
    slot.wanted = args;
    return isWanted(slot, slot.reply?.args) ? this.latest(question) : undefined;
  }

  /** Returns the last reply, which may be to other arguments. */
  latest<Q extends Question>(question: Q): Reply<Q> | undefined {
    return this.#slots.get(question)?.reply as Reply<Q> | undefined;
  }

  /** Returns whether anything that the pass asked is still to come. */
  endPass(): boolean {
    for (const slot of this.#slots.values()) {
      if (!this.#asked.includes(slot)) slot.wanted = undefined;
    }
    const waiting = this.#asked.filter((slot) => !isWanted(slot, slot.reply?.args));
    this.#asked = [];
    this.#pass += 1;
    this.#cancelIfUnwanted();
    // The longest wait goes first, so that dragging the slider starves no view.
    for (const slot of waiting) slot.since ??= this.#pass;
    const [next] = waiting.sort((a, b) => (a.since ?? 0) - (b.since ?? 0));
    for (const [question, slot] of this.#slots) {
      if (slot === next && !this.#job) void this.#run(question, slot);
    }
    return next !== undefined;
  }

  #cancelIfUnwanted(): void {
    if (!this.#job?.isOverdue || isWanted(this.#job.slot, this.#job.args)) return;
    this.#remote.stop();
    this.#job = undefined;
    for (const slot of this.#slots.values()) slot.since = undefined;
  }

  async #run(question: Question, slot: Slot): Promise<void> {
    const job: Job = { slot, args: slot.wanted ?? [], isOverdue: false };
    this.#job = job;
    const timer = setTimeout(() => {
      job.isOverdue = true;
      this.#onReply();
    }, GRACE_MS);
    slot.reply = { ...(await this.#remote.call(question, job.args)), args: job.args };
    slot.since = undefined;
    clearTimeout(timer);
    this.#job = undefined;
    this.#onReply();
  }
}

function isWanted(slot: Slot, args: unknown[] | undefined): boolean {
  return args !== undefined && JSON.stringify(slot.wanted) === JSON.stringify(args);
}
