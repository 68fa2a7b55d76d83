/** The table of cases that the library, the command and the Python package run too. */

import { readFileSync } from "node:fs";
import { answer, chooseRule, expect, keys, open, test, type } from "./support.js";

const lines = readFileSync("../tests/front_ends.jsonl", "utf8").trim().split("\n");

const text = async (page, selector) => (await page.locator(selector).allTextContents())[0] ?? null;
const terms = (list) => list?.match(/-?\d+/g).join(" ") ?? null;

/** For each question, where its notes show and how its answer is read off the page. */
const QUESTIONS = {
  exact: {
    card: "value-said",
    read: async (page, value) => {
      const read = await text(page, "#value-said b, #meant:not(.stale, [hidden]) .exact b");
      // Digits that end in dots have an exact value only if they are read as repeating.
      if (value.endsWith("...") && !(await text(page, ".guess"))) return null;
      return (read ?? (await answer(page, "meant")))?.match(/^[-\d/]+$/)?.[0] ?? null;
    },
  },
  rationalize: { card: "meant", read: (page) => answer(page, "meant") },
  approx: { card: "closest", read: (page) => answer(page, "closest") },
  convergents: {
    card: "value-said",
    read: async (page) => (await keys(page, "#euclid tr:not(.beyond) [data-key]")).join(" "),
  },
  simplest: { card: "simplest", read: (page) => answer(page, "simplest") },
  identify: {
    card: "name",
    // An exact value is its own name, and so has no card.
    read: async (page, value) =>
      value.includes(".")
        ? answer(page, "name")
        : ((await text(page, "#value-said b")) ?? answer(page, "meant")),
  },
  cf: { card: "expansion", read: async (page) => terms(await answer(page, "expansion")) },
  certain: {
    card: "expansion",
    read: async (page) =>
      terms((await text(page, ".certain")) ?? (await answer(page, "expansion"))),
  },
};

const RULES = ["truncated", "halves", "within", "relative", "ulps"];
const BOXES = {
  "max-den": "bound",
  terms: "terms",
  within: "tolerance",
  relative: "tolerance",
  ulps: "places",
};

test("the page has a place for all but two questions", () => {
  const others = lines.map((line) => JSON.parse(line).question).filter((name) => !QUESTIONS[name]);
  expect([...new Set(others)]).toEqual(["between", "common"]);
});

for (const line of lines.filter((line) => QUESTIONS[JSON.parse(line).question])) {
  const { question, values, options = {}, answer: expected, noted = false } = JSON.parse(line);
  // The page knows that its bound is whole, so it reads the comma as grouping, with a note.
  const isGrouped = options["max-den"] === "1,000";
  test(`${question} ${values} ${JSON.stringify(options)}`, async ({ page }) => {
    await open(page);
    await chooseRule(page, RULES.find((rule) => rule in options) ?? "rounded");
    const typed = Object.entries(options).filter(([, given]) => given !== true);
    await type(page, {
      value: values[0],
      ...Object.fromEntries(typed.map(([name, given]) => [BOXES[name], given])),
    });
    const { card, read } = QUESTIONS[question];
    expect(await read(page, values[0])).toBe(isGrouped ? "355/113" : expected);
    if (isGrouped) await expect(page.locator("#bound-said .note")).toContainText("thousands");
    if (expected !== null) {
      // The guess under the value's box belongs to the answers that have no card of their own.
      const notes = page.locator(`#inputs .note:not(.guess *), #${card} .note`);
      expect((await notes.count()) > 0).toBe(noted);
    }
  });
}
