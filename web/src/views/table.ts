import type { Point, Stair } from "../../generated/engine.js";
import type { Reply } from "../asker.js";
import * as calls from "../calls.js";
import { offerCalls } from "../calls-fold.js";
import { copyButton } from "../copying.js";
import { byId, classes, fill, html, whenChanged } from "../dom.js";
import { fractionText, missText, shortened } from "../format.js";
import type { Change } from "../state.js";
import { item, Pane } from "./pane.js";

/** A longer run of semiconvergents shows only its ends. */
const LONGEST_RUN = 8;
/** A longer table shows only its ends, and a gap opens by this many rows. */
const MOST_ROWS = 80;
const GAP = "gap ";

/** The best approximations, in order. */
export class TableView {
  readonly #pane: Pane;
  /** The ranks that a click on a gap has brought into sight. */
  readonly #opened = new Set<string>();
  #stairs: Stair[] = [];
  #redraw = (): void => {};

  constructor(change: Change) {
    this.#pane = new Pane("stairs", (key) => {
      if (!key.startsWith(GAP)) return change({ chosen: key, camera: undefined });
      const start = Number(key.slice(GAP.length));
      for (const { rank } of this.#stairs.slice(start, start + MOST_ROWS)) this.#opened.add(rank);
      this.#redraw();
    });
  }

  readonly show = whenChanged(
    (reply: Reply<"stairs">, chosen: string | undefined, point: Point | undefined) => {
      if (reply.refusal) {
        fill(byId("copy-table"));
        offerCalls("stairs", undefined);
        return this.#pane.refuse(reply.refusal.message);
      }
      const stairs = reply.answer;
      if (stairs !== this.#stairs) this.#opened.clear();
      this.#stairs = stairs;
      this.#redraw = () => this.#draw(chosen, point);
      this.#redraw();
      this.#pane.aimAt(chosen, stairs.at(-1)?.point.fraction);
      const line = ({ rank, point, isConvergent }: Stair): string =>
        `${[rank, point.fraction, missText(point.miss), kind(isConvergent)].join("\t")}\n`;
      const text = (): string => `rank\tfraction\terror\tkind\n${stairs.map(line).join("")}`;
      fill(byId("copy-table"), copyButton("the table", text));
      offerCalls("stairs", () => calls.stairs(...reply.args));
    },
  );

  reveal(): void {
    this.#pane.reveal();
  }

  #draw(chosen: string | undefined, point: Point | undefined): void {
    const stairs = this.#stairs;
    const shown = inSight(stairs);
    const rows: HTMLElement[] = [];
    let stranger = stairs.some((stair) => stair.point.fraction === chosen) ? undefined : point;
    const placeStranger = (before: number): void => {
      if (!stranger || stranger.log10Den >= before) return;
      rows.push(row("", stranger, "not listed", true));
      stranger = undefined;
    };
    let previous = -1;
    for (const [index, { rank, point, isConvergent }] of stairs.entries()) {
      const isChosen = point.fraction === chosen;
      if (!shown.has(index) && !isChosen && !this.#opened.has(rank)) continue;
      const skipped = BigInt(rank) - BigInt(stairs[previous]?.rank ?? 0) - 1n;
      if (index > previous + 1) rows.push(gap(previous + 1, skipped));
      placeStranger(point.log10Den);
      rows.push(row(rank, point, kind(isConvergent), isChosen));
      previous = index;
    }
    placeStranger(Number.POSITIVE_INFINITY);
    const headings = ["No.", "Fraction", "Error", "Kind"].map((text) =>
      html("th", { scope: "col" }, text),
    );
    const isSampled = stairs.at(-1)?.rank !== String(stairs.length);
    this.#pane.draw(
      html("table", {}, html("thead", {}, html("tr", {}, ...headings)), html("tbody", {}, ...rows)),
    );
    byId("sampled").hidden = !isSampled;
  }
}

/** The indices of the rows that show before any gap is opened. */
function inSight(stairs: Stair[]): Set<number> {
  const kept: number[] = [];
  let run: number[] = [];
  for (const [index, { isConvergent }] of stairs.entries()) {
    if (!isConvergent) run.push(index);
    if (!isConvergent && index + 1 < stairs.length) continue;
    kept.push(...ends(run, LONGEST_RUN, 2, 2), ...(isConvergent ? [index] : []));
    run = [];
  }
  return new Set(ends(kept, MOST_ROWS, 20, 40));
}

function ends(indices: number[], most: number, first: number, last: number): number[] {
  return indices.length > most ? [...indices.slice(0, first), ...indices.slice(-last)] : indices;
}

function kind(isConvergent: boolean): string {
  return isConvergent ? "convergent" : "semiconvergent";
}

function row(
  rank: string,
  { fraction, miss }: Point,
  kind: string,
  isChosen: boolean,
): HTMLElement {
  return html(
    "tr",
    { class: classes({ convergent: kind === "convergent", chosen: isChosen }) },
    html("td", {}, shortened(rank, 7)),
    html("td", {}, html("span", item(fraction, isChosen), ...fractionText(fraction, 13))),
    html("td", {}, missText(miss)),
    html("td", {}, kind),
  );
}

function gap(start: number, count: bigint): HTMLElement {
  const label = `${shortened(String(count), 20)} more`;
  return html(
    "tr",
    { class: "gap" },
    html("td", {}, "⋮"),
    html("td", { colspan: 3 }, html("span", item(`${GAP}${start}`), label)),
  );
}
