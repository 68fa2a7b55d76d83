import { expect, keys, open, settle, test } from "./support.js";

test("every view keeps moving while the slider does", async ({ page }) => {
  await open(page, { value: "phi" });
  // This ends only once each has been drawn five times, with the slider never at rest.
  await page.evaluate(async () => {
    const slider = document.querySelector("#slider");
    const counts = [...document.querySelectorAll("#closest .result, .pane")].map((part, index) => {
      new MutationObserver(() => counts[index]++).observe(part, { childList: true });
      return 0;
    });
    for (let stop = 0; Math.min(...counts) < 5; stop++) {
      slider.value = 20 + (stop % 100);
      slider.dispatchEvent(new Event("input"));
      await new Promise(requestAnimationFrame);
    }
  });
  await settle(page);
  const closest = await page.textContent("#closest .answer");
  expect((await keys(page, "#stairs [data-key]")).at(-1)).toBe(closest);
});

test("the drawings follow the window's width", async ({ page }) => {
  await open(page);
  await page.setViewportSize({ width: 400, height: 700 });
  for (const view of ["circles", "errors"]) {
    const width = await page.$eval(`#${view} .pane`, (pane) => String(pane.clientWidth));
    await expect(page.locator(`#${view} svg`)).toHaveAttribute("width", width);
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 800 }, hasTouch: true, isMobile: true });

  test("a swipe moves the circles, and a tap chooses", async ({ page }) => {
    await open(page);
    await page.locator("#circles").scrollIntoViewIfNeeded();
    const { x, y, width } = await page.locator("#circles .pane").boundingBox();
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...shares) =>
      screen.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: shares.map((share) => ({ x: x + share * width, y: y + 120 })),
      });
    await touch("touchStart", 0.5);
    for (const share of [0.6, 0.7, 0.8]) {
      await touch("touchMove", share);
      await settle(page);
    }
    // A finger that lifts while moving starts a fling, and the next tap would only stop that.
    await page.waitForTimeout(300);
    await touch("touchEnd");
    const valueAt = async () =>
      Number.parseFloat((await page.getAttribute("#circles .value path", "d")).slice(1)) / width;
    await expect.poll(valueAt).toBeCloseTo(0.8, 1);
    await page.tap('#tree [data-key="22/7"]');
    await expect(page.locator("#chosen-said b")).toHaveText("22/7");
  });

  test("a pinch zooms the circles about the fingers, and not the page", async ({ page }) => {
    await open(page, { value: "1/2", zoom: "0" });
    await page.locator("#circles").scrollIntoViewIfNeeded();
    const { x, y, width } = await page.locator("#circles .pane").boundingBox();
    const screen = await page.context().newCDPSession(page);
    for (const half of [0.1, 0.15, 0.2, 0.3, 0.4]) {
      await screen.send("Input.dispatchTouchEvent", {
        type: half === 0.1 ? "touchStart" : "touchMove",
        touchPoints: [-half, half].map((share, id) => ({
          id,
          x: x + (0.5 + share) * width,
          y: y + 120,
        })),
      });
      await settle(page);
    }
    await expect(page.locator("#span")).toHaveText("The window is 0.250 wide.");
    const line = await page.getAttribute("#circles .value path", "d");
    expect(Number.parseFloat(line.slice(1)) / width).toBeCloseTo(0.5, 1);
    expect(await page.evaluate(() => visualViewport.scale)).toBe(1);
  });

  test("a tap selects the box's text, and the answer is on the first screen", async ({ page }) => {
    await open(page);
    await page.tap("#value");
    await page.keyboard.type("0.0004");
    await expect(page.locator("#value")).toHaveValue("0.0004");
    await expect(page.locator(".lead .answer")).toHaveText("1/2500");
    // A keyboard takes the lower half of the screen.
    expect((await page.locator(".lead .answer").boundingBox()).y).toBeLessThan(360);
  });
});
