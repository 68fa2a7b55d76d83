/** Follows the state: each change and each reply starts a pass, which asks for what is to be shown. */

import type { Point } from "../generated/engine.js";
import { Address } from "./address.js";
import * as answers from "./answers.js";
import { Asker, type Question, type Reply } from "./asker.js";
import { Controls } from "./controls.js";
import { byId } from "./dom.js";
import type { Change, State } from "./state.js";
import { ChosenBar } from "./views/chosen.js";
import { CirclesView } from "./views/circles.js";
import { ErrorsView } from "./views/errors.js";
import { TableView } from "./views/table.js";
import { TreeView } from "./views/tree.js";
import type { Engine } from "./workers/engine.js";

/** Drawing costs more than most answers do, so a reply waits this long for the others. */
const GATHERING_MS = 50;

const address = new Address(enter);
const asker = new Asker(pass);
let state = address.read();

const change: Change = (changes, gesture) => {
  enter({ ...state, ...changes });
  address.write(state, gesture);
};
const controls = new Controls(change);
const chosenBar = new ChosenBar(change);
const table = new TableView(change);
const tree = new TreeView(change, () => state);
const circles = new CirclesView(change, () => state);
const errors = new ErrorsView(change);

/** What the last pass would draw, and the parts for which that is of the present state. */
let drawings: (() => void)[] = [];
const fresh = new Set<string>();
let gathering: number | undefined;

function enter(next: State): void {
  state = next;
  pass();
}

function pass(): void {
  drawings = [() => controls.showPreset(state.value)];
  fresh.clear();
  controls.showState(state);
  const bound = asker.ask("bound", state.bound.trim());
  const reading = asker.ask("reading", state.value.trim());
  if (bound) drawings.push(() => controls.showBound(bound));
  if (reading) fresh.add("value-said");
  const answered = reading?.refusal ? undefined : reading;
  if (reading?.refusal) drawings.push(() => controls.showReading(reading, undefined));
  if (answered) askOfValue(answered, bound?.refusal ? undefined : bound);
  else drawings.push(() => chosenBar.show(state.chosen, undefined));

  const isBusy = asker.endPass();
  if (isBusy) gathering ??= setTimeout(draw, GATHERING_MS);
  else draw();
  byId("page").ariaBusy = String(isBusy);
}

function draw(): void {
  clearTimeout(gathering);
  gathering = undefined;
  for (const drawing of drawings) drawing();
  for (const part of document.querySelectorAll(".card, #convergents, #value-said")) {
    const isStale = part.classList.toggle("stale", !fresh.has(part.id));
    for (const offer of part.querySelectorAll(".copy, .download, .calls, .read")) {
      offer.toggleAttribute("inert", isStale);
    }
  }
  const refusal = asker.latest("reading")?.refusal ?? asker.latest("bound")?.refusal;
  byId("page").classList.toggle("refused", refusal !== undefined);
  // Scrolling needs a layout, and so comes after every change.
  table.reveal();
  tree.reveal();
}

type Answered<Q extends Question> = Reply<Q> & { refusal?: never };

/** Questions go in the order in which a person would rather have their answers. */
function askOfValue(reading: Answered<"reading">, bound: Answered<"bound"> | undefined): void {
  const [value] = reading.args;
  const { formula, hasDigits } = reading.answer;
  const maxDen = bound && (bound.answer.word ?? bound.args[0]);
  if (maxDen) ask("closest", answers.showClosest, value, maxDen);

  const rule = state.rule ?? (formula === undefined ? "rounded" : "within");
  const amount = rule === "ulps" ? state.places : state.tolerance;
  ask("simplest", answers.showSimplest, value, rule, amount.trim());
  const decimal = formula === undefined ? undefined : asker.ask("decimal", value);
  drawings.push(() => {
    controls.showRule(rule);
    controls.showReading(reading, decimal?.refusal ? undefined : decimal?.answer);
  });

  const { chosen } = state;
  const placed = chosen === undefined ? undefined : asker.ask("point", value, chosen);
  drawings.push(() => chosenBar.show(chosen, placed));

  ask("expansion", answers.showExpansion, value, state.terms.trim());
  if (bound && maxDen) {
    ask("convergents", answers.showConvergents, value, maxDen);
    askOfViews(value, maxDen, bound.answer.log10, placed?.refusal ? undefined : placed?.answer);
  }
  if (hasDigits) {
    ask("frameRate", answers.showFrameRate, value);
    ask("name", answers.showName, value);
  } else {
    drawings.push(
      () => answers.showFrameRate(undefined),
      () => answers.showName(undefined),
    );
  }
}

function askOfViews(
  value: string,
  maxDen: string,
  decades: number,
  point: Point | undefined,
): void {
  const { chosen, open, camera, isScaled } = state;
  // The address may spell it in other terms.
  const marked = point?.fraction ?? chosen;

  const showStairs = (reply: Reply<"stairs">): void => {
    table.show(reply, marked, point);
    errors.show(reply, point, decades, isScaled);
  };
  ask("stairs", showStairs, value, maxDen);
  if (fresh.has("stairs")) fresh.add("errors");
  ask("circles", (reply) => circles.show(reply, marked), value, maxDen, chosen, camera);
  ask("tree", (reply) => tree.show(reply, marked), value, maxDen, chosen, open);
}

/** Shows the latest reply, even one that a drag has overtaken, so that a view keeps moving. */
function ask<Q extends Question>(
  question: Q,
  show: (reply: Reply<Q>) => void,
  ...args: Parameters<Engine[Q]>
): void {
  if (asker.ask(question, ...args)) fresh.add(question);
  const latest = asker.latest(question);
  if (latest) drawings.push(() => show(latest));
}

pass();
