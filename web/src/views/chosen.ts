import type { Reply } from "../asker.js";
import { copyButton } from "../copying.js";
import { byId, fill, find, html, whenChanged } from "../dom.js";
import { missText, shortened, shortParts } from "../format.js";
import type { Change } from "../state.js";

/** The line above the views, which names the fraction that they all mark. */
export class ChosenBar {
  readonly #said = byId("chosen-said");
  readonly #clear = find(HTMLButtonElement, "#unchoose");

  constructor(change: Change) {
    this.#clear.addEventListener("click", () => {
      // The button is about to go.
      this.#said.focus();
      change({ chosen: undefined, camera: undefined });
    });
  }

  readonly show = whenChanged((chosen: string | undefined, reply: Reply<"point"> | undefined) => {
    this.#clear.hidden = chosen === undefined;
    if (chosen === undefined) {
      return fill(this.#said, "Choose a fraction in any view, and the others mark it too.");
    }
    const point = reply?.refusal ? undefined : reply?.answer;
    const fraction = point?.fraction ?? chosen;
    fill(
      this.#said,
      html(
        "b",
        { class: "chosen" },
        shortParts(shortened(fraction, 3000), 34).slice(0, 2).join("/"),
      ),
      point &&
        (point.miss.sign === 0 ? " is the value." : ` has the error ${missText(point.miss)}.`),
      reply?.refusal && html("span", { class: "refusal" }, ` ${reply.refusal.message}`),
      copyButton("the chosen fraction", () => fraction),
    );
  });
}
