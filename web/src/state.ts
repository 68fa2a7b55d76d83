/** All that the page shows follows from this, and the address holds it. */

import type { Camera, Rule } from "../generated/engine.js";

export const VIEWS = ["stairs", "errors", "tree", "steps", "circles"] as const;
export type View = (typeof VIEWS)[number];

export interface State {
  value: string;
  bound: string;
  /** Whether the bound was typed or dragged. One that is not the first must have been. */
  isBoundSet: boolean;
  /** With none, the simplest fraction goes by a value's digits, or by a tolerance for a formula. */
  rule: Rule | undefined;
  tolerance: string;
  places: string;
  terms: string;
  chosen: string | undefined;
  /** Nodes of the tree whose children show. */
  open: string[];
  /** With none, the circles follow the chosen or the closest fraction. */
  camera: Camera | undefined;
  /** Whether the plot multiplies each error by its denominator squared. */
  isScaled: boolean;
  /** The view that fills the window. */
  enlarged: View | undefined;
}

/**
 * Changes the state. Changes with one `gesture` in quick succession are one step of Back, unless
 * `goesOn` says outright whether this one continues the last.
 */
export type Change = (changes: Partial<State>, gesture?: string, goesOn?: boolean) => void;

export const INITIAL: State = {
  value: "pi",
  bound: "1000",
  isBoundSet: false,
  rule: undefined,
  tolerance: "0.001",
  places: "1",
  terms: "",
  chosen: undefined,
  open: [],
  camera: undefined,
  isScaled: false,
  enlarged: undefined,
};

const RULES: Rule[] = ["rounded", "truncated", "halves", "within", "relative", "ulps"];
/** The fields that are a box's text. */
export const BOXES = ["value", "bound", "tolerance", "places", "terms"] as const;

export function ruleNamed(name: string | null): Rule | undefined {
  return RULES.find((rule) => rule === name);
}

export function toFragment(state: State): string {
  const { rule, chosen, open, camera, isScaled, enlarged } = state;
  const fields = {
    ...Object.fromEntries(
      BOXES.map((name) => {
        const isSaid = name === "value" || name === "bound" || state[name] !== INITIAL[name];
        return [name, isSaid ? state[name] : undefined];
      }),
    ),
    set: state.isBoundSet && state.bound === INITIAL.bound ? "bound" : undefined,
    rule,
    chosen,
    open: open.join(",") || undefined,
    zoom: camera?.zoom,
    at: camera?.anchor,
    pan: camera?.pan || undefined,
    plot: isScaled ? "scaled" : undefined,
    view: enlarged,
  };
  const pairs = Object.entries(fields).filter(([, text]) => text !== undefined);
  const query = new URLSearchParams(pairs.map(([name, text]) => [name, String(text)]));
  return `#${String(query).replaceAll("+", "%20").replaceAll("%2F", "/").replaceAll("%2C", ",")}`;
}

export function fromFragment(fragment: string): State {
  // Someone who writes 1+sqrt(2) in the address means a sum, where a form would mean a space.
  const query = new URLSearchParams(fragment.slice(1).replaceAll("+", "%2B"));
  const number = (name: string): number | undefined => {
    const parsed = Number.parseFloat(query.get(name) ?? "");
    return Number.isFinite(parsed) ? parsed : undefined;
  };
  const zoom = number("zoom");
  const state: State = {
    ...INITIAL,
    rule: ruleNamed(query.get("rule")),
    isBoundSet: query.get("set") === "bound",
    chosen: query.get("chosen") || undefined,
    isScaled: query.get("plot") === "scaled",
    enlarged: VIEWS.find((view) => view === query.get("view")),
    open: query.get("open")?.split(",") ?? [],
    camera:
      zoom === undefined
        ? undefined
        : { zoom, anchor: query.get("at") || undefined, pan: number("pan") ?? 0 },
  };
  // A box would drop line breaks, and so show other text than was read.
  for (const name of BOXES) state[name] = query.get(name)?.replace(/[\r\n]/g, " ") ?? state[name];
  return state;
}
