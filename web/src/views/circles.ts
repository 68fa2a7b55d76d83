import type { Camera, Circle, Circles } from "../../generated/engine.js";
import type { Reply } from "../asker.js";
import { byId, fill, find, svg, whenChanged } from "../dom.js";
import { offerDownload } from "../downloads.js";
import { figures, shortened, shortParts, stacked, widthInEms } from "../format.js";
import type { Change, State } from "../state.js";
import { steer } from "./camera.js";
import { item, Pane, type Room, viewport, watchRoom } from "./pane.js";

/** The room under the axis. */
const FOOT = 26;
/** A circle of a smaller radius cannot be pressed. */
const LEAST_ITEM = 3;

/** The window, in pixels. */
interface Frame {
  width: number;
  axis: number;
}

/** Ford circles around the value. */
export class CirclesView {
  readonly #pane: Pane;
  readonly #room: () => Room;
  #reply: Reply<"circles"> | undefined;
  #chosen: string | undefined;

  constructor(change: Change, state: () => State) {
    const shown = (): Circles | undefined =>
      this.#reply?.refusal ? undefined : this.#reply?.answer;
    // The engine's form of a camera keeps its pan small, so that a double can hold the next.
    const current = (): Camera | undefined => {
      const { camera } = state();
      const isShown = JSON.stringify(camera) === JSON.stringify(this.#reply?.args[3]);
      return isShown ? (shown()?.camera ?? camera) : (camera ?? shown()?.camera);
    };
    this.#pane = new Pane("circles", (chosen) => change({ chosen, camera: current() }));
    this.#room = watchRoom(this.#pane, () => this.#draw());
    steer(this.#pane.element, current, (camera) => change({ camera }, "camera"));
    offerDownload("circles");
  }

  readonly show = whenChanged((reply: Reply<"circles">, chosen: string | undefined) => {
    this.#reply = reply;
    this.#chosen = chosen;
    this.#draw();
  });

  #draw(): void {
    if (!this.#reply) return;
    if (this.#reply.refusal) {
      fill(byId("span"));
      this.#pane.refuse(this.#reply.refusal.message);
      return;
    }
    const view = this.#reply.answer;
    const room = this.#room();
    const { width, height = Number.POSITIVE_INFINITY } = room;
    const frame = { width, axis: Math.round(Math.min(view.height * width, height - FOOT)) };
    const specks = view.circles.filter((circle) => isSpeck(circle, frame, this.#chosen));
    const others = view.circles.filter((circle) => !isSpeck(circle, frame, this.#chosen));
    this.#pane.draw(
      svg(
        "svg",
        viewport(room, 0, 0, width, frame.axis + FOOT),
        drawDigits(view.digitsAt, frame),
        svg("path", {
          class: "specks",
          d: specks.map((circle) => outline(circle, frame)).join(""),
        }),
        ...others.map((circle) => drawCircle(circle, frame, circle.fraction === this.#chosen)),
        svg("path", { class: "axis", d: `M0 ${frame.axis}H${width}` }),
        view.valueAt !== undefined && drawValue(view.valueAt, this.#reply.args[0], frame),
        ...others.map((circle) => drawLabel(circle, frame, circle.fraction === this.#chosen)),
      ),
    );
    const { zoom } = view.camera;
    find(HTMLInputElement, "#zoom").valueAsNumber = zoom;
    fill(byId("span"), `The window is ${figures(-zoom * Math.log10(2), 3)} wide.`);
  }
}

function isSpeck(
  { shape, fraction }: Circle,
  { width }: Frame,
  chosen: string | undefined,
): boolean {
  return shape.kind === "disc" && shape.radius * width < LEAST_ITEM && fraction !== chosen;
}

/** Shorter numbers make a path quicker to write and to read. */
function hundredths(pixels: number): number {
  return Math.round(100 * pixels) / 100;
}

function outline({ at, shape }: Circle, { width, axis }: Frame): string {
  if (shape.kind === "disc") {
    const [x, r] = [hundredths(at * width), hundredths(shape.radius * width)];
    return `M${x} ${axis}a${r} ${r} 0 0 0 0 ${-2 * r}a${r} ${r} 0 0 0 0 ${2 * r}Z`;
  }
  const y = (height: number): number => axis - height * width;
  // This control point takes a parabola through all three heights.
  const control = 2 * shape.middle - (shape.left + shape.right) / 2;
  return `M-2 ${y(shape.left)}Q${width / 2} ${y(control)} ${width + 2} ${y(shape.right)}V${-width}H-2Z`;
}

/** Circles that touch never agree in which of their parts are odd, so three colours are enough. */
function colour({ fraction, isWithinBound }: Circle, isChosen: boolean): string {
  if (isChosen) return "chosen";
  if (!isWithinBound) return "beyond";
  const [num = "", den = "1"] = fraction.split("/");
  return [num, den].map((part) => (/[13579]$/.test(part) ? "odd" : "even")).join("-");
}

function drawCircle(circle: Circle, frame: Frame, isChosen: boolean): SVGElement {
  const { fraction, at, shape } = circle;
  const label = shortened(fraction, 80);
  const isLost = isChosen && shape.kind === "disc" && shape.radius * frame.width < 2 * LEAST_ITEM;
  return svg(
    "g",
    {
      class: `circle ${colour(circle, isChosen)}`,
      ...item(fraction, isChosen),
    },
    svg("title", {}, label),
    svg("path", { d: outline(circle, frame) }),
    isLost && svg("circle", { class: "halo", cx: at * frame.width, cy: frame.axis, r: 10 }),
  );
}

/** Writes the fraction in the middle of what shows of its circle, if there is room. */
function drawLabel(
  circle: Circle,
  { width, axis }: Frame,
  isChosen: boolean,
): SVGElement | undefined {
  const { fraction, at, shape } = circle;
  let [left, right, y, depth] = [0, width, 0, 0];
  if (shape.kind === "disc") {
    const radius = shape.radius * width;
    y = Math.max(axis - radius, 0.2 * axis);
    const reach = Math.sqrt(radius ** 2 - (axis - radius - y) ** 2);
    [left, right] = [Math.max(0, at * width - reach), Math.min(width, at * width + reach)];
    depth = Math.min(radius, y);
  } else {
    depth = y = (axis - Math.max(shape.left, shape.right) * width) / 2;
  }
  const size = (parts: string[]): number =>
    Math.min(26, 0.6 * depth, (0.8 * (right - left)) / (widthInEms(parts) + 1));
  const parts = [34, 13, 7]
    .map((most) => shortParts(fraction, most))
    .find((parts) => size(parts) >= 9);
  const attributes = { class: `legend ${colour(circle, isChosen)}`, "aria-hidden": true };
  return parts && svg("g", attributes, stacked(parts, (left + right) / 2, y, size(parts)));
}

function drawDigits([low, high]: number[], { width, axis }: Frame): SVGElement | undefined {
  if (low === undefined || high === undefined) return undefined;
  const [left, right] = [Math.max(low, 0) * width, Math.min(high, 1) * width];
  if (right <= left) return undefined;
  return svg(
    "rect",
    { class: "digits", x: left, y: axis, width: right - left, height: 6 },
    svg("title", {}, "The numbers that these digits may stand for"),
  );
}

function drawValue(at: number, text: string, { width, axis }: Frame): SVGElement {
  const name = shortened(text, 24);
  const side = at < 0.15 ? "start" : at > 0.85 ? "end" : "middle";
  const x = Math.max(4, Math.min(width - 4, at * width));
  return svg(
    "g",
    { class: "value" },
    svg("path", { d: `M${at * width} 0V${axis + 7}` }),
    svg(
      "text",
      { x, y: axis + 21, "text-anchor": side },
      at < 0 ? `← ${name}` : at > 1 ? `${name} →` : name,
    ),
  );
}
