/** The fold that shows the command, the Rust and the Python for one of the page's answers. */

import type { Calls } from "./calls.js";
import { copyButton } from "./copying.js";
import { byId, fill, find, html, whenChanged } from "./dom.js";
import { shortened } from "./format.js";

/** For each question that has an answer, how to write its calls. */
const offers = new Map<string, () => Calls>();
/** The question that the reader picked. Until then it is the one whose answer leads. */
let picked: string | undefined;

export function offerCalls(question: string, calls: (() => Calls) | undefined): void {
  if (calls) offers.set(question, calls);
  else offers.delete(question);
}

export class CallsFold {
  readonly #fold = find(HTMLDetailsElement, "#calls");
  readonly #picker = find(HTMLSelectElement, "#calls-for");
  #fresh: ReadonlySet<string> = new Set();
  #lead = "";

  constructor() {
    this.#picker.addEventListener("change", () => {
      picked = this.#picker.value;
      this.show(this.#fresh);
    });
    this.#fold.addEventListener("toggle", () => this.show(this.#fresh));
  }

  follow(lead: string): void {
    this.#lead = lead;
  }

  /** Only the `fresh` questions are offered, since the others' calls are for older input. */
  show(fresh: ReadonlySet<string>): void {
    this.#fresh = fresh;
    if (!this.#fold.open) return;
    const options = [...this.#picker.options];
    for (const option of options) {
      option.hidden = option.disabled = !(offers.has(option.value) && fresh.has(option.value));
    }
    const offered = options.filter(({ disabled }) => !disabled).map(({ value }) => value);
    this.#picker.value =
      [picked, this.#lead].find((question) => question && offered.includes(question)) ??
      offered[0] ??
      "";
    const calls = offers.get(this.#picker.value)?.();
    this.#list(calls?.command, calls?.rust, calls?.python);
  }

  readonly #list = whenChanged((...codes: (string | undefined)[]) => {
    const listings = ["Command", "Rust", "Python"].flatMap((language, index) => {
      const code = codes[index];
      if (code === undefined) return [];
      const copy = copyButton(`the ${language}`, () => code);
      return [
        html("dt", {}, language, copy),
        html("dd", {}, html("code", {}, shortened(code, 1000))),
      ];
    });
    fill(byId("listings"), ...listings);
  });
}
