/** Saves a view as it is shown. */

import { byId, find, html, svg } from "./dom.js";

/** A file has no style sheet, so each element takes these with it. */
const PROPERTIES = [
  "fill",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "stroke-opacity",
  "opacity",
  "paint-order",
  "font-family",
  "font-size",
  "font-weight",
  "text-anchor",
];

/** These serve only the keyboard and the style sheet. */
const PAGE_ATTRIBUTES = /^(class|role|tabindex|data-.*|aria-.*)$/;

export function offerDownload(view: string): void {
  find(HTMLButtonElement, ".download", byId(view)).addEventListener("click", () => {
    const shown = find(SVGSVGElement, ".pane svg", byId(view));
    const text = new XMLSerializer().serializeToString(standalone(shown, byId(view)));
    const href = URL.createObjectURL(new Blob([text], { type: "image/svg+xml" }));
    html("a", { href, download: `mediant-${view}.svg` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}

function standalone(shown: SVGSVGElement, card: Element): Element {
  const copy = styledCopy(shown, undefined);
  const { x, y, width, height } = shown.viewBox.baseVal;
  const fill = getComputedStyle(card).backgroundColor;
  copy.prepend(svg("rect", { x, y, width, height, fill }));
  return copy;
}

/** Writes only what differs from the `inherited` style, which keeps the file short. */
function styledCopy(element: Element, inherited: CSSStyleDeclaration | undefined): Element {
  const copy = element.cloneNode() as Element;
  for (const name of copy.getAttributeNames()) {
    if (PAGE_ATTRIBUTES.test(name) || PROPERTIES.includes(name)) copy.removeAttribute(name);
  }
  const style = getComputedStyle(element);
  for (const name of PROPERTIES) {
    const value = style.getPropertyValue(name);
    if (value !== inherited?.getPropertyValue(name)) copy.setAttribute(name, value);
  }
  for (const child of element.childNodes) {
    copy.append(child instanceof Element ? styledCopy(child, style) : child.cloneNode());
  }
  return copy;
}
