import { type HierarchyPointNode, hierarchy, tree as tidy } from "d3-hierarchy";
import type { Entry, Tree } from "../../generated/engine.js";
import type { Reply } from "../asker.js";
import { classes, find, html, svg, whenChanged } from "../dom.js";
import { offerDownload } from "../downloads.js";
import { shortened, shortParts, stacked, widthInEms } from "../format.js";
import type { Change, State } from "../state.js";
import { item, Pane, type Room, viewport, watchRoom } from "./pane.js";

const ROW = 47;
const FONT = 13;
const MARGIN = 22;

/** A node, or the fold that leads to one. */
interface Box {
  key: string;
  entry: Entry;
  isFold: boolean;
  lines: string[];
  width: number;
  children: Box[];
}

/** The Stern–Brocot tree along the value's path. */
export class TreeView {
  readonly #pane: Pane;
  readonly #room: () => Room;
  #redraw = (): void => {};
  readonly #boxes = new Map<string, Box>();
  /** What was pressed here stays in sight, and not the end of the path. */
  #pressed: string | undefined;

  constructor(change: Change, state: () => State) {
    this.#pane = new Pane("tree", (key) => {
      const box = this.#boxes.get(key);
      if (!box) return;
      const { open, chosen } = state();
      const { fraction, fold } = box.entry;
      const others = open.filter((other) => other !== fraction);
      this.#pressed = box.isFold ? fold?.stops[0] : fraction;
      if (box.isFold) return change({ open: [...open, ...(fold?.stops ?? [])] });
      // A press opens a node, and one more closes it.
      const opened = box.children.length === 0 ? [...others, fraction] : open;
      const isClosing = fraction === chosen && box.children.length > 0;
      change({ chosen: fraction, camera: undefined, open: isClosing ? others : opened });
    });
    find(HTMLButtonElement, "#fold").addEventListener("click", () => change({ open: [] }));
    offerDownload("tree");
    let scale = 1;
    this.#room = watchRoom(this.#pane, () => {
      if (scale === this.#room().scale) return;
      scale = this.#room().scale;
      this.#redraw();
      this.reveal();
    });
  }

  /** `term` is the place of the term whose run is marked, or -1. */
  readonly show = whenChanged((reply: Reply<"tree">, chosen: string | undefined, term: number) => {
    this.#redraw = () => this.#draw(reply, chosen, term);
    this.#redraw();
  });

  #draw(reply: Reply<"tree">, chosen: string | undefined, term: number): void {
    if (reply.refusal) {
      this.#pane.refuse(reply.refusal.message);
      return;
    }
    const { depth, end } = reply.answer;
    const above = html(
      "p",
      { class: "aside" },
      `The top is ${shortened(depth, 30)} steps below the root.`,
    );
    this.#pane.draw(depth !== "0" && above, this.#drawing(reply.answer, chosen, term));
    this.#pane.aimAt(this.#pressed, chosen, end);
    if (reply.args[2] === chosen) this.#pressed = undefined;
  }

  reveal(): void {
    this.#pane.reveal();
  }

  #drawing({ nodes, end }: Tree, chosen: string | undefined, term: number): SVGElement | undefined {
    const top = this.#boxed(nodes);
    if (!top) return undefined;
    const layout = tidy<Box>()
      .nodeSize([1, ROW])
      .separation((a, b) => (a.data.width + b.data.width) / 2 + 26);
    const placed = layout(hierarchy(top)).descendants();
    const left = Math.min(...placed.map(({ x, data }) => x - data.width / 2)) - MARGIN;
    const width = Math.max(...placed.map(({ x, data }) => x + data.width / 2)) + MARGIN - left;
    const height = Math.max(...placed.map(({ y }) => y)) + 2 * MARGIN;
    const edges = (kind: string, isOfKind: (entry: Entry) => boolean): SVGElement => {
      const lines = placed.map(({ x, y, parent, data }) =>
        parent && isOfKind(data.entry) ? `M${parent.x} ${parent.y}L${x} ${y}` : "",
      );
      return svg("path", { class: `edges ${kind}`, d: lines.join("") });
    };
    return svg(
      "svg",
      viewport(this.#room(), left, -MARGIN, width, height),
      edges("run", (entry) => entry.isOnPath && entry.term === term),
      edges("off", (entry) => !entry.isOnPath),
      edges("path right", (entry) => entry.isOnPath && entry.term % 2 === 0),
      edges("path left", (entry) => entry.isOnPath && entry.term % 2 === 1),
      ...placed.map((node) => drawBox(node, chosen, end)),
    );
  }

  /** Returns the top. */
  #boxed(entries: Entry[]): Box | undefined {
    this.#boxes.clear();
    const box = (entry: Entry, isFold: boolean, lines: string[], children: Box[]): Box => {
      const key = isFold ? `fold ${entry.fraction}` : entry.fraction;
      const width = Math.max(32, FONT * widthInEms(lines) + (isFold ? 30 : 14));
      const made = { key, entry, isFold, lines, width, children };
      this.#boxes.set(key, made);
      return made;
    };
    const nodes = entries.map((entry) => box(entry, false, shortParts(entry.fraction, 11), []));
    for (const node of nodes) {
      const { parent, fold } = node.entry;
      const child = fold ? box(node.entry, true, [shortened(fold.run, 13)], [node]) : node;
      if (parent !== undefined) nodes[parent]?.children.push(child);
    }
    return nodes[0];
  }
}

function drawBox(
  { x, y, data }: HierarchyPointNode<Box>,
  chosen: string | undefined,
  end: string | undefined,
): SVGElement {
  const { key, entry, isFold, lines, width } = data;
  const [height, isChosen] = [isFold ? 24 : 38, key === chosen];
  const kinds = {
    node: !isFold,
    fold: isFold,
    left: isFold && entry.term % 2 === 1,
    path: entry.isOnPath,
    beyond: !isFold && !entry.isWithinBound,
    start: key === end,
    chosen: isChosen,
  };
  const label = isFold ? `Unfold the run ${lines[0]}` : shortened(entry.fraction, 80);
  return svg(
    "g",
    { class: classes(kinds), ...item(key, isFold ? undefined : isChosen) },
    svg("title", {}, label),
    svg("rect", { x: x - width / 2, y: y - height / 2, width, height, rx: isFold ? 12 : 8 }),
    isFold
      ? svg("text", { x, y: y + 4.5, "font-size": FONT }, `⋮ ${lines[0]}`)
      : stacked(lines, x, y, FONT),
  );
}
