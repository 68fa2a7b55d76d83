/** How numbers and messages look. What is copied is never shortened. */

import type { Decimal, Miss, Refusal } from "../generated/engine.js";
import { type Child, html, svg } from "./dom.js";

/** Cuts out the middle of longer text. */
export function shortened(text: string, width: number): string {
  if (text.length <= width) return text;
  return `${text.slice(0, Math.ceil(width / 2))}…${text.slice(1 - Math.floor(width / 2))}`;
}

/** Shortens each part by itself, so that the line between them stays. */
export function shortParts(fraction: string, width: number): string[] {
  return fraction.split("/").map((part) => shortened(part, width));
}

/** A fraction that may break after its numerator. */
export function fractionText(fraction: string, width: number): Child[] {
  const [num = "", den] = shortParts(fraction, width);
  return [num, html("wbr"), den && `/${den}`];
}

/** A browser would break a number after the minus sign of its exponent. */
export function unbroken(text: string): HTMLElement {
  return html("span", { class: text.length <= 32 ? "unbroken" : undefined }, text);
}

export function decimalText({ text, isExact }: Decimal): string {
  return `${isExact ? "=" : "≈"} ${text}`;
}

/** Writes 10 to a power with `count` figures, as 0.00126 where that is short and else as 1.26e-7. */
export function figures(log10: number, count: number): string {
  if (!Number.isFinite(log10)) return "0";
  // A mantissa that would round up to 10 starts the next decade.
  const exponent = Math.floor(log10 - Math.log10(1 - 0.5 / 10 ** count));
  if (exponent >= -4 && exponent < count) return (10 ** log10).toFixed(count - 1 - exponent);
  return `${(10 ** (log10 - exponent)).toFixed(count - 1)}e${exponent}`;
}

export function missText({ sign, log10 }: Miss): string {
  return sign === 0 ? "0" : `${sign < 0 ? "-" : "+"}${figures(log10, 3)}`;
}

/**
 * The library's messages are clauses, which may start with a name such as `pi`. A refusal is red,
 * and is only for a mistake in the input. Any other reason for having no answer is a remark.
 */
export function message(kind: "note" | "refusal" | "remark", text: string): HTMLElement {
  return html("p", { class: kind }, shortened(text, 600));
}

/** Of longer text, this much shows on each side of a fault. */
const CONTEXT = 30;

/** Says why a card has no answer. Only a mistake in the card's own box points into `typed`. */
export function refusalText(refusal: Refusal, typed: string): HTMLElement[] {
  if (refusal.place === undefined) return [message("remark", refusal.message)];
  return typed === "" ? [message("remark", "Fill in the empty box.")] : pointed(refusal, typed);
}

/** Repeats the text with its fault marked, since a box cannot mark part of its own. */
export function pointed(refusal: Refusal, text: string): HTMLElement[] {
  const { place } = refusal;
  // An underscore between thousands is a programmer's habit, so that advice goes without it.
  const said = message("refusal", refusal.message.replace(/_(?=\d+ if it groups)/, ""));
  if (place === undefined || text === "") return [said];
  const [fault = " "] = text.slice(place, place + 2);
  const [start, after] = [Math.max(0, place - CONTEXT), place + fault.length];
  const echo = html(
    "p",
    { class: "echo", "aria-hidden": true },
    `${start > 0 ? "…" : ""}${text.slice(start, place)}`,
    html("mark", {}, fault),
    `${text.slice(after, after + CONTEXT)}${text.length > after + CONTEXT ? "…" : ""}`,
  );
  return [echo, said];
}

/** About the width of a digit, in ems. */
export const DIGIT = 0.62;

export function widthInEms(parts: string[]): number {
  return DIGIT * Math.max(...parts.map((part) => part.length));
}

/** A numerator over a denominator, around a point. */
export function stacked(parts: string[], x: number, y: number, size: number): SVGElement {
  const [num = "", den = "1"] = parts;
  const half = (size * widthInEms(parts)) / 2;
  return svg(
    "g",
    { class: "stacked", transform: `translate(${x} ${y})`, "font-size": size },
    svg("text", { y: -0.22 * size }, num),
    svg("path", { d: `M${-half} 0H${half}`, "stroke-width": Math.max(1, size / 16) }),
    svg("text", { y: 0.95 * size }, den),
  );
}
