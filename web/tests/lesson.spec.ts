/** What teaches: the continued fraction's steps, the chosen fraction, one large view, and the help. */

import { AxeBuilder } from "@axe-core/playwright";
import { expect, open, press, test } from "./support.js";

test("an irrational's steps divide its remainders, and stack its terms", async ({ page }) => {
  await open(page);
  await expect(page.locator("#euclid td:first-child")).toHaveText([
    "3.142 ≈ 3 × 1 + 0.1416",
    "1 ≈ 7 × 0.1416 + 0.008851",
    "0.1416 ≈ 15 × 0.008851 + 0.008821",
    "0.008851 ≈ 1 × 0.008821 + 3.014e-5",
    "0.008821 ≈ 292 × 3.014e-5 + 1.913e-5",
  ]);
  await expect(page.locator(".stack b")).toHaveText(["3", "7", "15", "1", "292"]);
  await open(page, { value: "-pi" });
  await expect(page.locator("#euclid td").first()).toHaveText("-3.142 ≈ -4 × 1 + 0.8584");
});

test("a step marks as many edges of the tree as its run is long", async ({ page }) => {
  for (const [value, lengths] of [
    ["[2; 3, 1, 4]", [2, 3, 1, 3]],
    ["[0; 2, 3, 2]", [0, 2, 3, 1]],
  ]) {
    await open(page, { value });
    for (const [index, length] of lengths.entries()) {
      await press(page, `#euclid tbody tr >> nth=${index}`);
      expect((await page.getAttribute(".edges.run", "d")).split("M")).toHaveLength(length + 1);
    }
  }
});

test("a chosen fraction's parents can be chosen", async ({ page }) => {
  await open(page, { chosen: "355/113" });
  await press(page, '.place >> text="22/7"');
  await expect(page.locator("#chosen-said")).toContainText(
    "22/7 ≈ 3.14285714286 has the error +0.00126.",
  );
});

test("the circles open with both the value and the chosen fraction in sight", async ({ page }) => {
  await open(page, { value: "0.24219", bound: "400", chosen: "97/400" });
  await expect(page.locator("#circles .value text")).toHaveText("0.24219");
  await expect(page.locator('#circles [data-key="97/400"]')).toBeVisible();
});

test.describe("on a projector", () => {
  test.use({ viewport: { width: 1280, height: 720 } });

  test("the error plot is on the first screen", async ({ page }) => {
    await open(page);
    await expect(page.locator("#errors svg")).toBeInViewport({ ratio: 0.99 });
  });

  for (const view of ["stairs", "errors", "tree", "steps", "circles"]) {
    test(`${view} fills the window, with larger text and the slider`, async ({ page }) => {
      await open(page);
      const text = page.locator(
        `#${view} .pane :is(.axes text, .node text, .value text, td b, td span)`,
      );
      const before = (await text.first().boundingBox()).height;
      await press(page, `#${view} .enlarge`);
      await expect
        .poll(async () => (await text.first().boundingBox())?.height)
        .toBeGreaterThan(1.25 * before);
      await expect(page.locator("#slider")).toBeInViewport({ ratio: 1 });
      await expect(page.locator(`#${view}`)).toBeInViewport({ ratio: 1 });
      await expect(page.locator("#views > :visible")).toHaveCount(1);
      await expect(page).toHaveURL(new RegExp(`view=${view}`));
      await page.keyboard.press("Escape");
      await expect(page.locator("#views > :visible")).toHaveCount(5);
    });
  }

  test("a press near a marker of the enlarged plot chooses it", async ({ page }) => {
    await open(page, { view: "errors" });
    await expect(page.locator("#errors svg")).toHaveAttribute("width", /^1\d{3}/);
    const { x, y } = await page.locator('#errors [data-key="355/113"]').boundingBox();
    await page.mouse.click(x + 20, y - 8);
    await expect(page.locator("#chosen-said b")).toHaveText("355/113");
  });
});

test("every example in the help is read", async ({ page }) => {
  await open(page);
  await page.click("#open-help");
  await expect(page.locator("#help")).toContainText("Semiconvergent");
  const examples = await page.locator("#help code:visible").allTextContents();
  expect(examples.length).toBeGreaterThan(10);
  for (const value of examples) {
    await open(page, { value });
    await expect(page.locator(".lead .answer")).toBeVisible();
  }
});

test("the licences are linked", async ({ page }) => {
  await open(page);
  await page.click("text=Licences");
  await expect(page.locator("body")).toContainText("Permission is hereby granted");
});

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds no fault in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    const check = async () => {
      const rules = { "label-content-name-mismatch": { enabled: true } };
      const { violations } = await new AxeBuilder({ page }).options({ rules }).analyze();
      expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
    };
    for (const fields of [
      { value: "29.97", view: "tree" },
      { value: "0.333..." },
      { chosen: "22/7" },
    ]) {
      await open(page, fields);
      await page.$$eval("details", (all) => all.map((fold) => fold.toggleAttribute("open")));
      await check();
    }
    await page.click("#open-help");
    await check();
  });
}
