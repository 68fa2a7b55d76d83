import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { answer, expect, open, test, type } from "./support.js";

test("the first answers need at most 300 kB gzipped", async ({ page }) => {
  const files = [];
  page.context().on("request", (request) => {
    const { protocol, pathname } = new URL(request.url());
    if (protocol !== "blob:") files.push(pathname.slice(1) || "index.html");
  });
  await open(page);
  expect(files).toEqual(expect.arrayContaining(["main.js", "engine.wasm"]));
  const sizes = files.map((file) => gzipSync(readFileSync(`dist/${file}`)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(300_000);
});

test("a new input ends work that would take hours", async ({ page }) => {
  await open(page, { value: "sin(1)+ln(pi)" });
  const [worker] = page.workers();
  const ended = new Promise((resolve) => worker.on("close", resolve));
  await page.fill("#terms", "1e7");
  await expect(page.locator("#expansion")).toHaveClass(/stale/);
  await type(page, { value: "22/7" });
  await ended;
  expect(await answer(page, "expansion")).toBe("[3; 7]");
  await expect.poll(() => page.workers().length).toBe(1);
});

test("slow work that is still wanted holds up no other answer", async ({ page }) => {
  await open(page, { value: "sin(1)+ln(pi)" });
  await page.fill("#terms", "1e7");
  await page.fill("#bound", "1");
  await expect(page.locator("#closest:not(.stale) .answer")).toHaveText("2");
  await expect(page.locator("#stairs:not(.stale) tbody tr")).toHaveCount(1);
  await expect(page.locator("#expansion")).toHaveClass(/stale/);
});

test("a question that cannot be settled spoils no other", async ({ page }) => {
  await open(page, { value: "sin(1)^2+cos(1)^2" });
  expect(await answer(page, "closest")).toBe("1");
  await expect(page.locator("#expansion .remark")).toContainText("seems to be 1");
});

const EXTREMES = [
  { value: "0" },
  { value: "-pi", bound: "1e30" },
  { value: "1e-100000" },
  { value: "1e100000" },
  { value: "phi", bound: "1e1200" },
  { value: "phi", bound: "1e5000" },
  { value: "1/3", bound: "1e100000" },
  { value: "e", terms: "1e5" },
  { value: "0.333...", bound: "1e4" },
  { value: `${"sqrt(2+".repeat(99)}2${")".repeat(99)}` },
  { value: `${"(".repeat(5000)}2` },
  { value: `0.${"1234567".repeat(3000)}` },
  { value: "22/7", zoom: "1e9" },
  { zoom: "-1e9", pan: "1e300" },
  { zoom: "5", at: "1e100000", chosen: "1e100000", open: "0,-1,pi,1e100000" },
];

for (const fields of EXTREMES) {
  test(`${JSON.stringify(fields).slice(0, 70)} is answered or refused, in a small page`, async ({
    page,
  }) => {
    await open(page, fields);
    const markup = await page.innerHTML("main");
    expect(markup).not.toMatch(/could not finish|NaN|Infinity|undefined/);
    expect(markup.length).toBeLessThan(3_000_000);
    expect(await page.locator("main *").count()).toBeLessThan(6000);
  });
}
