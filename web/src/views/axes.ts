import type { Point } from "../../generated/engine.js";
import { svg } from "../dom.js";
import type { Room } from "./pane.js";

export interface Place {
  x: number;
  y: number;
}

const TOP = 26;
const FOOT = 42;
/** The room under the logarithmic axis for an error of zero. */
const EXACT_ROW = 26;

/** The error plot's axes. They take logarithms, since no double may hold the numbers themselves. */
export class Axes {
  readonly left = 58;
  readonly width: number;
  readonly height: number;
  /** Each error is multiplied by its denominator to this power. */
  readonly #power: number;
  readonly #decades: number;
  readonly #highest: number;
  readonly #lowest: number;
  readonly #bottom: number;

  constructor({ width, height }: Room, points: Point[], decades: number, isScaled: boolean) {
    this.width = width;
    this.height = Math.max(160, height ?? Math.round(Math.max(250, 0.52 * width)));
    this.#power = isScaled ? 2 : 0;
    this.#decades = Math.max(1, decades, ...points.map(({ log10Den }) => log10Den));
    const finite = points.map((point) => this.#heightOf(point)).filter(Number.isFinite);
    this.#highest = Math.max(0, ...finite);
    this.#lowest = 1.1 * Math.min(-1, this.#guideEnd(), ...finite);
    this.#bottom = this.height - FOOT - (finite.length < points.length ? EXACT_ROW : 0);
  }

  placeOf(point: Point): Place {
    return this.place(point.log10Den, this.#heightOf(point));
  }

  #heightOf({ log10Den, miss }: Point): number {
    return miss.log10 + this.#power * log10Den;
  }

  /** The height of an error of 1/q², at the right. */
  #guideEnd(): number {
    return (this.#power - 2) * this.#decades;
  }

  place(log10Den: number, height: number): Place {
    const down = (this.#highest - height) / (this.#highest - this.#lowest);
    return {
      x: this.left + 10 + (log10Den / this.#decades) * (this.width - this.left - 32),
      y: Number.isFinite(down) ? TOP + down * (this.#bottom - TOP) : this.#bottom + EXACT_ROW / 2,
    };
  }

  draw(): SVGElement {
    const [base, right] = [this.height - FOOT, this.width - 8];
    const across = ticks(0, this.#decades, this.width / 60).map((power) => ({
      power,
      ...this.place(power, 0),
    }));
    const down = ticks(this.#lowest, this.#highest, 6).map((power) => ({
      power,
      ...this.place(0, power),
    }));
    const grid = [
      ...across.map(({ x }) => `M${x} ${TOP}V${base}`),
      ...down.map(({ y }) => `M${this.left} ${y}H${right}`),
    ];
    const [start, end] = [this.place(0, 0), this.place(this.#decades, this.#guideEnd())];
    const beside = (y: number) => ({ x: this.left - 7, y: y + 4, "text-anchor": "end" });
    return svg(
      "g",
      { class: "axes", "aria-hidden": true },
      svg("path", { class: "grid", d: grid.join("") }),
      svg("path", { class: "axis", d: `M${this.left} ${TOP}V${base}H${right}` }),
      svg("path", { class: "guide", d: `M${start.x} ${start.y}L${end.x} ${end.y}` }),
      ...across.map(({ x, power }) =>
        svg("text", { x, y: base + 18, "text-anchor": "middle" }, ...tenTo(power)),
      ),
      ...down.map(({ y, power }) => svg("text", beside(y), ...tenTo(power))),
      this.#bottom < base && svg("text", beside(this.#bottom + EXACT_ROW / 2), "exact"),
      svg(
        "text",
        { x: 20, y: 12 },
        this.#power === 0 ? "error" : "error × q², where a dip is a good fraction",
      ),
      svg(
        "text",
        { x: (this.left + right) / 2, y: this.height - 5, "text-anchor": "middle" },
        "denominator q",
      ),
    );
  }
}

/** Round whole numbers from `low` to `high`, at most about `most` of them. */
function ticks(low: number, high: number, most: number): number[] {
  const least = Math.max(1, (high - low) / most);
  const unit = 10 ** Math.floor(Math.log10(least));
  const step = unit * ([1, 2, 5].find((factor) => factor * unit >= least) ?? 10);
  const first = Math.ceil(low / step);
  const length = Math.floor(high / step + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => (first + index) * step);
}

function tenTo(power: number): (string | SVGElement)[] {
  if (power >= 0 && power <= 3) return [String(10 ** power)];
  return ["10", svg("tspan", { dy: -5, "font-size": 10 }, String(power).replace("-", "−"))];
}
