/** Prints the licences of all that the page holds, which whoever hosts it must pass on. */

import { execSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";

const TARGET = "wasm32-unknown-unknown";

const cargo = (command) => String(execSync(`cargo ${command} --locked`, { maxBuffer: 1 << 26 }));
const linked = cargo(
  `tree -p engine --target ${TARGET} --edges normal,no-proc-macro --prefix none`,
);
const names = new Set(linked.split("\n").map((line) => line.split(" ", 2).join(" ")));
const { packages } = JSON.parse(cargo(`metadata --format-version 1 --filter-platform ${TARGET}`));
const crates = packages
  .filter(({ name, version, source }) => source && names.has(`${name} v${version}`))
  .map(({ name, license, manifest_path }) => [`${name} (${license})`, dirname(manifest_path)]);

for (const [title, folder] of [
  ["mediant (MIT OR Apache-2.0)", ".."],
  ["d3-hierarchy (ISC)", "node_modules/d3-hierarchy"],
  ...crates,
]) {
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  // Where there is a choice, the page is passed on under the MIT licence.
  const file = files.find((file) => /mit/i.test(file)) ?? files[0];
  console.log(`== ${title} ==\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}`);
}
