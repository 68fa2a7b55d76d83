import {
  answer,
  chooseRule,
  copied,
  expect,
  keys,
  open,
  press,
  settle,
  test,
  type,
} from "./support.js";

test("answers follow each keystroke", async ({ page }) => {
  await open(page, { value: "", bound: "10" });
  const seen = [];
  for (const key of "3.146") {
    await page.press("#value", key);
    await settle(page);
    seen.push(await answer(page, "closest"));
  }
  expect(seen).toEqual(["3", "3", "31/10", "22/7", "22/7"]);
  await expect(page.locator("#closest .error")).toHaveText("error -0.00314");
});

test("the slider runs from 1 to 1e30, and follows a typed bound", async ({ page }) => {
  await open(page);
  await page.press("#slider", "Home");
  await expect(page.locator("#closest .answer")).toHaveText("3");
  await page.press("#slider", "End");
  await expect(page.locator("#bound")).toHaveValue("1e30");
  await expect(page.locator("#closest .answer")).toHaveText(
    "1710541690073718870111737129379/544482330679994391053312457583",
  );
  await type(page, { bound: "2^3" });
  await page.press("#slider", "ArrowLeft");
  await expect(page.locator("#bound")).toHaveValue("7");
});

test("every stop of the slider is a bound, read without a note", async ({ page }) => {
  await open(page, { value: "1/3", bound: "1" });
  let last = 1;
  for (let stop = Number(await page.getAttribute("#slider", "max")); stop > 0; stop--) {
    await page.press("#slider", "ArrowRight");
    await settle(page);
    const bound = Number(await page.inputValue("#bound"));
    expect(bound).toBeGreaterThan(last);
    expect(await page.textContent("#bound-said")).toBe("");
    last = bound;
  }
  expect(last).toBe(1e30);
});

test("an answer is copied whole, though it is shown short", async ({ page }) => {
  await open(page, { value: "1e300" });
  expect(await answer(page, "closest")).toContain("…");
  expect(await copied(page, "#meant .line .copy")).toBe(`1${"0".repeat(300)}`);
  await type(page, { value: "0.375", bound: "3" });
  expect(await copied(page, "#expansion .copy")).toBe("[0; 2, 1, 2]");
  expect((await copied(page, "#stairs .copy")).split("\n")).toEqual([
    "rank\tfraction\terror\tkind",
    "1\t0\t-0.375\tconvergent",
    "2\t1/2\t+0.125\tconvergent",
    "3\t1/3\t-0.0417\tconvergent",
    "",
  ]);
});

test("copying works without the clipboard object, as over plain HTTP", async ({ page }) => {
  await open(page);
  await page.evaluate(() => {
    window.kept = navigator.clipboard;
    Object.defineProperty(navigator, "clipboard", { value: undefined });
  });
  await page.click("#closest .copy");
  await expect(page.locator("#closest .copy")).toHaveText("Copied");
  expect(await page.evaluate(() => window.kept.readText())).toBe("355/113");
});

for (const [text, before, fault] of [
  ["2+*3", "2+", "*"],
  ["π²×√2 + ?", "π²×√2 + ", "?"],
  ["  1,234", "1", ","],
  ["sqrt(", "sqrt(", " "],
  ["1+😀", "1+", "😀"],
]) {
  test(`the fault in ${text} is marked, and the old answers go`, async ({ page }) => {
    await open(page);
    await type(page, { value: text });
    const echo = await page.$eval(".echo mark", (mark) => [
      mark.previousSibling.data,
      mark.textContent,
    ]);
    expect(echo).toEqual([before, fault]);
    await expect(page.locator("#value")).toHaveAttribute("aria-invalid", "true");
    await expect(page.locator("#closest .answer")).toBeHidden();
    await expect(page.locator("#stairs table")).toBeHidden();
  });
}

test("a bad bound leaves the answers that need none", async ({ page }) => {
  await open(page, { value: "0.17", bound: "2.5" });
  await expect(page.locator("#bound-said")).toContainText("must be a whole number");
  expect([await answer(page, "closest"), await answer(page, "simplest")]).toEqual([null, "1/6"]);
});

