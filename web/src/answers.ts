/** The card of answers: one that leads, and beside it the others that differ. */

import type { Answer, Offer, Rule } from "../generated/engine.js";
import type { Reply } from "./asker.js";
import * as calls from "./calls.js";
import { offerCalls } from "./calls-fold.js";
import { copyButton } from "./copying.js";
import { byId, type Child, fill, find, html, whenChanged } from "./dom.js";
import {
  decimalText,
  fractionText,
  message,
  missText,
  refusalText,
  shortened,
  shortParts,
  unbroken,
} from "./format.js";

/** The questions that have one number for an answer. An earlier one absorbs those that agree. */
const QUESTIONS = ["meant", "closest", "simplest", "name", "frameRate"] as const;
type Question = (typeof QUESTIONS)[number];

/** The latest reply to each question that applies to the value. */
export type Replies = { [Q in Question]?: Reply<Q> | undefined };

/** What the value was read as. */
export interface Subject {
  lead: "meant" | "closest";
  exact: string | undefined;
  /** This note is shown under the value's box, so a row need not show it. */
  guess: string | undefined;
}

const RULES: Record<Rule, (amount: string) => string> = {
  rounded: () => "that rounds to it",
  halves: () => "that rounds to it, halves too",
  truncated: () => "that starts with its digits",
  within: (amount) => `within ${amount}`,
  relative: (amount) => `within ${amount} of its size`,
  ulps: (amount) => `within ${amount} in the last place`,
};

export function showAnswers(replies: Replies, { lead, exact, guess }: Subject): void {
  const answerTo = (question: Question): Answer | undefined => {
    const reply = replies[question];
    return reply?.refusal ? undefined : reply?.answer;
  };
  const hostOf = (question: Question): Question => {
    const answer = answerTo(question);
    if (!answer?.notes.every((note) => note === guess)) return question;
    return QUESTIONS.find((other) => answerTo(other)?.text === answer.text) ?? question;
  };
  const titles = titlesOf(replies, exact);
  for (const question of QUESTIONS) {
    const row = byId(question);
    // Most values have no name and are no frame rate, so those rows come only with an answer.
    const isOptional = question === "name" || question === "frameRate";
    row.hidden = isOptional ? !answerTo(question) : !replies[question] && question !== lead;
    row.classList.toggle("lead", question === lead);
    row.classList.toggle("merged", hostOf(question) !== question);
    const guests = QUESTIONS.filter(
      (other) => other !== question && other !== "name" && hostOf(other) === question,
    );
    const also = guests.map(
      (other) => `the ${titles[other].toLowerCase()[0]}${titles[other].slice(1)}`,
    );
    const exactly = question === lead ? exact : undefined;
    ROWS[question](replies[question], titles[question], also.join(", and "), exactly);
  }
  showCalls(replies);
}

function titlesOf(replies: Replies, exact: string | undefined): Record<Question, string> {
  const { meant, closest, simplest } = replies;
  const isGuess = meant && !meant.refusal && meant.answer.text !== exact;
  const [, rule = "rounded", amount = ""] = simplest?.args ?? [];
  return {
    meant: isGuess ? "Probably meant" : "As a fraction",
    closest: closest
      ? `Closest with a denominator up to ${shortened(closest.args[1], 24)}`
      : "Closest fraction",
    simplest: `Simplest ${RULES[rule](shortened(amount, 24))}`,
    name: "A number with these digits",
    frameRate: "Nearest frame rate",
  };
}

function showCalls({ meant, closest, simplest, name, frameRate }: Replies): void {
  const offer = <Q extends Question>(
    question: Q,
    reply: Reply<Q> | undefined,
    write: (...args: Reply<Q>["args"]) => calls.Calls,
  ): void => offerCalls(question, reply && !reply.refusal ? () => write(...reply.args) : undefined);
  offer("meant", meant, calls.meant);
  offer("closest", closest, calls.closest);
  offer("simplest", simplest, calls.simplest);
  offer("name", name, calls.name);
  offer("frameRate", frameRate, calls.frameRate);
}

const ROWS = {
  meant: rowOf("meant"),
  closest: rowOf("closest"),
  simplest: rowOf("simplest"),
  name: rowOf("name"),
  frameRate: rowOf("frameRate"),
};

/** Returns the function that draws a question's row. `also` names the answers that it absorbs. */
function rowOf(question: Question) {
  return whenChanged(
    (reply: Replies[Question], title: string, also: string, exact: string | undefined): void => {
      const row = byId(question);
      const result = find(HTMLElement, ".result", row);
      fill(find(HTMLElement, "h2", row), title);
      if (!reply || reply.refusal) {
        fill(result, ...(reply ? refusalText(reply.refusal, reply.args[2] ?? "") : []));
        return;
      }
      const { text, miss, isCoarse, notes, offer } = reply.answer;
      fill(
        result,
        html(
          "p",
          { class: text.length > 22 ? "line long" : "line" },
          html(
            "span",
            { class: "answer" },
            ...(question === "name" ? [shortened(text, 200)] : fractionText(text, 90)),
          ),
          html("span", { class: "forms" }, ...forms(reply.answer)),
          miss !== undefined &&
            miss.sign !== 0 &&
            html("span", { class: "aside error" }, unbroken(`error ${missText(miss)}`)),
          copyButton(shortened(text, 40), () => text),
        ),
        isCoarse &&
          html(
            "p",
            { class: "aside coarse" },
            "The bound makes this coarse. Raise it to get closer.",
          ),
        also && html("p", { class: "aside also" }, `It is also ${also}.`),
        exact !== undefined && exact !== text && exactly(exact),
        ...notes.map((note) => message("note", note)),
        offer && offered(offer),
      );
    },
  );
}

function forms({ mixed, decimal }: Answer): Child[] {
  const shown = (text: string): string =>
    text
      .split(" ")
      .map((part) => shortParts(part, 20).join("/"))
      .join(" ");
  const copy = mixed ? ["= ", copyButton("the mixed number", () => mixed, shown(mixed))] : [];
  return [...copy, decimal && mixed && " ", decimal && unbroken(decimalText(decimal))];
}

/** The controls put a pressed button's value in the box. */
function offered({ text, note }: Offer): Child {
  const said = message("note", `${note} `);
  said.append(html("button", { type: "button", "data-value": text }, `Use ${text}`));
  return said;
}

function exactly(fraction: string): Child {
  return html(
    "p",
    { class: "aside exact" },
    "Exactly as typed, the number is ",
    html("b", {}, ...fractionText(fraction, 60)),
    copyButton("the exact value", () => fraction),
  );
}
