/** How the page fares on hosts and connections that are less than ideal. */

import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { host } from "./host.js";

/** The console is not watched, since the browser logs each refused request there. */
const test = base.extend({
  host,
  page: async ({ page }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(error.message));
    await use(page);
    expect(faults).toEqual([]);
  },
});

const PI = "#value=pi&bound=100";

async function expectAnswer(page, text) {
  await expect(page.locator('main[aria-busy="false"] #closest .answer')).toHaveText(text);
  await expect(page.locator("#fault")).toBeHidden();
}

async function expectFault(page, text) {
  await expect(page.locator("#fault")).toContainText(text);
  await expect(page.locator("#fault")).toBeVisible();
  await expect(page.locator(".refusal:visible")).toHaveCount(0);
}

const RETRIES = {
  "a new value": (page) => page.fill("#value", "pi+0"),
  "the button": (page) => page.getByRole("button", { name: "Try again" }).click(),
  "a restored connection": async (page) => {
    await page.context().setOffline(true);
    await page.waitForFunction(() => !navigator.onLine);
    await page.context().setOffline(false);
  },
};

for (const [name, retry] of Object.entries(RETRIES)) {
  test(`a failed load is said, and ${name} mends it`, async ({ page, host }) => {
    host.replaced = { "engine.wasm": null };
    await page.goto(host.address + PI);
    await expectFault(page, "did not load");
    await expect(page.locator("main")).toHaveAttribute("aria-busy", "false");
    expect(host.requests.filter((file) => file === "engine.wasm").length).toBeLessThan(4);
    host.replaced = {};
    await retry(page);
    await expectAnswer(page, "311/99");
    await expect(page.locator("#stairs")).toContainText("311");
  });
}

test("a loaded page starts new workers with its host gone", async ({ page, host }) => {
  await page.goto(`${host.address}#value=sin(1)%2Bln(pi)&bound=100&terms=1e7`);
  await expect(page.locator("#stairs")).toContainText("143");
  host.isDown = true;
  await page.context().setOffline(true);
  // The slow job on each value takes the resting worker with it.
  for (const value of ["sin(1)+ln(pi)+1", "sin(1)+ln(pi)+2"]) {
    const started = page.waitForEvent("worker");
    await page.fill("#value", value);
    await started;
  }
  await page.fill("#value", "22/7");
  await expect(page.locator('main[aria-busy="false"] #expansion .answer')).toHaveText("[3; 7]");
  await expect(page.locator("#fault")).toBeHidden();
});

test("it runs from a file", async ({ page }) => {
  await page.goto(pathToFileURL("dist/index.html") + PI);
  await expectAnswer(page, "311/99");
  await page.fill("#bound", "10");
  await expectAnswer(page, "22/7");
  await page.goBack();
  await expectAnswer(page, "311/99");
});

const policy = (text) => ({ headers: { "Content-Security-Policy": text } });
const SCRIPTS = "script-src 'self' 'wasm-unsafe-eval'";

const WORKING = {
  "calls scripts plain text": {
    types: { ".html": "text/html", ".css": "text/css", ".js": "text/plain" },
  },
  "allows only its own workers": policy(`default-src 'self'; ${SCRIPTS}`),
  "only reports on its policy": {
    headers: { "Content-Security-Policy-Report-Only": "default-src 'none'" },
  },
};

for (const [name, ways] of Object.entries(WORKING)) {
  test(`it runs on a host that ${name}`, async ({ page, host }) => {
    await page.goto(Object.assign(host, ways).address + PI);
    await expectAnswer(page, "311/99");
  });
}

const BLOCKED = "Content-Security-Policy blocks";
const FAILING = [
  { name: "forbids WebAssembly", ways: policy("default-src 'self'"), says: BLOCKED },
  { name: "forbids workers", ways: policy("worker-src 'none'"), says: BLOCKED },
  { name: "forbids downloads", ways: policy("connect-src 'none'"), says: BLOCKED },
  {
    name: "wants trusted types",
    ways: policy("require-trusted-types-for 'script'"),
    says: BLOCKED,
  },
  { name: "forbids scripts", ways: policy("script-src 'none'"), says: "Content-Security-Policy" },
  {
    name: "insists that scripts are plain text",
    ways: {
      ...WORKING["calls scripts plain text"],
      headers: { "X-Content-Type-Options": "nosniff" },
    },
    says: "the wrong type",
  },
  {
    name: "sends a page for a missing file",
    ways: { replaced: { "engine.wasm": "<!doctype html>" } },
    says: "a file may be missing",
  },
  {
    name: "has half of the engine",
    ways: { replaced: { "engine.wasm": readFileSync("dist/engine.wasm").subarray(0, 300_000) } },
    says: "damaged",
  },
];

for (const { name, ways, says } of FAILING) {
  test(`it says what is wrong with a host that ${name}`, async ({ page, host }) => {
    await page.goto(Object.assign(host, ways).address + PI);
    await expectFault(page, says);
  });
}

test("it says that WebAssembly is turned off", async ({ page, host }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(host.address + PI);
  await expectFault(page, "needs WebAssembly");
});

test("the address catches up after the browser has refused to change it", async ({
  page,
  host,
}) => {
  await page.goto(host.address + PI);
  await expectAnswer(page, "311/99");
  await page.evaluate(() => {
    history.pushState = history.replaceState = () => {
      throw new DOMException("too many changes", "SecurityError");
    };
  });
  await page.fill("#bound", "10");
  await expectAnswer(page, "22/7");
  await page.evaluate(() => delete history.pushState && delete history.replaceState);
  await expect(page).toHaveURL(/bound=10$/);
});

test("a slow load blames nobody, and a stalled one can be tried again", async ({ page, host }) => {
  host.stalled = ["engine.wasm"];
  await page.goto(host.address + PI, { waitUntil: "domcontentloaded" });
  await expect(page.locator("#fault")).toHaveText("Loading…");
  await expectFault(page, "stalled");
  host.stalled = [];
  await page.getByRole("button", { name: "Try again" }).click();
  await expectAnswer(page, "311/99");
});
