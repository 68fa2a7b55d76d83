/** Prints the built page's weight and times, as docs/performance.md has them. */

import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { withPage } from "./browser.js";

const RUNS = 11;
const INPUTS = [
  ["0.17", "1000"],
  ["29.97", "1001"],
  ["0.785398", "1e6"],
  ["0.8231940571", "1e6"],
  ["355/113", "1000"],
  ["pi", "1e6"],
  ["log2(3/2)", "1e6"],
  ["sin(sqrt(2))+ln(pi)", "1e6"],
  ["pi", "1e30"],
  ["phi", "1e30"],
];

function weight() {
  const seldomFetched = ["engine.js", "engine.wasm.js", "licences.txt"];
  const files = readdirSync("dist").filter((file) => !seldomFetched.includes(file));
  const sizes = files.map((file) => gzipSync(readFileSync(`dist/${file}`)).length);
  return `${Math.round(sizes.reduce((sum, size) => sum + size) / 1000)} kB`;
}

/** Runs in the page: the time at which `selector` matches and the page is laid out. */
function defineWhen() {
  window.when = (selector) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        if (!document.querySelector(selector)?.getBoundingClientRect()) return;
        observer.disconnect();
        resolve(performance.now());
      });
      observer.observe(document, { subtree: true, childList: true, attributes: true });
    });
  window.loaded = Promise.all(["#closest .answer", 'main[aria-busy="false"]'].map(window.when));
}

async function enter(value) {
  const box = document.querySelector("#value");
  const start = performance.now();
  box.value = value;
  box.dispatchEvent(new Event("input"));
  return (await window.when('main[aria-busy="false"]')) - start;
}

function row(job, times) {
  console.log(`| ${job} | ${Math.round(times.sort((a, b) => a - b)[RUNS >> 1])} ms |`);
}

console.log(`The page is ${weight()} gzipped.\n`);
console.log("| Job | Time |\n|---|---|");
await withPage(async (browser, address) => {
  const visit = async (fragment) => {
    const page = await browser.newPage({ viewport: { width: 1360, height: 1300 } });
    await page.addInitScript(defineWhen);
    await page.goto(address + fragment);
    return { page, times: await page.evaluate(() => window.loaded) };
  };
  const loads = [];
  while (loads.length < RUNS) {
    const { page, times } = await visit("");
    loads.push(times);
    await page.close();
  }
  row(
    "a first visit with an empty cache, to the first answer",
    loads.map(([first]) => first),
  );
  row(
    "the same, to every answer and view",
    loads.map(([, all]) => all),
  );
  for (const [value, bound] of INPUTS) {
    const { page } = await visit(`#value=1&bound=${bound}`);
    const runs = [];
    while (runs.length < RUNS) {
      for (const text of [value, "1"]) {
        await page.waitForTimeout(150);
        const time = await page.evaluate(enter, text);
        if (text === value) runs.push(time);
      }
    }
    row(`\`${value}\` within ${bound}`, runs);
    await page.close();
  }
});
