/**
 * Prints the licences of all that a build holds, which whoever passes it on must include. Run it in the
 * folder of a Cargo workspace, with a Cargo package, a target or `all`, and any npm packages.
 */

import { execSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const [crate, target, ...modules] = process.argv.slice(2);

const cargo = (command) => String(execSync(`cargo ${command} --locked`, { maxBuffer: 1 << 26 }));
const linked = cargo(
  `tree -p ${crate} --all-features --target ${target} --edges normal,no-proc-macro --prefix none`,
);
const names = new Set(linked.split("\n").map((line) => line.split(" ", 2).join(" ")));
const { packages } = JSON.parse(cargo("metadata --format-version 1 --all-features"));
const crates = packages
  .filter(({ name, version, source }) => source && names.has(`${name} v${version}`))
  .map(({ name, license, manifest_path }) => [`${name} (${license})`, dirname(manifest_path)]);

for (const [title, folder] of [
  ["mediant (MIT OR Apache-2.0)", fileURLToPath(new URL("../..", import.meta.url))],
  ...modules.map((name) => [name, `node_modules/${name}`]),
  ...crates,
]) {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  // Where there is a choice, it is passed on under the MIT licence.
  const mit = title.includes(" AND ") ? undefined : files.find((file) => /mit/i.test(file));
  const texts = (mit ? [mit] : files).map((file) => readFileSync(join(folder, file), "utf8"));
  console.log(`== ${title} ==\n\n${texts.join("\n")}`);
}
