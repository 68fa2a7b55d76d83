import { readFileSync } from "node:fs";
import { answer, chooseRule, expect, open, press, settle, test, type } from "./support.js";

const shown = (page) =>
  page.evaluate(() => [
    [...document.querySelectorAll("input, select")].map((box) => box.value),
    [...document.querySelectorAll(".result, #views .pane")].map((part) =>
      part.checkVisibility() ? part.innerHTML.replace(/ tabindex="-?\d"/g, "") : "",
    ),
  ]);

test("a link reproduces the view", async ({ page }) => {
  await open(page);
  await type(page, { value: "1 + sqrt(3) / 70", bound: "2^20", tolerance: "1%", terms: "7" });
  await chooseRule(page, "relative");
  for (const selector of ['#tree [data-key="1/2"]', "#tree .fold >> nth=0", "#zoom-in"])
    await press(page, selector);
  await page.press('#circles [tabindex="0"]', "Shift+ArrowLeft");
  await settle(page);
  await expect(page).toHaveURL(/pan=/);
  const [link, before] = [page.url(), await shown(page)];
  await page.goto("about:blank");
  await page.goto(link);
  await settle(page);
  expect(await shown(page)).toEqual(before);
});

test("Back undoes a step, and a burst of typing is one", async ({ page }) => {
  await page.clock.setFixedTime(0);
  await open(page);
  await page.fill("#value", "");
  await page.locator("#value").pressSequentially("0.375");
  await press(page, '#stairs [data-key="1/3"]');
  await press(page, "text=Golden ratio");
  await page.goBack();
  await expect(page.locator("#chosen-said b")).toHaveText("1/3");
  await page.goBack();
  await expect(page.locator("#chosen-said b")).toHaveCount(0);
  await expect(page.locator("#value")).toHaveValue("0.375");
  await page.goBack();
  await expect(page.locator("#closest .answer")).toHaveText("355/113");
  await page.goForward();
  await expect(page.locator("#closest .answer")).toHaveText("3/8");
});

test("a plus or a per cent sign typed in the address is itself", async ({ page }) => {
  await page.goto("/#value=1+1/2");
  await expect(page.locator("#value")).toHaveValue("1+1/2");
  await page.goto("/#value=12.5%");
  await expect(page.locator("#closest .answer")).toHaveText("1/8");
});

test("text from the address stays text", async ({ page }) => {
  const markup = '"><img id=planted src=x onerror=alert(1)></script>';
  for (const name of [
    "value",
    "bound",
    "tolerance",
    "places",
    "terms",
    "rule",
    "chosen",
    "open",
    "at",
    "zoom",
    "pan",
  ]) {
    await open(page, { zoom: "3", [name]: markup });
    await expect(page.locator("#planted, img")).toHaveCount(0);
    if (name !== "value" && name !== "bound") expect(await answer(page, "closest")).toBe("355/113");
  }
  await open(page, { value: markup });
  await expect(page.locator(".echo")).toContainText('"><img');
});

test("a label in a saved picture stays text", async ({ page }) => {
  const value = `5' 3 1/7"`;
  await open(page, { value });
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.click("#circles .download"),
  ]);
  const text = await page.evaluate(
    (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").documentElement.textContent,
    readFileSync(await download.path(), "utf8"),
  );
  expect(text).toContain(value);
});
