/** The command, the Rust and the Python that give each answer. */

import type { Extent, Rule } from "../generated/engine.js";

export interface Calls {
  command: string;
  rust: string;
  python: string;
}

export function meant(value: string): Calls {
  return {
    command: command("rationalize", value),
    rust: inRust(value, "x.rationalize()?"),
    python: inPython("rationalize", value),
  };
}

export function closest(value: string, bound: string): Calls {
  const rust = isWord(bound)
    ? `mediant::best_approx(&x, ${bound})?`
    : "mediant::Approx::new().max_den(bound).best(&x)?";
  return {
    command: command("approx", value, "--max-den", bound),
    rust: inRust(value, rust, [...repeating(value), ...longBound(bound)]),
    python: inPython("best_approx", value, whole(bound)),
  };
}

export function stairs(value: string, bound: string): Calls {
  const approx = `mediant::Approx::new().max_den(${isWord(bound) ? `${bound}_u64` : "bound"})`;
  return {
    command: command("approx", value, "--max-den", bound, "--all"),
    rust: inRust(value, `${approx}.all(&x)?`, [...repeating(value), ...longBound(bound)]),
    python: inPython("best_approximations", value, whole(bound)),
  };
}

export function simplest(value: string, rule: Rule, amount: string): Calls {
  const needsOneNumber = rule === "within" || rule === "relative" || rule === "ulps";
  const calls = (options: string[], rust: string, ...python: string[]): Calls => ({
    command: command("simplest", value, ...options),
    rust: inRust(value, `x.${rust}`, needsOneNumber ? repeating(value) : []),
    python: inPython("simplest", value, ...python),
  });
  const tolerance = `&${given(amount)}.tolerance()?`;
  switch (rule) {
    case "rounded":
      return calls([], "simplest()?.answer");
    case "truncated":
      return calls(["--truncated"], "truncated()?.simplest()?.answer", "truncated=True");
    case "halves":
      return calls(["--halves"], "with_halves()?.simplest()?.answer", "halves=True");
    case "within":
      return calls(
        ["--within", amount],
        `simplest_within(${tolerance})?`,
        `within=${quoted(amount)}`,
      );
    case "relative":
      return calls(
        ["--relative", amount],
        `simplest_within_relative(${tolerance})?`,
        `relative=${quoted(amount)}`,
      );
    case "ulps": {
      const count = isWord(amount) ? amount : `${given(amount)}.count("ulps")?.answer`;
      return calls(["--ulps", amount], `simplest_within_ulps(${count})?`, `ulps=${whole(amount)}`);
    }
  }
}

export function expansion(value: string, extent: Extent): Calls {
  const calls = (rust: string, python: string): Calls => ({
    command: command("cf", value),
    rust: inRust(value, rust),
    python: inPython(python, value),
  });
  switch (extent.kind) {
    case "whole":
      return calls("mediant::ContinuedFraction::from(&x.fraction()?)", "continued_fraction");
    case "certain":
      return calls("x.certain_terms()?.unwrap()", "certain_terms");
    case "periodic":
      return calls(
        "x.exact()?.to_number().unwrap().as_quadratic().unwrap().to_periodic(10_000)?",
        "periodic_terms",
      );
    case "first":
      return {
        command: command("cf", value, "--terms", String(extent.count)),
        rust: inRust(
          value,
          `mediant::Real::terms(&x).take(${extent.count}).collect::<Result<Vec<_>, _>>()?`,
        ),
        python: inPython("continued_fraction", value, `terms=${extent.count}`),
      };
  }
}

export function name(value: string): Calls {
  return {
    command: command("identify", value),
    rust: inRust(value, "x.identify()?.answer"),
    python: inPython("identify", value),
  };
}

export function frameRate(value: string): Calls {
  return {
    command: command("snap", value, "--among", "frame-rates"),
    rust: inRust(value, "mediant::snap_frame_rate(&x)?", repeating(value)),
    python: inPython("snap", value, 'among="frame-rates"'),
  };
}

function command(...words: string[]): string {
  const forShell = (word: string): string =>
    /^[\w+./:%,-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
  return ["mediant", ...words.map(forShell)].join(" ");
}

function inRust(value: string, answer: string, before: string[] = []): string {
  const x = `let x: mediant::Given = ${quoted(value)}.parse()?;`;
  return [x, ...before, `let answer = ${answer};`].join("\n");
}

function inPython(call: string, value: string, ...options: string[]): string {
  return `mediant.${call}(${[quoted(value), ...options].join(", ")})`;
}

function given(text: string): string {
  return `${quoted(text)}.parse::<mediant::Given>()?${hasDots(text) ? ".repeating().unwrap()" : ""}`;
}

/** Rust reads dots as repeating only when asked. An answer that the digits decide is unchanged. */
function repeating(value: string): string[] {
  return hasDots(value) ? ["let x = x.repeating().unwrap_or(x);"] : [];
}

function hasDots(text: string): boolean {
  return /\.\.\.|…/.test(text);
}

function longBound(text: string): string[] {
  if (isWord(text)) return [];
  return [`let bound: mediant::num_bigint::BigInt = ${given(text)}.bound("max_den")?.answer;`];
}

/** Whether it is written as both languages write an integer, and fits a `u64`. */
function isWord(text: string): boolean {
  return /^(0|[1-9]\d{0,18})$/.test(text);
}

function whole(text: string): string {
  return isWord(text) ? text : quoted(text);
}

/** A string in Rust and in Python alike. */
function quoted(text: string): string {
  const escaped = (control: string): string =>
    `\\x${control.charCodeAt(0).toString(16).padStart(2, "0")}`;
  return `"${text.replace(/["\\]/g, "\\$&").replace(/[^ -\uffff]/g, escaped)}"`;
}
