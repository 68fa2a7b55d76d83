import type { Camera } from "../../generated/engine.js";
import { find } from "../dom.js";

/** Each is in widths of the window, and `zoom` in halvings of it. */
interface Move {
  pan?: number;
  zoom?: number;
  /** The place that a zoom leaves still, from the middle. */
  about?: number;
}

/** A shorter drag is a click. */
const DRAG_PIXELS = 5;

/** The engine stops the zoom here, so the pan must not go on as if it did not. */
const LEAST_ZOOM = -3;
const GREATEST_ZOOM = 8192;

const KEYS: Record<string, Move> = { "+": { zoom: 1 }, "=": { zoom: 1 }, "-": { zoom: -1 } };
const SHIFTED_KEYS: Record<string, Move> = { ArrowLeft: { pan: -0.2 }, ArrowRight: { pan: 0.2 } };

/** Turns the circles' buttons, slider, keys, wheel and drags into new cameras. */
export function steer(
  pane: HTMLElement,
  current: () => Camera | undefined,
  moveTo: (camera: Camera | undefined) => void,
): void {
  const alter = (altered: (camera: Camera) => Partial<Camera>): void => {
    const camera = current();
    if (camera) moveTo({ ...camera, ...altered(camera) });
  };
  const move = ({ pan = 0, zoom = 0, about = 0 }: Move): void =>
    alter((from) => {
      const to = Math.max(LEAST_ZOOM, Math.min(GREATEST_ZOOM, from.zoom + zoom));
      return { pan: (from.pan + pan + about) * 2 ** (to - from.zoom) - about, zoom: to };
    });

  const onClick = (id: string, act: () => void): void =>
    find(HTMLButtonElement, id).addEventListener("click", act);
  onClick("#zoom-in", () => move({ zoom: 1 }));
  onClick("#zoom-out", () => move({ zoom: -1 }));
  onClick("#to-value", () => alter(() => ({ anchor: undefined, pan: 0 })));
  onClick("#fit", () => moveTo(undefined));
  const slider = find(HTMLInputElement, "#zoom");
  slider.addEventListener("input", () =>
    alter(({ pan, zoom }) => ({
      zoom: slider.valueAsNumber,
      pan: pan * 2 ** (slider.valueAsNumber - zoom),
    })),
  );

  pane.addEventListener("keydown", (event) => {
    const pressed = KEYS[event.key] ?? (event.shiftKey ? SHIFTED_KEYS[event.key] : undefined);
    if (!pressed || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    move(pressed);
  });
  // A plain wheel is left to scroll the page. A pinch on a trackpad comes with Ctrl.
  const onWheel = (event: WheelEvent): void => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { left, width } = pane.getBoundingClientRect();
    const zoom = Math.max(-1, Math.min(1, -event.deltaY / 50));
    move({ zoom, about: (event.clientX - left) / width - 0.5 });
  };
  pane.addEventListener("wheel", onWheel, { passive: false });

  followPointers(pane, move);
}

/** One pointer drags, and two pinch. */
function followPointers(pane: HTMLElement, move: (move: Move) => void): void {
  const pressed = new Map<number, PointerEvent>();
  // WebKit would start a selection here, and extend it over the text beyond the drawing.
  pane.addEventListener("selectstart", (event) => event.preventDefault());
  pane.addEventListener("pointerdown", (event) => pressed.set(event.pointerId, event));
  pane.addEventListener("pointermove", (event) => {
    const { pointerId, clientX, buttons } = event;
    const last = pressed.get(pointerId);
    if (!last || buttons !== 1) return;
    const other = [...pressed.values()].find((pointer) => pointer !== last);
    const isDrag = other || pane.hasPointerCapture(pointerId);
    if (!isDrag && Math.abs(clientX - last.clientX) < DRAG_PIXELS) return;
    // The capture also keeps the click that ends a drag from a circle.
    pane.setPointerCapture(pointerId);
    pressed.set(pointerId, event);
    const { left, width } = pane.getBoundingClientRect();
    const pan = (last.clientX - clientX) / width;
    if (!other) return move({ pan });
    const gap = (from: PointerEvent): number =>
      Math.max(1, Math.hypot(from.clientX - other.clientX, from.clientY - other.clientY));
    // What lay midway between the fingers stays there.
    const about = ((clientX + other.clientX) / 2 - left) / width - 0.5;
    move({ pan: pan / 2, zoom: Math.log2(gap(event) / gap(last)), about });
  });
  for (const end of ["pointerup", "pointercancel"] as const) {
    addEventListener(end, ({ pointerId }) => pressed.delete(pointerId));
  }
}
