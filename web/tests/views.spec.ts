import { readFileSync } from "node:fs";
import { expect, keys, open, press, settle, test, type } from "./support.js";

const VIEWS = ["stairs", "circles", "errors", "tree"];

async function expectChosen(page, fraction) {
  for (const view of VIEWS) {
    expect(await keys(page, `#${view} [aria-pressed="true"]`), view).toEqual(
      fraction ? [fraction] : [],
    );
  }
}

for (const view of VIEWS) {
  test(`a fraction chosen in ${view} is marked in every view`, async ({ page }) => {
    await open(page);
    await press(page, `#${view} [data-key="333/106"]`);
    await expectChosen(page, "333/106");
    await press(page, "#unchoose");
    await expectChosen(page, undefined);
  });

  test(`${view} is one stop for Tab, and works by the arrow keys`, async ({ page }) => {
    await open(page);
    await expect(page.locator(`#${view} [tabindex="0"]`)).toHaveCount(1);
    const second = (await keys(page, `#${view} [data-key]`))[1];
    await page.focus(`#${view} [tabindex="0"]`);
    for (const key of ["Home", "ArrowRight", "ArrowDown", "ArrowLeft", "Enter"])
      await page.keyboard.press(key);
    await settle(page);
    await expectChosen(page, second);
    await expect(page.locator(`#${view} [data-key="${second}"]`)).toBeFocused();
  });
}

test("Tab reaches each box and each view", async ({ page }) => {
  await open(page);
  const reached = new Set();
  for (let presses = 0; presses < 55; presses++) {
    await page.keyboard.press("Tab");
    reached.add(
      await page.evaluate(
        () =>
          document.activeElement.closest(".pane")?.parentElement.id ?? document.activeElement.id,
      ),
    );
  }
  expect([...reached]).toEqual(
    expect.arrayContaining(["value", "bound", "slider", "terms", "zoom", "euclid", ...VIEWS]),
  );
});

test("a fraction is marked though it is no best approximation, or lies in a fold", async ({
  page,
}) => {
  for (const [chosen, fraction] of [
    ["377/120", "377/120"],
    ["402/128", "201/64"],
    ["1e-30", `1/1${"0".repeat(30)}`],
  ]) {
    await open(page, { chosen });
    await expectChosen(page, fraction);
  }
});

test("a press near a marker chooses it", async ({ page }) => {
  await open(page);
  const { x, y } = await page.locator('#errors [data-key="355/113"]').boundingBox();
  await page.mouse.click(x + 15, y - 8);
  await settle(page);
  await expectChosen(page, "355/113");
});

test("the scaled plot has the convergents, and 355/113 for its dip", async ({ page }) => {
  await open(page, { bound: "1e30" });
  await press(page, "#scaled");
  await expect(page).toHaveURL(/plot=scaled/);
  await expect(page.locator("#errors .semiconvergent")).toHaveCount(0);
  const heights = await page.$$eval("#errors .marker", (all) =>
    all.map(({ cy }) => cy.baseVal.value),
  );
  expect((await keys(page, "#errors .marker"))[heights.indexOf(Math.max(...heights))]).toBe(
    "355/113",
  );
});

test("a node opens on a click, and closes on the next", async ({ page }) => {
  await open(page);
  const children = page.locator('#tree :is([data-key="1/3"], [data-key="2/3"])');
  for (const count of [2, 0]) {
    await press(page, '#tree [data-key="1/2"]');
    await expect(children).toHaveCount(count);
  }
});

test("a deep path starts lower, and climbs when its top is chosen", async ({ page }) => {
  // The first Fibonacci number past the bound is the 481st, so the path has 480 steps.
  await open(page, { value: "phi", bound: "1e100" });
  await expect(page.locator("#tree .aside")).toHaveText("The top is 330 steps below the root.");
  await press(page, "#tree .node >> nth=0");
  await expect(page.locator("#tree .aside")).toHaveText("The top is 180 steps below the root.");
});

test("the focus stays where a fold or a gap was", async ({ page }) => {
  await open(page, { bound: "1e12" });
  for (const [opened, first] of [
    ["#tree .fold", "7/2"],
    ["#stairs .gap [data-key]", "53583/17056"],
  ]) {
    await page.locator(opened).first().press("Enter");
    await settle(page);
    expect(await keys(page, ":focus")).toEqual([first]);
  }
});

test("a gap in the table opens", async ({ page }) => {
  await open(page, { value: "29.97" });
  await press(page, "#stairs >> text=12 more");
  await expect(page.locator("#stairs tbody tr")).toHaveCount(20);
});

