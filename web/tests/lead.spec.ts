/** The answer that leads, the others beside it, and what is said in place of an answer. */

import { answer, copied, expect, open, test, type } from "./support.js";

const shown = (page) => page.locator("#results .answer:visible").allTextContents();

for (const [value, title, fraction, forms, exact] of [
  ["0.0004", "As a fraction", "1/2500", "= 0.0004"],
  ["-3.3333", "Probably meant", "-10/3", "= -3 1/3 ≈ -3.33333333333", "-33333/10000"],
  ["12.5%", "As a fraction", "1/8", "= 0.125"],
  ["1e-20", "As a fraction", `1/1${"0".repeat(20)}`, "= 1e-20"],
  ["6/4", "As a fraction", "3/2", "= 1 1/2 = 1.5"],
  ["5", "As a fraction", "5", ""],
  ["pi", "Closest with a denominator up to 1000", "355/113", "= 3 16/113 ≈ 3.14159292035"],
  ["1/3+1/7", "Closest with a denominator up to 1000", "10/21", "≈ 0.476190476190"],
]) {
  test(`${value} leads with ${fraction}`, async ({ page }) => {
    await open(page, { value });
    expect((await shown(page))[0]).toBe(fraction);
    await expect(page.locator(".lead h2")).toHaveText(title);
    await expect(page.locator(".lead .forms")).toHaveText(forms);
    await expect(page.locator(".exact b")).toHaveText(exact ? [exact] : []);
    if (exact) expect(await copied(page, ".exact .copy")).toBe(exact);
  });
}

test("answers that agree are shown once", async ({ page }) => {
  await open(page, { value: "5" });
  expect(await shown(page)).toEqual(["5"]);
  await expect(page.locator(".also")).toHaveText(
    "It is also the closest with a denominator up to 1000, and the simplest that rounds to it.",
  );
  await type(page, { value: "29.97" });
  expect(await shown(page)).toEqual(["2997/100", "869/29", "30000/1001"]);
  await type(page, { value: "0.785398" });
  expect(await shown(page)).toContain("pi/4");
  await expect(page.getByText("Command, Rust and Python")).toHaveCount(1);
});

for (const [value, bound, isCoarse] of [
  ["0.0004", "1000", true],
  ["0.0004", "2500", false],
  ["3.14159265", "1000", true],
  ["pi/1e6", "1000", true],
  ["pi", "1", true],
  ["pi", "7", false],
  ["0", "1", false],
]) {
  test(`a bound of ${bound} is ${isCoarse ? "" : "not "}coarse for ${value}`, async ({ page }) => {
    await open(page, { value, bound });
    await expect(page.locator(".coarse:visible")).toHaveCount(Number(isCoarse));
  });
}

test("red is only for a mistake in the input", async ({ page }) => {
  for (const fields of [
    { value: "" },
    { bound: "" },
    { tolerance: "" },
    { value: "-1" },
    { value: "3.14159..." },
    { value: "pi", rule: "rounded" },
    { value: "7".repeat(2000) },
  ]) {
    await open(page, fields);
    await expect(page.locator('.refusal, [aria-invalid="true"]')).toHaveCount(0);
    await expect(page.locator("main")).not.toContainText(/cannot read|lower the bounds/);
  }
  for (const fields of [{ value: "1/0" }, { bound: "0" }, { tolerance: "-1" }, { terms: "0" }]) {
    await open(page, fields);
    await expect(page.locator(".refusal:visible")).toHaveCount(1);
  }
});

test("an empty bound asks for one, and the lead needs none", async ({ page }) => {
  await open(page, { value: "0.375", bound: "" });
  await expect(page.locator("#bound-said")).toContainText("such as 1000");
  expect(await answer(page, "meant")).toBe("3/8");
});
