import { test as base, expect } from "@playwright/test";

export { expect };

/** Every test fails on an error in the page, and on a request to another host. */
export const test = base.extend({
  page: async ({ page, baseURL }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    page.on("console", (line) => {
      if (line.type() === "error" && !line.text().includes("net::")) faults.push(line.text());
    });
    await page.route(
      (url) => url.origin !== baseURL,
      (route) => {
        faults.push(route.request().url());
        return route.abort();
      },
    );
    await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await use(page);
    expect(faults).toEqual([]);
  },
});

export async function settle(page) {
  await page.locator('main[aria-busy="false"]').waitFor();
}

/** Loads the page afresh, with these fields in its address. */
export async function open(page, fields = {}) {
  const pairs = Object.entries(fields).map(([name, text]) => `${name}=${encodeURIComponent(text)}`);
  await page.goto("about:blank");
  await page.goto(`/#${pairs.join("&")}`);
  await settle(page);
}

export async function type(page, boxes) {
  for (const [id, text] of Object.entries(boxes)) {
    await page.$eval(`#${id}`, (box) => box.closest("details")?.toggleAttribute("open", true));
    await page.fill(`#${id}`, text);
  }
  await settle(page);
}

export async function press(page, selector) {
  await page.click(selector);
  await settle(page);
}

export async function copied(page, selector) {
  await page.evaluate(() => navigator.clipboard.writeText(""));
  await page.click(selector);
  await expect(page.locator(selector)).toHaveText("Copied");
  return page.evaluate(() => navigator.clipboard.readText());
}

/** What the page gives for the present input, or null. It may be merged with an answer that agrees. */
export async function answer(page, id) {
  const [text = null] = await page
    .locator(`#${id}:not(.stale, [hidden]) .answer`)
    .allTextContents();
  return text;
}

export async function chooseRule(page, rule) {
  await page.$eval("#options", (fold) => fold.toggleAttribute("open", true));
  await page.selectOption("#rule", rule);
  await settle(page);
}

export function keys(page, selector) {
  return page.$$eval(selector, (items) => items.map((item) => item.dataset.key));
}

export function parts(fraction) {
  const [num, den = "1"] = fraction.split("/");
  return [BigInt(num), BigInt(den)];
}

export function written(num, den) {
  return Number(den) === 1 ? `${num}` : `${num}/${den}`;
}

export function gcd(a, b) {
  return b === 0 ? Math.abs(a) : gcd(b, a % b);
}
