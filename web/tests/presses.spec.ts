/** Each press does what it says, and what it changes can be seen. */

import { copied, expect, open, press, settle, test, type } from "./support.js";

for (const value of ["pi", "sqrt(2)", "e", "0.785398"]) {
  test(`every listed step of ${value} marks its whole run`, async ({ page }) => {
    await open(page, { value });
    const runs = await page.locator("#euclid tbody td:nth-child(2)").allTextContents();
    for (const [index, run] of runs.entries()) {
      await press(page, `#euclid tbody tr >> nth=${index}`);
      const steps = await page.evaluate(() => {
        const edges = document.querySelector(".edges.run").getAttribute("d");
        const ends = [...edges.matchAll(/L(\S+) ([^M]+)/g)].map(([, x, y]) => [+x, +y]);
        // A fold has an edge on each side, and stands for all its steps.
        const folded = [...document.querySelectorAll("#tree .fold text")]
          .filter((text) =>
            ends.some(
              ([x, y]) => x === +text.getAttribute("x") && y + 4.5 === +text.getAttribute("y"),
            ),
          )
          .map((text) => Number(text.textContent.match(/\d+/)[0]) - 2);
        return folded.reduce((sum, count) => sum + count, ends.length);
      });
      expect(steps).toBe(Number(run.slice(1)));
    }
  });
}

for (const plot of ["plain", "scaled"]) {
  test(`a label of the ${plot} plot is nearest its own dot, and chooses it`, async ({ page }) => {
    await open(page, { value: "phi", plot });
    const labels = await page.locator("#errors .label").allTextContents();
    expect(labels.length).toBeGreaterThan(2);
    for (const label of labels) {
      await open(page, { value: "phi", plot });
      const text = page.locator(`#errors .label[data-fraction="${label}"]`);
      const nearest = await text.evaluate((text) => {
        const [x, y] = [+text.getAttribute("x"), text.getAttribute("y") - 4];
        const away = (dot) => Math.hypot(dot.getAttribute("cx") - x, dot.getAttribute("cy") - y);
        return [...document.querySelectorAll(".marker")].sort((a, b) => away(a) - away(b))[0]
          .dataset.key;
      });
      expect(nearest).toBe(label);
      await text.click();
      await expect(page.locator("#chosen-said b")).toHaveText(label);
    }
  });
}

test("on a phone held sideways, no view shrinks when it is enlarged", async ({ page }) => {
  await page.setViewportSize({ width: 844, height: 390 });
  for (const view of ["stairs", "errors", "steps", "circles"]) {
    await open(page);
    const height = async () => (await page.locator(`#${view} .pane`).boundingBox()).height;
    const before = await height();
    await press(page, `#${view} .enlarge`);
    expect(await height()).toBeGreaterThanOrEqual(Math.min(before, 330));
    await expect(page.locator(`#${view} .pane`)).toBeInViewport({ ratio: 0.6 });
  }
});

test("no number breaks inside its exponent", async ({ page }) => {
  for (let width = 300; width < 420; width += 12) {
    await page.setViewportSize({ width, height: 800 });
    await open(page, { bound: "1e9", chosen: "355/113" });
    const broken = await page.evaluate(() => {
      const walker = document.createTreeWalker(
        document.querySelector("main"),
        NodeFilter.SHOW_TEXT,
      );
      const found = [];
      while (walker.nextNode()) {
        for (const { index, 0: number } of walker.currentNode.data.matchAll(/\de-\d+/g)) {
          const range = new Range();
          range.setStart(walker.currentNode, index);
          range.setEnd(walker.currentNode, index + number.length);
          if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1)
            found.push(number);
        }
      }
      return found;
    });
    expect(broken).toEqual([]);
  }
});

test("a long mixed number keeps its slash, and is copied whole", async ({ page }) => {
  const value = `12 ${"1".repeat(50)}/${"1".repeat(50)}3`;
  await open(page, { value });
  await expect(page.locator(".lead .forms")).toContainText(/= 12 1+…1+\/1+…1+3/);
  expect(await copied(page, ".lead .copy-text")).toBe(value);
});

