import type { Point } from "../../generated/engine.js";
import type { Reply } from "../asker.js";
import { find, svg, whenChanged } from "../dom.js";
import { offerDownload } from "../downloads.js";
import type { Change } from "../state.js";
import { Axes } from "./axes.js";
import { distance, drawLabels, drawMarker, FONT, type Marker, spaced } from "./markers.js";
import { Pane, type Room, viewport, watchRoom } from "./pane.js";

/** A press this near a marker chooses it, since a marker is smaller than a finger. */
const REACH = 24;

interface Plot {
  reply: Reply<"stairs">;
  chosen: Point | undefined;
  /** log₁₀ of the bound. */
  decades: number;
  isScaled: boolean;
}

/** The errors of the best approximations against their denominators, on log–log axes. */
export class ErrorsView {
  readonly #pane: Pane;
  readonly #room: () => Room;
  readonly #scaled = find(HTMLInputElement, "#scaled");
  #markers: Marker[] = [];
  #plot: Plot | undefined;

  constructor(change: Change) {
    const choose = (chosen: string): void => change({ chosen, camera: undefined });
    this.#pane = new Pane("errors", choose);
    this.#room = watchRoom(this.#pane, () => this.#draw());
    this.#pane.element.addEventListener("click", ({ target, clientX, clientY }) => {
      const labelled = target instanceof SVGTextElement ? target.dataset.fraction : undefined;
      if (labelled) choose(labelled);
      if (!(target instanceof SVGSVGElement)) return;
      const { left, top } = target.getBoundingClientRect();
      const { scale } = this.#room();
      const away = (marker: Marker): number =>
        distance(marker, { x: (clientX - left) / scale, y: (clientY - top) / scale });
      const [nearest] = [...this.#markers].sort((a, b) => away(a) - away(b));
      if (nearest && away(nearest) < REACH) choose(nearest.point.fraction);
    });
    this.#scaled.addEventListener("change", () => change({ isScaled: this.#scaled.checked }));
    offerDownload("errors");
  }

  readonly show = whenChanged(
    (reply: Reply<"stairs">, chosen: Point | undefined, decades: number, isScaled: boolean) => {
      this.#plot = { reply, chosen, decades, isScaled };
      this.#scaled.checked = isScaled;
      this.#draw();
    },
  );

  #draw(): void {
    if (!this.#plot) return;
    const { reply, chosen, decades, isScaled } = this.#plot;
    if (reply.refusal) {
      this.#pane.refuse(reply.refusal.message);
      return;
    }
    const stairs = reply.answer.filter(({ isConvergent }) => isConvergent || !isScaled);
    const points = stairs.map(({ point }) => point);
    const isChosen = ({ fraction }: Point): boolean => fraction === chosen?.fraction;
    const strangers = chosen && !points.some(isChosen) ? [chosen] : [];
    const axes = new Axes(this.#room(), [...points, ...strangers], decades, isScaled);
    const marker = (point: Point, kind: Marker["kind"]): Marker => ({
      ...axes.placeOf(point),
      point,
      kind,
      isChosen: isChosen(point),
    });
    const steps = stairs.map(({ point, isConvergent }) =>
      marker(point, isConvergent ? "convergent" : "semiconvergent"),
    );
    this.#markers = [...spaced(steps), ...strangers.map((point) => marker(point, "stranger"))];

    // Each error holds until the next denominator, and the last until the bound.
    const line = steps.map(({ x, y }, index) =>
      index === 0 ? `M${x} ${y}` : isScaled ? `L${x} ${y}` : `H${x}V${y}`,
    );
    if (!isScaled && points.at(-1)?.miss.sign !== 0) line.push(`H${axes.place(decades, 0).x}`);
    this.#pane.draw(
      svg(
        "svg",
        { ...viewport(this.#room(), 0, 0, axes.width, axes.height), "font-size": FONT },
        axes.draw(),
        svg("path", { class: "staircase", d: line.join("") }),
        ...this.#markers.map(drawMarker),
        ...drawLabels(this.#markers, axes.left, axes.width),
      ),
    );
  }
}
