/** A short run in the browsers other than Chromium. */

import { pathToFileURL } from "node:url";
import { test as base, expect } from "@playwright/test";
import { busyWorkers, type Tab, withFirefox, withWebKit } from "./drivers.js";
import { host } from "./host.js";

base.describe.configure({ timeout: 300_000 });

function type(tab: Tab, id: string, text: string) {
  return tab.evaluate(
    ({ id, text }) => {
      const box = document.getElementById(id);
      box.value = text;
      box.dispatchEvent(new Event("input", { bubbles: true }));
    },
    { id, text },
  );
}

async function expectAnswer(tab: Tab, card: string, text: string) {
  const read = (card) =>
    document.querySelector(`main[aria-busy="false"] #${card} .answer`)?.textContent;
  await expect.poll(() => tab.evaluate(read, card)).toBe(text);
}

/** Runs in the page: a drag from one of the circles' labels to the foot of the window. */
function downFromLabel() {
  const pane = document.querySelector("#circles .pane");
  pane.scrollIntoView({ block: "center", behavior: "instant" });
  const from = [...pane.querySelectorAll("text")]
    .map((label) => label.getBoundingClientRect())
    .map(({ x, y }) => ({ x: Math.round(x + 2), y: Math.round(y + 3) }))
    .find(({ x, y }) => pane.contains(document.elementFromPoint(x, y)));
  return { from, to: { x: from.x, y: innerHeight - 5 } };
}

for (const [name, withBrowser] of Object.entries({ Firefox: withFirefox, WebKit: withWebKit })) {
  // As a fixture, the browser is closed even if the test runs out of time.
  const test = base.extend({ host, tab: ({ host }, use) => withBrowser(host, use) });

  test(`${name} answers, goes back, and stops cancelled work`, async ({ host, tab }) => {
    await test.step("an answer, from one download", async () => {
      await tab.visit(`${host.address}#value=pi&bound=100`);
      await expectAnswer(tab, "closest", "311/99");
      expect.soft(host.requests.filter((file) => file === "engine.wasm")).toHaveLength(1);
    });

    await test.step("Back", async () => {
      await type(tab, "bound", "10");
      await expectAnswer(tab, "closest", "22/7");
      await tab.evaluate(() => history.back());
      await expectAnswer(tab, "closest", "311/99");
    });

    await test.step("a drag on the circles selects nothing", async () => {
      const { from, to } = await tab.evaluate(downFromLabel);
      await tab.drag(from, to);
      expect.soft(await tab.evaluate(() => String(getSelection()))).toBe("");
    });

    await test.step("with the host gone, a new value ends work that would take hours", async () => {
      host.isDown = true;
      await type(tab, "value", "sin(1)+ln(pi)");
      await expectAnswer(tab, "closest", "143/72");
      await type(tab, "terms", "1e7");
      await expect.poll(busyWorkers).toBeGreaterThan(0);
      await type(tab, "value", "22/7");
      await expectAnswer(tab, "expansion", "[3; 7]");
      await expect.poll(busyWorkers, { timeout: 60_000 }).toBe(0);
    });

    // These jobs pass so many checkpoints that the browser optimises the call made at each.
    await test.step("a new value ends several jobs at once", async () => {
      await type(tab, "value", "sin(1)^2+cos(1)^2");
      await expect.poll(busyWorkers).toBeGreaterThan(1);
      await type(tab, "value", "0.375");
      await expectAnswer(tab, "expansion", "[0; 2, 1, 2]");
      await expect.poll(busyWorkers).toBe(0);
    });

    await test.step("an answer from a file", async () => {
      await tab.visit(`${pathToFileURL("dist/index.html")}#value=pi&bound=1000`);
      await expectAnswer(tab, "closest", "355/113");
    });
  });
}