test("on a projector, the chosen step, its run and its line are in sight", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await open(page, { value: "phi", chosen: "987/610" });
  await page.locator("#steps").scrollIntoViewIfNeeded();
  await expect(page.locator("#euclid tr.chosen")).toBeInViewport();
  for (const index of [1, 8, 15]) {
    await press(page, `#euclid tbody tr >> nth=${index}`);
    await expect(page.locator("#chosen-said b")).toBeInViewport();
    await expect(page.locator("#tree .node.chosen")).toBeInViewport();
  }
});

test("zooming out past the limit leaves the window where it is", async ({ page }) => {
  await open(page, { zoom: "-3" });
  const place = () => page.getAttribute("#circles .value path", "d");
  const before = await place();
  await page.hover("#circles .pane", { position: { x: 30, y: 30 } });
  await page.keyboard.down("Control");
  for (let turn = 0; turn < 8; turn++) await page.mouse.wheel(0, 100);
  await expect(page).toHaveURL(/zoom=-3$/);
  await settle(page);
  expect(await place()).toBe(before);
});

test("captions say only what applies", async ({ page }) => {
  await open(page, { value: "-pi" });
  await expect(page.getByText("Press a row")).toBeHidden();
  await open(page, { value: "5" });
  await expect(page.getByText("Press a row")).toBeVisible();
  await expect(page.locator("#expansion")).not.toContainText("rounded");
  await open(page, { view: "stairs" });
  expect((await page.locator("#stairs table").boundingBox()).width).toBeLessThan(650);
});

for (const bound of ["4095", "1000"]) {
  test(`once the bound is set to ${bound}, the closest leads, in a link too`, async ({ page }) => {
    await open(page, { value: "11289600/25e6" });
    await expect(page.locator(".lead .answer")).toHaveText("7056/15625");
    await type(page, { bound: "7" });
    await type(page, { bound });
    await expect(page).toHaveURL(new RegExp(`bound=${bound}`));
    for (const act of [() => {}, () => page.reload()]) {
      await act();
      await expect(page.locator(".lead h2")).toHaveText(
        `Closest with a denominator up to ${bound}`,
      );
      await page.$eval("#calls", (fold) => fold.toggleAttribute("open", true));
      await expect(page.locator("#listings")).toContainText(`--max-den ${bound}`);
    }
  });
}

test("0.6... offers the repeating decimal", async ({ page }) => {
  await open(page, { value: "0.6..." });
  await press(page, 'text="Use 0.(6)"');
  await expect(page.locator("#value")).toHaveValue("0.(6)");
  await expect(page.locator(".lead .answer")).toHaveText("2/3");
});

test("Back stops at what was entered, and not at what was half typed", async ({ page }) => {
  await page.clock.setFixedTime(0);
  await open(page);
  for (const value of ["0.25", "0.75"]) {
    await type(page, { value });
    await page.press("#value", "Enter");
  }
  for (const [minute, value] of ["", "sqrt(", "sqrt(2", "sqrt(2)"].entries()) {
    await page.clock.setFixedTime(60_000 * (minute + 1));
    await type(page, { value });
  }
  await expect(page).toHaveURL(/sqrt%282%29/);
  for (const value of ["0.75", "0.25", "pi"]) {
    await page.goBack();
    await expect(page.locator("#value")).toHaveValue(value);
  }
});

test("on a phone, Help keeps its Close in sight, and Back only closes it", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 700 });
  await open(page);
  await type(page, { value: "0.375" });
  await page.click("#open-help");
  await page.locator("#help p").last().scrollIntoViewIfNeeded();
  await expect(page.locator("#close-help")).toBeInViewport();
  await page.goBack();
  await expect(page.locator("#help")).toBeHidden();
  await expect(page.locator("#value")).toHaveValue("0.375");
});

test("a refusal leaves no empty card, and advises in plain words", async ({ page }) => {
  await open(page, { value: "29.97" });
  await type(page, { value: "2,125" });
  await expect(page.locator(".refusal")).toContainText("write 2125 if");
  await expect
    .poll(async () => (await page.locator("#answers").boundingBox()).height)
    .toBeLessThan(70);
  await open(page, { value: "7".repeat(2000) });
  await expect(page.locator("#stairs")).toContainText("the best approximations to");
});
