/** The cards of answers. */

import type { Answer, Expansion } from "../generated/engine.js";
import type { Reply } from "./asker.js";
import * as calls from "./calls.js";
import { offer } from "./copying.js";
import { byId, type Child, fill, find, html, whenChanged } from "./dom.js";
import { message, missText, pointed, shortened, shortParts } from "./format.js";
import type { Outcome } from "./protocol.js";

export const showClosest = whenChanged((reply: Reply<"closest">) =>
  showNumber("closest", reply, calls.closest(...reply.args)),
);

export const showSimplest = whenChanged((reply: Reply<"simplest">) =>
  showNumber("simplest", reply, calls.simplest(...reply.args), reply.args[2]),
);

/** Most values have no name and are no frame rate, so these cards come only with an answer. */
export const showName = whenChanged((reply: Reply<"name"> | undefined) => {
  byId("name").hidden = !reply || reply.refusal !== undefined;
  if (reply) showNumber("name", reply, calls.name(...reply.args));
});

export const showFrameRate = whenChanged((reply: Reply<"frameRate"> | undefined) => {
  byId("frameRate").hidden = !reply || reply.refusal !== undefined;
  if (reply) showNumber("frameRate", reply, calls.frameRate(...reply.args));
});

export const showExpansion = whenChanged((reply: Reply<"expansion">) =>
  show<Expansion>("expansion", reply, reply.args[1], ({ text, certain, extent }) => ({
    body: [
      html("p", { class: "answer terms" }, shortened(text, 400)),
      certain !== undefined &&
        html(
          "p",
          { class: "aside" },
          "If the digits were rounded, they vouch only for ",
          html("span", { class: "certain" }, shortened(certain, 200)),
        ),
    ],
    calls: calls.expansion(reply.args[0], extent),
  })),
);

/** The table shows those that are best approximations, which the first may not be. */
export const showConvergents = whenChanged((reply: Reply<"convergents">) => {
  const list = reply.refusal ? [] : reply.answer;
  const shown = list.length > 9 ? [...list.slice(0, 7), "…", ...list.slice(-1)] : list;
  const text = shown.map((fraction) => shortParts(fraction, 13).join("/")).join(", ");
  fill(byId("convergents"), text && "Convergents within the bound: ", html("span", {}, text));
});

function showNumber(id: string, outcome: Outcome<Answer>, calls: calls.Calls, typed = ""): void {
  show(id, outcome, typed, ({ text, miss }) => {
    const [num = "", den] = id === "name" ? [shortened(text, 200)] : shortParts(text, 90);
    const size = { class: text.length > 22 ? "answer long" : "answer" };
    return {
      body: [
        html("p", size, num, html("wbr"), den && `/${den}`),
        miss &&
          html("p", { class: "aside" }, miss.sign === 0 ? "exact" : `error ${missText(miss)}`),
      ],
      calls,
    };
  });
}

/** `typed` is the text in the card's own box, which a refusal may point into. */
function show<T extends { text: string; notes: string[] }>(
  id: string,
  outcome: Outcome<T>,
  typed: string,
  present: (answer: T) => { body: Child[]; calls: calls.Calls },
): void {
  const result = find(HTMLElement, ".result", byId(id));
  if (outcome.refusal) {
    fill(result, ...pointed(outcome.refusal, typed));
    offer(byId(id));
    return;
  }
  const { answer } = outcome;
  const { body, calls } = present(answer);
  fill(result, ...body, ...answer.notes.map((note) => message("note", note)));
  const what = `the ${find(HTMLElement, "h2", byId(id)).textContent.toLowerCase()}`;
  offer(byId(id), { what, text: () => answer.text, calls });
}
