/** The boxes, the slider and the presets, and what is said under them. */

import type { Bound, Decimal, Rule } from "../generated/engine.js";
import type { Reply } from "./asker.js";
import { byId, type Child, fill, find, html, whenChanged } from "./dom.js";
import { decimalText, message, pointed, shortened, unbroken } from "./format.js";
import { PRESETS } from "./presets.js";
import { BOXES, type Change, ruleNamed, type State } from "./state.js";

/** The slider's bounds, which are closest together where classes spend their time. */
const STOPS: string[] = [
  ...range(1, 20).map(String),
  ...range(0, 5)
    .flatMap((zeros) => [20, 25, 30, 40, 50, 60, 80, 100, 120, 150].map((n) => n * 10 ** zeros))
    .filter((stop) => stop < 1e6)
    .map(String),
  ...range(6, 30).flatMap((exponent) => [1, 2, 5].map((digit) => `${digit}e${exponent}`)),
  "1e30",
];

const PROMPT = "Type a decimal, a fraction, a percentage, a ratio or a formula.";
const BOUND_PROMPT = "Type the largest denominator that you want, such as 1000.";

export class Controls {
  readonly #slider = find(HTMLInputElement, "#slider");
  readonly #rule = find(HTMLSelectElement, "#rule");

  constructor(change: Change) {
    const resets = {
      value: { chosen: undefined, open: [], camera: undefined },
      bound: { camera: undefined, isBoundSet: true },
    } satisfies Record<string, Partial<State>>;
    for (const name of BOXES) {
      const reset = name === "value" || name === "bound" ? resets[name] : {};
      onTyping(box(name), (text, goesOn) => change({ ...reset, [name]: text }, name, goesOn));
      selectOnEntry(box(name));
    }
    this.#slider.max = String(STOPS.length - 1);
    this.#slider.addEventListener("input", () =>
      change({ ...resets.bound, bound: STOPS[this.#slider.valueAsNumber] ?? "" }, "slider"),
    );
    this.#rule.addEventListener("change", () => change({ rule: ruleNamed(this.#rule.value) }));
    const buttons = PRESETS.map(({ label, state }) => {
      const button = html("button", { type: "button", "data-value": state.value }, label);
      button.addEventListener("click", () => change(state));
      return button;
    });
    byId("presets").append(...buttons);
    byId("results").addEventListener("click", ({ target }) => {
      const value = target instanceof HTMLElement ? target.dataset.value : undefined;
      if (value) change({ ...resets.value, value });
    });
  }

  readonly showState = whenChanged((state: State) => {
    for (const name of BOXES) {
      if (box(name).value !== state[name]) box(name).value = state[name];
    }
  });

  readonly showPreset = whenChanged((value: string) => {
    for (const button of document.querySelectorAll<HTMLElement>("#presets button")) {
      button.ariaPressed = String(button.dataset.value === value);
    }
    const preset = PRESETS.find(({ state }) => state.value === value);
    fill(byId("lesson"), preset?.lesson);
    document.title = `${shortened(value, 40)} · mediant`;
  });

  readonly showRule = whenChanged((rule: Rule) => {
    this.#rule.value = rule;
    box("tolerance").hidden = rule !== "within" && rule !== "relative";
    box("places").hidden = rule !== "ulps";
  });

  readonly showReading = whenChanged((reply: Reply<"reading">, decimal: Decimal | undefined) => {
    if (reply.args[0] === "") return say("value", true, html("p", { class: "read" }, PROMPT));
    if (reply.refusal) return say("value", false, ...pointed(reply.refusal, reply.args[0]));
    const { fraction, formula, isPlain, guess, notes } = reply.answer;
    // The card of answers has the exact value of digits.
    const read =
      !isPlain &&
      html(
        "p",
        { class: "read" },
        "Read as ",
        html("b", {}, shortened(fraction ?? formula ?? "", 120)),
        ...(decimal && decimal.text !== fraction ? [" ", unbroken(decimalText(decimal))] : []),
      );
    const guessed = guess !== undefined && html("div", { class: "guess" }, message("note", guess));
    say("value", true, read, guessed, ...notes.map((note) => message("note", note)));
  });

  showBound(reply: Reply<"bound">): void {
    this.#sayOfBound(reply);
    if (reply.refusal) return;
    this.#slider.valueAsNumber = nearestStop(reply.answer);
    this.#slider.ariaValueText = shortened(reply.args[0], 40);
  }

  readonly #sayOfBound = whenChanged((reply: Reply<"bound">) => {
    if (reply.args[0] === "") return say("bound", true, html("p", { class: "read" }, BOUND_PROMPT));
    if (reply.refusal) return say("bound", false, ...pointed(reply.refusal, reply.args[0]));
    say("bound", true, ...reply.answer.notes.map((note) => message("note", note)));
  });
}

function box(name: (typeof BOXES)[number]): HTMLInputElement {
  return find(HTMLInputElement, `#${name}`);
}

/** An entry ends with Enter. Text that is refused, or is then added to, was only half typed. */
function onTyping(input: HTMLInputElement, type: (text: string, goesOn?: boolean) => void): void {
  let [last, isEnded] = ["", false];
  input.addEventListener("keydown", ({ key }) => {
    isEnded ||= key === "Enter";
  });
  input.addEventListener("input", () => {
    const wasHalfTyped = input.ariaInvalid === "true" || input.value.startsWith(last);
    const goesOn = isEnded ? false : wasHalfTyped || undefined;
    [last, isEnded] = [input.value, false];
    type(input.value, goesOn);
  });
}

/** The first tap selects a box's text, so that typing replaces it. A second places the cursor. */
function selectOnEntry(input: HTMLInputElement): void {
  let hadFocus = false;
  input.addEventListener("pointerdown", () => {
    hadFocus = document.activeElement === input;
  });
  input.addEventListener("click", () => {
    if (!hadFocus && input.selectionStart === input.selectionEnd) input.select();
  });
}

function say(name: "value" | "bound", isValid: boolean, ...children: Child[]): void {
  box(name).ariaInvalid = String(!isValid);
  fill(byId(`${name}-said`), ...children);
}

function nearestStop({ log10 }: Bound): number {
  const distances = STOPS.map((stop) => Math.abs(Math.log10(Number(stop)) - log10));
  return distances.indexOf(Math.min(...distances));
}

function range(start: number, end: number): number[] {
  return Array.from({ length: end - start }, (_, offset) => start + offset);
}
