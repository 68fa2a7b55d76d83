import { type Child, fill, find } from "../dom.js";
import { message } from "../format.js";

/** An item nearer than this to the edge of its pane has its neighbours out of sight. */
const MARGIN = 45;

/** In a wide window, an enlarged view is drawn this many times as large, text and all. */
const MAGNIFICATION = 1.4;

/** The room for a drawing, in its own units. */
export interface Room {
  width: number;
  /** Only an enlarged view has a height to fill. */
  height: number | undefined;
  /** The pixels in a unit. */
  scale: number;
}

/**
 * The attributes of something in a pane that can be reached by the arrow keys and pressed. Its text
 * or its title names it.
 */
export function item(key: string, isChosen?: boolean) {
  return { "data-key": key, role: "button", tabindex: -1, "aria-pressed": isChosen };
}

/** The attributes of a drawing that shows this rectangle. */
export function viewport({ scale }: Room, x: number, y: number, width: number, height: number) {
  return { width: scale * width, height: scale * height, viewBox: `${x} ${y} ${width} ${height}` };
}

/** The drawn part of a view. It is one stop for Tab, and the arrow keys move among its items. */
export class Pane {
  readonly element: HTMLElement;
  #target: Element | undefined;

  constructor(id: string, press: (key: string) => void) {
    this.element = find(HTMLElement, `#${id} .pane`);
    this.element.addEventListener("click", ({ target }) => {
      const key = keyOf(target);
      if (key !== undefined) press(key);
    });
    this.element.addEventListener("keydown", (event) => {
      const key = keyOf(event.target);
      if (key === undefined || event.shiftKey || event.altKey || event.ctrlKey || event.metaKey)
        return;
      if (event.key === "Enter" || event.key === " ") press(key);
      else if (!this.#move(key, event.key)) return;
      event.preventDefault();
    });
  }

  /** Replaces what is drawn, and keeps the focus on the same item or else the one in its place. */
  draw(...children: Child[]): void {
    const hadFocus = this.element.contains(document.activeElement);
    const focused = keyOf(document.activeElement);
    const place = hadFocus ? this.#items().findIndex((item) => item.dataset.key === focused) : -1;
    fill(this.element, ...children);
    const download = this.element.closest(".card")?.querySelector(".download");
    download?.toggleAttribute("disabled", !this.element.querySelector("svg"));
    const items = this.#items();
    const stop =
      (hadFocus
        ? (items.find((item) => item.dataset.key === focused) ?? items[place])
        : undefined) ??
      items.find((item) => item.ariaPressed === "true") ??
      items.find((item) => item.classList.contains("start")) ??
      items[0];
    this.element.tabIndex = stop ? -1 : 0;
    if (stop) stop.tabIndex = 0;
    if (hadFocus) (stop ?? this.element).focus({ preventScroll: true });
  }

  /** Has the next `reveal` show the first of these that is drawn. */
  aimAt(...keys: (string | undefined)[]): void {
    const items = this.#items();
    [this.#target] = keys.flatMap((key) => items.filter((item) => item.dataset.key === key));
  }

  /** Scrolls the pane, and never the page. */
  reveal(): void {
    const item = this.#target;
    this.#target = undefined;
    if (!item) return;
    const [outer, inner] = [this.element.getBoundingClientRect(), item.getBoundingClientRect()];
    if (inner.top < outer.top + MARGIN || inner.bottom > outer.bottom - MARGIN) {
      this.element.scrollTop += (inner.top + inner.bottom - outer.top - outer.bottom) / 2;
    }
    if (inner.left < outer.left + 2 * MARGIN || inner.right > outer.right - 2 * MARGIN) {
      this.element.scrollLeft += (inner.left + inner.right - outer.left - outer.right) / 2;
    }
  }

  refuse(text: string): void {
    this.draw(message("remark", text));
  }

  #items(): (HTMLElement | SVGElement)[] {
    return [...this.element.querySelectorAll<HTMLElement | SVGElement>("[data-key]")];
  }

  #move(from: string, pressed: string): boolean {
    const items = this.#items();
    const at = items.findIndex((item) => item.dataset.key === from);
    const places: Record<string, number> = {
      ArrowLeft: at - 1,
      ArrowUp: at - 1,
      ArrowRight: at + 1,
      ArrowDown: at + 1,
      Home: 0,
      End: items.length - 1,
    };
    const place = places[pressed];
    const next = place === undefined ? undefined : items[place];
    if (next) {
      for (const item of items) item.tabIndex = item === next ? 0 : -1;
      next.focus();
    }
    return place !== undefined;
  }
}

/** Calls `redraw` when the pane's room changes, and returns a way to read it without a layout. */
export function watchRoom({ element }: Pane, redraw: () => void): () => Room {
  const measure = (): Room => {
    const isEnlarged = element.closest(".enlarged") !== null;
    const scale = isEnlarged && element.clientWidth > 760 ? MAGNIFICATION : 1;
    const height = isEnlarged ? Math.floor(element.clientHeight / scale) : undefined;
    return { width: Math.floor(element.clientWidth / scale), height, scale };
  };
  let room: Room | undefined;
  new ResizeObserver(() => {
    const next = measure();
    // A pane has no width while another view is enlarged.
    if (next.width === 0 || JSON.stringify(next) === JSON.stringify(room)) return;
    room = next;
    redraw();
  }).observe(element);
  return () => room ?? { ...measure(), width: element.clientWidth || 400 };
}

/** A row of the table passes a click on to its item. */
function keyOf(target: EventTarget | null): string | undefined {
  if (!(target instanceof Element)) return undefined;
  const item = target.closest("[data-key]") ?? target.closest("tr")?.querySelector("[data-key]");
  return item?.getAttribute("data-key") ?? undefined;
}
