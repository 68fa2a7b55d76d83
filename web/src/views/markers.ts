/** The error plot's points and their labels. */

import type { Point } from "../../generated/engine.js";
import { classes, svg } from "../dom.js";
import { DIGIT, missText, shortened } from "../format.js";
import type { Place } from "./axes.js";
import { item } from "./pane.js";

export const FONT = 12;
/** A marker nearer than this to the last of its kind is left out. */
const CROWDED = 5;
const LONGEST_LABEL = 13;

export interface Marker extends Place {
  point: Point;
  /** A stranger is a chosen fraction that the plot would not otherwise have. */
  kind: "convergent" | "semiconvergent" | "stranger";
  isChosen: boolean;
}

/** By its middle. */
interface Box extends Place {
  width: number;
  height: number;
}

export function distance(a: Place, b: Place): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

/** Goes from the end, so that the closest fraction keeps its marker, and a convergent its room. */
export function spaced(markers: Marker[]): Marker[] {
  const kept: Marker[] = [];
  let convergent: Marker | undefined;
  for (const marker of [...markers].reverse()) {
    const rival = marker.kind === "convergent" ? convergent : kept.at(-1);
    if (rival && distance(rival, marker) < CROWDED && !marker.isChosen) continue;
    kept.push(marker);
    if (marker.kind === "convergent") convergent = marker;
  }
  return kept.reverse();
}

export function drawMarker({ x, y, point, kind, isChosen }: Marker): SVGElement {
  const label = `${shortened(point.fraction, 80)}, error ${missText(point.miss)}`;
  return svg(
    "circle",
    {
      class: classes({ marker: true, [kind]: true, chosen: isChosen }),
      cx: x,
      cy: y,
      r: isChosen ? 7 : kind === "convergent" ? 4.5 : 3,
      ...item(point.fraction, isChosen),
    },
    svg("title", {}, label),
  );
}

/** Names the chosen fraction, and then the short convergents from the lowest up, while there is room. */
export function drawLabels(markers: Marker[], left: number, right: number): SVGElement[] {
  const isNamed = ({ kind, point, isChosen }: Marker): boolean =>
    isChosen || (kind === "convergent" && point.fraction.length <= LONGEST_LABEL);
  const named = markers
    .filter(isNamed)
    .sort((a, b) => Number(b.isChosen) - Number(a.isChosen) || b.y - a.y);
  const taken: Box[] = markers.map(({ x, y }) => ({ x, y, width: 6, height: 6 }));
  return named.flatMap((marker) => {
    const { x, y, point, isChosen } = marker;
    const text = shortened(point.fraction, 21);
    const size = { width: FONT * DIGIT * text.length + 4, height: FONT + 2 };
    const aside = size.width / 2 + 5;
    const spots = [
      { x: x - aside, y: y + 9, ...size },
      { x: x + aside, y: y - 11, ...size },
      { x, y: y + 15, ...size },
      { x, y: y - 15, ...size },
    ].filter(({ x, y, width }) => left < x - width / 2 && x + width / 2 < right && y > FONT / 2);
    const isClear = (spot: Box): boolean =>
      !taken.some((box) => overlap(box, spot)) &&
      markers.every((other) => other === marker || isNearer(marker, other, spot));
    // The chosen label needs no clear spot, since its colour is that of its marker alone.
    const spot = spots.find(isClear) ?? (isChosen ? spots[0] : undefined);
    if (!spot) return [];
    taken.push(spot);
    const kinds = classes({ label: true, chosen: isChosen });
    return [
      svg(
        "text",
        { class: kinds, x: spot.x, y: spot.y + 4, "data-fraction": point.fraction },
        text,
      ),
    ];
  });
}

/** Whether a marker is plainly nearer than another to a label, both to its middle and to its edge. */
function isNearer(own: Place, other: Place, label: Box): boolean {
  const toEdge = ({ x, y }: Place): number =>
    Math.hypot(
      Math.max(0, Math.abs(x - label.x) - label.width / 2),
      Math.max(0, Math.abs(y - label.y) - label.height / 2),
    );
  return distance(own, label) + 2 < distance(other, label) && toEdge(own) + 1 < toEdge(other);
}

function overlap(a: Box, b: Box): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}
