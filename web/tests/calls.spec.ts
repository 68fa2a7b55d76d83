import { answer, copied, expect, open, test } from "./support.js";

const CASES = [
  ["meant", { value: "0.3333" }],
  ["meant", { value: "0.1666..." }],
  ["closest", { value: "pi" }],
  ["closest", { value: "pi", bound: "1,000" }],
  ["closest", { value: "-sqrt(2)", bound: "1e15" }],
  ["closest", { value: "\\frac{\\pi}{4}", bound: "2^70" }],
  ["closest", { value: `5' 3 1/2"`, bound: "10.000" }],
  ["closest", { value: "$1,234.50\t", bound: "18446744073709551615" }],
  ["closest", { value: "−2½" }],
  ["closest", { value: "0.333...", bound: "10000" }],
  ["simplest", { value: "0.17" }],
  ["simplest", { value: "0.666", rule: "truncated" }],
  ["simplest", { value: "13%", rule: "halves" }],
  ["simplest", { value: "e" }],
  ["simplest", { value: "2^(3/12)", rule: "relative", tolerance: "2^(5/1200)-1" }],
  ["simplest", { value: "0.3334", rule: "ulps" }],
  ["simplest", { value: "0.3334", rule: "ulps", places: "1e1" }],
  ["expansion", { value: "-16/7" }],
  ["expansion", { value: "355/113", terms: "2" }],
  ["expansion", { value: "log2(3)" }],
  ["expansion", { value: "sqrt(7)" }],
  ["expansion", { value: "3.14159265..." }],
  ["expansion", { value: "3.14159265...", terms: "2" }],
  ["expansion", { value: "0.2727..." }],
  ["name", { value: "0.785398" }],
  ["frameRate", { value: "29.97" }],
  ["stairs", { value: "pi", bound: "60" }],
  ["stairs", { value: "3/8", bound: "1e30" }],
];

const HEAD = `# The explorer's calls

What the explorer offers for some of its answers, beside those answers. Its tests write this file,
and the tests of the command, the crate and the Python package run it.
`;

/** How each language shows the page's answer. */
function forms(card, text, python) {
  if (card === "stairs") {
    const collected = "answer.collect::<Result<Vec<_>, _>>()?";
    return {
      rust: `format!("{:?}", ${collected}), "[${text.join(", ")}]"`,
      spread: "*",
      shown: text.join(" "),
    };
  }
  if (card !== "expansion")
    return { rust: `answer.to_string(), "${text}"`, spread: "", shown: text };
  const listed = (part) => `[${part.match(/-?\d+/g).join(", ")}]`;
  return {
    rust: text.includes("...")
      ? `format!("{answer:?}"), "${listed(text)}"`
      : `answer.to_string(), "${text}"`,
    spread: "",
    shown: python.includes("periodic")
      ? `(${text.split("(").map(listed).join(", ")})`
      : listed(text),
  };
}

test("the calls are those that the other front ends' tests run", async ({ page }) => {
  const [shell, rust, python] = [
    [],
    [],
    [">>> import mediant, warnings", '>>> warnings.simplefilter("ignore")'],
  ];
  for (const [card, fields] of CASES) {
    await open(page, fields);
    await page.click("#calls summary");
    await page.locator("#listings dt").first().waitFor();
    await page.selectOption("#calls-for", card);
    const call = (place) => copied(page, `#listings dt:nth-of-type(${place}) button`);
    const calls = { command: await call(1), rust: await call(2), python: await call(3) };
    const text =
      card === "stairs"
        ? await page.locator("#stairs td:nth-child(2)").allTextContents()
        : await answer(page, card);
    const form = forms(card, text, calls.python);
    shell.push(`$ ${calls.command} 2>/dev/null`, ...[text].flat());
    rust.push(calls.rust, `assert_eq!(${form.rust});`, "");
    python.push(`>>> print(${form.spread}${calls.python})`, form.shown);
  }
  rust.push("Ok::<(), mediant::Error>(())");
  const blocks = Object.entries({ console: shell, rust, pycon: python }).map(
    ([language, lines]) => `\n\`\`\`${language}\n${lines.join("\n")}\n\`\`\`\n`,
  );
  expect(HEAD + blocks.join("")).toMatchSnapshot("calls.md");
});
