import type { Place } from "../../generated/engine.js";
import type { Reply } from "../asker.js";
import { copyButton } from "../copying.js";
import { byId, type Child, fill, find, html, whenChanged } from "../dom.js";
import { decimalText, missText, shortened, shortParts, unbroken } from "../format.js";
import type { Change } from "../state.js";

/** The line above the views, which describes the fraction that they all mark. */
export class ChosenBar {
  readonly #said = byId("chosen-said");
  readonly #clear = find(HTMLButtonElement, "#unchoose");
  readonly #choose: (chosen: string | undefined) => void;

  constructor(change: Change) {
    this.#choose = (chosen) => {
      // The button that was pressed is about to go.
      this.#said.focus();
      change({ chosen, camera: undefined });
    };
    this.#clear.addEventListener("click", () => this.#choose(undefined));
  }

  readonly show = whenChanged((chosen: string | undefined, reply: Reply<"chosen"> | undefined) => {
    this.#clear.hidden = chosen === undefined;
    if (chosen === undefined) {
      return fill(this.#said, "Choose a fraction in any view, and the others mark it too.");
    }
    const answer = reply?.refusal ? undefined : reply?.answer;
    const fraction = answer?.fraction ?? chosen;
    const miss = answer?.point?.miss;
    fill(
      this.#said,
      html(
        "b",
        { class: "chosen" },
        shortParts(shortened(fraction, 3000), 34).slice(0, 2).join("/"),
      ),
      ...(answer?.decimal ? [" ", unbroken(decimalText(answer.decimal))] : []),
      miss?.sign === 0 && " is the value. ",
      ...(miss?.sign ? [" has the error ", unbroken(missText(miss)), ". "] : []),
      answer?.place && html("span", { class: "place" }, ...this.#describe(answer.place)),
      reply?.refusal && ` ${reply.refusal.message}`,
      copyButton("the chosen fraction", () => fraction),
    );
  });

  #describe({ depth, path, parents: [lower, upper] }: Place): Child[] {
    const where =
      depth === "0"
        ? "the root of the tree"
        : `at depth ${shortened(depth, 20)}, by the path ${shortened(path, 60)}`;
    return [
      " It is the mediant of ",
      this.#parent(lower),
      " and ",
      this.#parent(upper),
      `, ${where}.`,
    ];
  }

  #parent(fraction: string): Child {
    const text = shortParts(fraction, 20).join("/");
    // The two ends of the tree are no nodes of it.
    if (fraction === "0/1" || fraction === "1/0") return text;
    const button = html("button", { type: "button", class: "link" }, text);
    button.addEventListener("click", () => this.#choose(fraction));
    return button;
  }
}