test("nothing of an old value can be read, copied or saved beside refused input", async ({
  page,
}) => {
  for (const boxes of [{ value: "1/0" }, { bound: "", value: "sqrt(2)" }]) {
    await open(page, { value: "0.24219", chosen: "97/400" });
    await page.click("#calls summary");
    await type(page, boxes);
    await expect(page.locator("#listings")).not.toContainText("0.24219");
    await expect(page.locator("#chosen-bar")).not.toContainText("97/400");
    await expect(
      page.locator(":is(.download, #closest .copy, #stairs .copy):not([inert])"),
    ).toHaveCount(0);
  }
});

test("a fault in a card's own box is marked", async ({ page }) => {
  await open(page, { tolerance: "0.0?1", terms: "1+*" });
  expect(await page.locator(".card .echo mark").allTextContents()).toEqual(["?", "*"]);
});

test("digits that end in dots have answers but no errors, and the advice works", async ({
  page,
}) => {
  await open(page, { value: "3.14159...", bound: "100" });
  expect(await answer(page, "closest")).toBe("311/99");
  await expect(page.locator("#stairs .remark")).toContainText("leave out the dots");
  await type(page, { value: "3.14159" });
  await expect(page.locator("#stairs tbody tr")).toHaveCount(12);
});

test("repeating digits with dots fill every view, and the guess is noted", async ({ page }) => {
  await open(page, { value: "0.333...", bound: "1e4", chosen: "1/2" });
  expect(await answer(page, "meant")).toBe("1/3");
  expect(await answer(page, "expansion")).toBe("[0; 3]");
  expect(await keys(page, "#euclid [data-key]")).toEqual(["0", "1/3"]);
  await expect(page.locator("#circles .value")).toHaveCount(1);
  await expect(page.locator("#value-said .note")).toContainText("repeating");
  await expect(page.locator("#closest .note")).toContainText("repeating");
  await expect(page.locator("#stairs td:nth-child(2)")).toHaveText(["0", "1/2", "1/3"]);
  await expect(page.locator("#chosen-said")).toContainText("has the error");
  await expect(page.locator(":is(.refusal, .remark):visible")).toHaveCount(0);
  await open(page, { value: "0.333...", bound: "1e4" });
  await expect(page.locator(":is(.refusal, .remark):visible")).toHaveCount(0);
  for (const view of ["errors", "tree"]) {
    const download = page.waitForEvent("download");
    await page.click(`#${view} .download`);
    expect((await download).suggestedFilename()).toMatch(/\.svg$/);
  }
});

test("what the digits before the dots decide has no note", async ({ page }) => {
  await open(page, { value: "0.333...", bound: "10" });
  expect(await answer(page, "closest")).toBe("1/3");
  expect(await answer(page, "simplest")).toBe("1/3");
  await expect(page.locator(".certain")).toHaveText("[0; ...]");
  await expect(page.locator(".card .note")).toHaveCount(0);
});

test("a note's advice works", async ({ page }) => {
  await open(page, { value: "0.333333333334" });
  await expect(page.locator("#simplest .note")).toContainText("“within last places”");
  await chooseRule(page, { label: "within last places" });
  await expect(page.locator("#simplest .answer")).toHaveText("1/3");
});

test("each preset bears out its lesson", async ({ page }) => {
  const choose = async (name) => {
    await press(page, `#presets button:has-text("${name}")`);
    await expect(page.locator("#lesson")).not.toBeEmpty();
    return keys(page, "#stairs tr:has(td:first-child:not(:empty)) [data-key]");
  };
  await open(page, { value: "1" });
  await choose("π");
  await type(page, { bound: "16603" });
  expect(await answer(page, "closest")).toBe("355/113");
  await type(page, { bound: "16604" });
  expect(await answer(page, "closest")).toBe("52163/16604");

  expect((await choose("Golden")).slice(1, 5)).toEqual(["3/2", "5/3", "8/5", "13/8"]);
  expect((await choose("Leap")).slice(-3)).toEqual(["8/33", "23/95", "31/128"]);
  await expect(page.locator("#chosen-said")).toContainText(
    "97/400 = 0.2425 has the error +0.000310",
  );
  await expect(page.locator('#stairs tr:has([data-key="8/33"])')).toContainText("+0.000234");
  expect((await choose("fifth")).slice(-4)).toEqual(["7/12", "17/29", "24/41", "31/53"]);
  await choose("frames");
  for (const [card, text] of Object.entries({
    closest: "2997/100",
    simplest: "869/29",
    frameRate: "30000/1001",
  })) {
    expect(await answer(page, card)).toBe(text);
  }
});
