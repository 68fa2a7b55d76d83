/** Each view against a naive twin. */

import { copied, expect, gcd, keys, open, parts, press, test, type, written } from "./support.js";

const SMALL = [];
for (let den = 1; den <= 7; den++) {
  for (let num = -den; num <= 2 * den; num++) if (gcd(num, den) === 1) SMALL.push([num, den]);
}

/** Tries each denominator, and gives a tie to the fraction nearer zero. */
function bestApproximations(num, den, bound) {
  const found = [];
  let least = [1, 0];
  for (let q = 1; q <= bound; q++) {
    const p = Math.sign(num) * Math.ceil((Math.abs(num) * q) / den - 0.5) + 0;
    const miss = Math.abs(p * den - num * q);
    if (miss * least[1] >= least[0] * q) continue;
    least = [miss, q];
    found.push(written(p, q));
  }
  return found;
}

/** One mediant at a time, to the value or to the first node past the bound. */
function path(num, den, bound) {
  const nodes = [];
  for (let [a, b, c, d] = [0, 1, 1, 0]; ; ) {
    const [p, q] = [a + c, b + d];
    nodes.push(written(p, q));
    if (q > bound || p * den === num * q) return nodes;
    if (p * den < num * q) [a, b] = [p, q];
    else [c, d] = [p, q];
  }
}

async function unfoldAll(page) {
  while ((await page.locator("#tree .fold").count()) > 0) await press(page, "#tree .fold >> nth=0");
}

for (const bound of [1, 4, 7]) {
  test(`the table and the tree, for each small fraction within ${bound}`, async ({ page }) => {
    await open(page, { bound });
    for (const [num, den] of SMALL) {
      await type(page, { value: `${num}/${den}` });
      expect(await keys(page, "#stairs [data-key]")).toEqual(bestApproximations(num, den, bound));
      expect(await keys(page, "#errors [data-key]")).toEqual(bestApproximations(num, den, bound));
      await unfoldAll(page);
      expect(await keys(page, "#tree .node.path")).toEqual(num > 0 ? path(num, den, bound) : []);
      expect(await page.locator("#tree .remark").count()).toBe(num > 0 ? 0 : 1);
    }
  });
}

test("a long run is folded, and opens to every node", async ({ page }) => {
  await open(page, { value: "1021/1000" });
  expect(await page.locator("#tree .fold text").allTextContents()).toEqual(["⋮ L46"]);
  await unfoldAll(page);
  expect(await keys(page, "#tree .node.path")).toEqual(path(1021, 1000, 1000));
  await press(page, "#fold");
  await expect(page.locator("#tree .fold")).toHaveCount(1);
});

test("ranks count the approximations that a sampled run leaves out", async ({ page }) => {
  for (const num of [3_000_001, -1_234_567, 7001]) {
    await open(page, { value: `${num}/9000001`, bound: "1e7" });
    const all = bestApproximations(num, 9_000_001, 1e7);
    const rows = (await copied(page, "#stairs .copy")).trim().split("\n").slice(1);
    for (const [rank, fraction] of rows.map((row) => row.split("\t")))
      expect(fraction).toBe(all[rank - 1]);
    expect(rows.at(-1)).toContain(all.at(-1));
    expect(await page.isVisible("#sampled")).toBe(rows.length < all.length);
  }
});

/** The middle and the radius of each circle that can be pressed, in widths of the window. */
function drawn(page) {
  return page.$$eval("#circles .circle", (circles) =>
    circles.map((circle) => {
      const [x, , radius] = circle.children[1].getAttribute("d").slice(1).split(/[a ]/).map(Number);
      const width = circle.ownerSVGElement.width.baseVal.value;
      const isDisc = !circle.children[1].getAttribute("d").includes("Q");
      return { key: circle.dataset.key, isDisc, x: x / width, radius: radius / width, width };
    }),
  );
}

test("the circles are all that reach into the window", async ({ page }) => {
  for (const [middle, zoom] of [
    [0.5, 0],
    [-1.75, -2],
    [0.375, 4],
    [3.140625, 9],
    [0.6181640625, 12],
    [2 ** -7, 10],
  ]) {
    await open(page, { at: middle, zoom });
    const [circles, span] = [await drawn(page), 2 ** -zoom];
    const [low, expected] = [middle - span / 2, []];
    for (let q = 1; circles[0].width / (2 * q * q * span) >= 3; q++) {
      for (let p = Math.floor(low * q) - 1; p <= (low + span) * q + 1; p++) {
        const [radius, away] = [1 / (2 * q * q), Math.max(0, low - p / q, p / q - low - span)];
        const underside = radius - Math.sqrt(radius ** 2 - away ** 2);
        if (gcd(p, q) === 1 && underside < 0.6 * span) expected.push(written(p, q));
      }
    }
    expect(circles.map(({ key }) => key).sort()).toEqual(expected.sort());
  }
});

for (const zoom of [10, 60, 200, 1500]) {
  test(`circles lie in their exact places after ${zoom} halvings`, async ({ page }) => {
    await open(page, { value: "sqrt(2)", zoom });
    const discs = (await drawn(page)).filter(({ isDisc }) => isDisc);
    expect(discs.length).toBeGreaterThan(10);
    const scale = 2n ** BigInt(zoom + 30);
    for (const { key, x, radius } of discs) {
      const [p, q] = parts(key);
      expect(radius).toBeCloseTo(Number(scale / (2n * q * q)) / 2 ** 30, 4);
      // p/q − √2 = (p² − 2q²)/q² over their sum, which is 2√2 to within the window.
      const offset = Number((scale * (p * p - 2n * q * q)) / (q * q)) / 2 ** 30 / Math.sqrt(8);
      expect(x - 0.5).toBeCloseTo(offset, 2);
    }
  });
}

test("Euclid's steps, their runs and each node's parents, for each small fraction", async ({
  page,
}) => {
  for (const [num, den] of SMALL) {
    await open(page, { value: `${num}/${den}`, chosen: `${num}/${den}` });
    const divisions = [];
    for (let [a, b] = [num, den]; b !== 0; ) {
      const term = Math.floor(a / b);
      divisions.push(`${a} = ${term} × ${b} + ${a - term * b}`);
      [a, b] = [b, a - term * b];
    }
    const column = (place) => page.locator(`#euclid td:nth-child(${place})`).allTextContents();
    expect(await column(1)).toEqual(divisions);

    let [letters, a, b, c, d] = ["", 0, 1, 1, 0];
    while (num > 0 && (a + c) * den !== num * (b + d)) {
      const isRight = (a + c) * den < num * (b + d);
      letters += isRight ? "R" : "L";
      [a, b, c, d] = isRight ? [a + c, b + d, c, d] : [a, b, a + c, b + d];
    }
    const runs = (letters.match(/L+|R+/g) ?? []).map((run) => run[0] + run.length);
    expect((await column(2)).filter(Boolean)).toEqual(runs);
    const where = letters
      ? `at depth ${letters.length}, by the path ${runs.join(" ")}`
      : "the root of the tree";
    expect(await page.locator(".place").allTextContents()).toEqual(
      num > 0 ? [` It is the mediant of ${a}/${b} and ${c}/${d}, ${where}.`] : [],
    );
  }
});
