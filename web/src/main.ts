/** Follows the state: each change and each reply starts a pass, which asks for what is to be shown. */

import type { Chosen } from "../generated/engine.js";
import { Address } from "./address.js";
import { type Replies, showAnswers } from "./answers.js";
import { Asker, type Question, type Reply } from "./asker.js";
import { CallsFold } from "./calls-fold.js";
import { Controls } from "./controls.js";
import { byId } from "./dom.js";
import { offerHelp } from "./help.js";
import { type Change, INITIAL, type State } from "./state.js";
import { ChosenBar } from "./views/chosen.js";
import { CirclesView } from "./views/circles.js";
import { offerEnlarging } from "./views/enlarging.js";
import { ErrorsView } from "./views/errors.js";
import { ExpansionView, termOf } from "./views/expansion.js";
import { TableView } from "./views/table.js";
import { TreeView } from "./views/tree.js";
import type { Engine } from "./workers/engine.js";

/** Drawing costs more than most answers do, so a reply waits this long for the others. */
const GATHERING_MS = 50;

const address = new Address(enter);
const asker = new Asker(pass);
let state = address.read();

const change: Change = (changes, gesture, goesOn) => {
  enter({ ...state, ...changes });
  address.write(state, gesture, goesOn);
};
const controls = new Controls(change);
const chosenBar = new ChosenBar(change);
const table = new TableView(change);
const tree = new TreeView(change, () => state);
const circles = new CirclesView(change, () => state);
const errors = new ErrorsView(change);
const expansion = new ExpansionView(change);
const callsFold = new CallsFold();
const showEnlarged = offerEnlarging(change, () => state);
offerHelp();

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
  showEnlarged(state.enlarged);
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
  for (const part of document.querySelectorAll(".part")) {
    const isStale = part.classList.toggle("stale", !fresh.has(part.id));
    for (const offer of part.querySelectorAll(".copy, .copy-text, .download, [data-value]")) {
      offer.toggleAttribute("inert", isStale);
    }
  }
  callsFold.show(fresh);
  const refusal = asker.latest("reading")?.refusal ?? asker.latest("bound")?.refusal;
  byId("page").classList.toggle("refused", refusal !== undefined);
  // Scrolling needs a layout, and so comes after every change.
  table.reveal();
  tree.reveal();
  expansion.reveal();
}

type Answered<Q extends Question> = Reply<Q> & { refusal?: never };

/** Questions go in the order in which a person would rather have their answers. */
function askOfValue(reading: Answered<"reading">, bound: Answered<"bound"> | undefined): void {
  const [value] = reading.args;
  const { fraction, formula, isPlain, hasDigits, guess } = reading.answer;
  const maxDen = bound && (bound.answer.word ?? bound.args[0]);
  const replies: Replies = {};
  if (isPlain) ask("meant", (reply) => (replies.meant = reply), value);
  if (maxDen) ask("closest", (reply) => (replies.closest = reply), value, maxDen);

  const rule = state.rule ?? (formula === undefined ? "rounded" : "within");
  const amount = rule === "ulps" ? state.places : state.tolerance;
  ask("simplest", (reply) => (replies.simplest = reply), value, rule, amount.trim());
  const decimal = isPlain ? undefined : asker.ask("decimal", value);
  drawings.push(() => {
    controls.showRule(rule);
    controls.showReading(reading, decimal?.refusal ? undefined : decimal?.answer);
  });

  const { chosen } = state;
  const placed = chosen === undefined ? undefined : asker.ask("chosen", value, chosen);
  drawings.push(() => chosenBar.show(chosen, placed));

  ask("expansion", expansion.showTerms, value, state.terms.trim());
  if (bound && maxDen) {
    askOfViews(value, maxDen, bound.answer.log10, placed?.refusal ? undefined : placed?.answer);
  }
  if (hasDigits) {
    ask("frameRate", (reply) => (replies.frameRate = reply), value);
    ask("name", (reply) => (replies.name = reply), value);
  }
  drawings.push(() => {
    const lead = isPlain && !isPastBound(replies.meant, bound) ? "meant" : "closest";
    showAnswers(replies, { lead, exact: isPlain ? fraction : undefined, guess });
    callsFold.follow(lead);
  });
}

/** Whether the fraction meant is past a bound that the user has set. */
function isPastBound(meant: Replies["meant"], bound: Answered<"bound"> | undefined): boolean {
  if (!meant || meant.refusal || !bound) return false;
  if (!state.isBoundSet && state.bound === INITIAL.bound) return false;
  const [, den = "1"] = meant.answer.text.split("/");
  const { word, log10 } = bound.answer;
  if (word !== undefined) return den.length > word.length || BigInt(den) > BigInt(word);
  return den.length + Math.log10(Number(`0.${den.slice(0, 17)}`)) > log10 + 1e-9;
}

function askOfViews(
  value: string,
  maxDen: string,
  decades: number,
  placed: Chosen | undefined,
): void {
  const { chosen, open, camera, isScaled } = state;
  // The address may spell it in other terms.
  const marked = placed?.fraction ?? chosen;
  const point = placed?.point;

  const showStairs = (reply: Reply<"stairs">): void => {
    table.show(reply, marked, point);
    errors.show(reply, point, decades, isScaled);
  };
  ask("stairs", showStairs, value, maxDen);
  if (fresh.has("stairs")) fresh.add("errors");
  ask("circles", (reply) => circles.show(reply, marked), value, maxDen, chosen, camera);
  ask("euclid", (reply) => expansion.showSteps(reply, marked), value, maxDen);
  const term = termOf(asker.latest("euclid"), marked);
  ask("tree", (reply) => tree.show(reply, marked, term), value, maxDen, chosen, open);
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
