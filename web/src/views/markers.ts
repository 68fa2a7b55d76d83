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
  return named.flatMap(({ x, y, point, isChosen }) => {
    const text = shortened(point.fraction, 21);
    const size = { width: FONT * DIGIT * text.length + 4, height: FONT + 2 };
    const aside = size.width / 2 + 7;
    const spots = [
      { x: x - aside, y: y + 7, ...size },
      { x: x + aside, y: y - 11, ...size },
      { x, y: y + 16, ...size },
    ].filter(({ x, width }) => left < x - width / 2 && x + width / 2 < right);
    const free = spots.find((spot) => !taken.some((box) => overlap(box, spot)));
    const spot = free ?? (isChosen ? spots[0] : undefined);
    if (!spot) return [];
    taken.push(spot);
    return [
      svg(
        "text",
        { class: classes({ label: true, chosen: isChosen }), x: spot.x, y: spot.y + 4 },
        text,
      ),
    ];
  });
}

function overlap(a: Box, b: Box): boolean {
  return (
    2 * Math.abs(a.x - b.x) < a.width + b.width && 2 * Math.abs(a.y - b.y) < a.height + b.height
  );
}