test("a drag, the wheel and the keys move the circles, at any depth", async ({ page }) => {
  await open(page, { value: "sqrt(2)", zoom: 300 });
  await page.locator("#circles").scrollIntoViewIfNeeded();
  const pane = await page.locator("#circles .pane").boundingBox();
  const valueAt = async () => {
    await settle(page);
    return (
      Number.parseFloat((await page.getAttribute("#circles .value path", "d")).slice(1)) /
      pane.width
    );
  };
  const moveTo = (share) =>
    page.mouse.move(pane.x + share * pane.width, pane.y + 100, { steps: 5 });
  await moveTo(0.5);
  await page.mouse.down();
  await moveTo(0.7);
  await page.mouse.up();
  expect(await valueAt()).toBeCloseTo(0.7, 1);
  await expectChosen(page, undefined);

  await moveTo(0.8);
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, -100);
  await page.keyboard.up("Control");
  await expect.poll(valueAt).toBeCloseTo(0.6, 1);
  await page.press('#circles [tabindex="0"]', "+");
  expect(await valueAt()).toBeCloseTo(0.7, 1);
  await page.keyboard.press("Shift+ArrowRight");
  expect(await valueAt()).toBeCloseTo(0.5, 1);
  await page.keyboard.press("Shift+ArrowRight");
  await press(page, "#to-value");
  expect(await valueAt()).toBeCloseTo(0.5, 3);
  await expect(page.locator("#span")).toHaveText("The window is 1.23e-91 wide.");
  await press(page, "#fit");
  await expect(page.locator('#circles [data-key="1393/985"]')).toBeVisible();
});

for (const [view, labels] of [
  ["errors", ["22/7", "355/113"]],
  ["tree", ["22", "333", "106"]],
  ["circles", ["pi", "355"]],
]) {
  test(`the saved picture of ${view} is what the screen shows`, async ({ page }) => {
    await open(page, { chosen: "355/113" });
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.click(`#${view} .download`),
    ]);
    expect(download.suggestedFilename()).toBe(`mediant-${view}.svg`);
    const looks = (elements) =>
      elements.map((element) => {
        const { fill, stroke, strokeWidth, fontSize, textAnchor } = getComputedStyle(element);
        const shape = ["d", "x", "y", "cx", "cy"].map((name) => element.getAttribute(name));
        return [element.textContent, fill, stroke, strokeWidth, fontSize, textAnchor, ...shape];
      });
    const shown = await page.$$eval(`#${view} svg :is(path, text, circle)`, looks);
    await page.goto("about:blank");
    await page.setContent(readFileSync(await download.path(), "utf8"));
    expect(await page.$$eval("svg :is(path, text, circle)", looks)).toEqual(shown);
    expect(shown.map(([text]) => text)).toEqual(expect.arrayContaining(labels));
  });
}

test("a view with no picture has none to save", async ({ page }) => {
  await open(page, { value: "-1" });
  await expect(page.locator("#tree .download")).toBeDisabled();
  await type(page, { value: "e" });
  await expect(page.locator("#tree .download")).toBeEnabled();
});

for (const width of [320, 390, 800]) {
  test(`nothing is wider than a screen of ${width}`, async ({ page }) => {
    await page.setViewportSize({ width, height: 700 });
    for (const fields of [
      {},
      { bound: "1e30", chosen: "1e-60" },
      { value: "1e200" },
      { value: `${"1+".repeat(99)}?` },
    ]) {
      await open(page, fields);
      await page.$$eval("details", (all) => all.map((details) => details.toggleAttribute("open")));
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
    }
  });
}

for (const colorScheme of ["light", "dark"]) {
  test(`text has a contrast of 4.5 in ${colorScheme}`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await open(page);
    const luminance = async (name) => {
      const channels = await page.evaluate((name) => {
        document.body.style.color = `var(--${name})`;
        return getComputedStyle(document.body).color.match(/\d+/g);
      }, name);
      const [r, g, b] = channels.map((channel) => ((channel / 255 + 0.055) / 1.055) ** 2.4);
      return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
    };
    for (const ink of ["ink", "quiet", "accent", "chosen", "refusal", "leftward"]) {
      for (const ground of ["page", "card", "wash"]) {
        const ratio = (await luminance(ground)) / (await luminance(ink));
        expect(colorScheme === "light" ? ratio : 1 / ratio, `${ink} on ${ground}`).toBeGreaterThan(
          4.5,
        );
      }
    }
  });
}
