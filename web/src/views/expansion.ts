import type { Euclid, Remainder, Step } from "../../generated/engine.js";
import type { Reply } from "../asker.js";
import * as calls from "../calls.js";
import { offerCalls } from "../calls-fold.js";
import { copyButton } from "../copying.js";
import { byId, type Child, classes, fill, find, html, whenChanged } from "../dom.js";
import { figures, fractionText, message, refusalText, shortened, unbroken } from "../format.js";
import type { Change } from "../state.js";
import { item, Pane } from "./pane.js";

/** The stack shows this many terms, and then dots. */
const STACKED_TERMS = 5;

/** The continued fraction: as a list, stacked, and as the steps of Euclid's algorithm. */
export class ExpansionView {
  readonly #pane: Pane;

  constructor(change: Change) {
    this.#pane = new Pane("euclid", (chosen) => change({ chosen, camera: undefined }));
  }

  readonly showTerms = whenChanged((reply: Reply<"expansion">) => {
    const result = find(HTMLElement, ".result", byId("expansion"));
    if (reply.refusal) {
      offerCalls("expansion", undefined);
      return fill(result, ...refusalText(reply.refusal, reply.args[1]));
    }
    const { text, certain, extent, repeating, notes } = reply.answer;
    offerCalls("expansion", () => calls.expansion(repeating ?? reply.args[0], extent));
    fill(
      result,
      html(
        "p",
        { class: "terms" },
        html("span", { class: "answer" }, shortened(text, 400)),
        copyButton("the continued fraction", () => text),
      ),
      certain !== undefined &&
        !/^[-+−]?\d+$/.test(reply.args[0]) &&
        html(
          "p",
          { class: "aside" },
          repeating ? "If the digits do not repeat, only " : "If the digits were rounded, only ",
          html("span", { class: "certain" }, shortened(certain, 200)),
          " is certain.",
        ),
      ...notes.map((note) => message("note", note)),
    );
  });

  readonly showSteps = whenChanged((reply: Reply<"euclid">, chosen: string | undefined) => {
    if (reply.refusal) return this.#pane.refuse(reply.refusal.message);
    const { steps, remainders } = reply.answer;
    byId("press-a-row").hidden = !steps.some(({ run }) => run);
    if (steps.length === 0) return this.#pane.draw();
    const headings = ["Euclid’s algorithm", "Run", "Convergent"].map((text) =>
      html("th", { scope: "col" }, text),
    );
    const rows = steps.map((step, index) =>
      row(step, index, remainders.slice(index, index + 3), step.convergent === chosen),
    );
    this.#pane.draw(
      html("div", { class: "stack", "aria-hidden": true }, ...stack(reply.answer, 0)),
      html("table", {}, html("thead", {}, html("tr", {}, ...headings)), html("tbody", {}, ...rows)),
    );
    this.#pane.aimAt(chosen);
  });

  reveal(): void {
    this.#pane.reveal();
  }
}

/** The place of the term whose convergent is `fraction`, for the tree to mark its run. */
export function termOf(reply: Reply<"euclid"> | undefined, fraction: string | undefined): number {
  if (!reply || reply.refusal) return -1;
  return reply.answer.steps.findIndex(({ convergent }) => convergent === fraction);
}

/** A term has the colour of its run in the tree. */
function coloured(text: string, index: number): HTMLElement {
  return html("b", { class: index % 2 === 0 ? "right" : "left" }, shortened(text, 9));
}

function stack(euclid: Euclid, index: number): Child[] {
  const step = euclid.steps[index];
  if (!step || index === STACKED_TERMS) return ["⋱"];
  const term = coloured(step.term, index);
  if (euclid.isComplete && index + 1 === euclid.steps.length) return [term];
  const below = html("span", { class: "below" }, ...stack(euclid, index + 1));
  return [html("span", {}, term, " +"), html("span", { class: "quotient" }, "1", below)];
}

function row(step: Step, index: number, numbers: Remainder[], isChosen: boolean): HTMLElement {
  const { term, run, convergent, isWithinBound } = step;
  const [dividend, divisor, remainder] = numbers.map(remainderText).map(unbroken);
  const equals = numbers.every((number) => typeof number === "string") ? "=" : "≈";
  const division =
    remainder === undefined
      ? [coloured(term, index)]
      : [dividend, ` ${equals} `, coloured(term, index), " × ", divisor, " + ", remainder];
  return html(
    "tr",
    { class: classes({ chosen: isChosen, beyond: !isWithinBound }) },
    html("td", {}, ...division),
    html("td", {}, run && coloured(run, index)),
    html("td", {}, html("span", item(convergent, isChosen), ...fractionText(convergent, 13))),
  );
}

function remainderText(remainder: Remainder): string {
  if (typeof remainder === "string") return shortened(remainder, 15);
  return `${remainder.isNegative ? "-" : ""}${figures(remainder.log10, 4)}`;
}
