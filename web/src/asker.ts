import { clearFault, LoadFault, showFault } from "./fault.js";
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
  job?: Job | undefined;
}

interface Job {
  remote: Remote;
  args: unknown[];
  isSlow: boolean;
}

/** Up to this long, waiting for a job is cheaper than starting a new worker. */
const SLOW_MS = 100;

/**
 * Keeps the latest reply to each question, and works through those that are out of date. A slow
 * job is ended if it is no longer wanted, and otherwise left its worker while the rest go on.
 *
 * The page is drawn in passes. Each says what it wants with `ask`, and ends with `endPass`.
 */
export class Asker {
  readonly #slots = new Map<Question, Slot>();
  readonly #onReply: () => void;
  #asked: Slot[] = [];
  #pass = 0;
  #idle: Remote | undefined;
  /** The pass that follows a failed load starts nothing, or it would fail again without end. */
  #hasJustFailed = false;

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
    const slots = [...this.#slots.values()];
    for (const slot of slots) {
      if (!this.#asked.includes(slot)) slot.wanted = undefined;
      if (slot.job?.isSlow && !isWanted(slot, slot.job.args)) {
        slot.job.remote.stop();
        slot.job = slot.since = undefined;
      }
    }
    const waiting = this.#asked.filter((slot) => !isWanted(slot, slot.reply?.args));
    this.#asked = [];
    this.#pass += 1;
    if (this.#hasJustFailed) return false;
    // The longest wait goes first, so that dragging the slider starves no view.
    for (const slot of waiting) slot.since ??= this.#pass;
    const next = waiting.sort((a, b) => (a.since ?? 0) - (b.since ?? 0)).find(({ job }) => !job);
    if (slots.every(({ job }) => !job || job.isSlow)) {
      for (const [question, slot] of this.#slots) if (slot === next) void this.#run(question, slot);
    }
    return waiting.length > 0;
  }

  async #run(question: Question, slot: Slot): Promise<void> {
    const [remote, args] = [this.#idle ?? new Remote(), slot.wanted ?? []];
    const job: Job = { remote, args, isSlow: false };
    this.#idle = undefined;
    slot.job = job;
    let timer: number | undefined;
    try {
      await remote.start();
      clearFault();
      timer = setTimeout(() => {
        job.isSlow = true;
        this.#onReply();
      }, SLOW_MS);
      slot.reply = { ...(await remote.call(question, args)), args };
      this.#rest(remote);
    } catch (fault) {
      if (!(fault instanceof LoadFault)) throw fault;
      // It says nothing of these arguments, so any later pass asks again.
      showFault(fault, this.#onReply);
      this.#hasJustFailed = true;
    }
    slot.job = slot.since = undefined;
    clearTimeout(timer);
    try {
      this.#onReply();
    } finally {
      this.#hasJustFailed = false;
    }
  }

  #rest(remote: Remote): void {
    this.#idle?.stop();
    this.#idle = remote;
  }
}

function isWanted(slot: Slot, args: unknown[] | undefined): boolean {
  return args !== undefined && JSON.stringify(slot.wanted) === JSON.stringify(args);
}
