import type { Calls } from "./calls.js";
import { byId, fill, find, html } from "./dom.js";
import { shortened } from "./format.js";

/** `text` is called on a click, since it may be long to put together. */
export function copyButton(what: string, text: () => string): HTMLButtonElement {
  const button = html("button", { type: "button", "aria-label": `Copy ${what}` }, "Copy");
  button.addEventListener("click", async () => {
    const outcome = (await copy(text())) ? "Copied" : "Not copied";
    button.textContent = outcome;
    byId("announcer").textContent = `${outcome}: ${what}`;
    setTimeout(() => fill(button, "Copy"), 1500);
  });
  return button;
}

async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    // A page served over plain HTTP has no clipboard object.
    const supply = (event: ClipboardEvent): void => {
      event.clipboardData?.setData("text/plain", text);
      event.preventDefault();
    };
    document.addEventListener("copy", supply);
    const isCopied = document.execCommand("copy");
    document.removeEventListener("copy", supply);
    return isCopied;
  }
}

/** Fills a card's button for copying its answer, and its fold of calls. */
export function offer(
  card: Element,
  answer?: { what: string; text: () => string; calls: Calls },
): void {
  fill(find(HTMLElement, ".copy", card), answer && copyButton(answer.what, answer.text));
  const details = find(HTMLDetailsElement, "details", card);
  details.hidden = !answer;
  if (!answer) return;
  const { command, rust, python } = answer.calls;
  const listings = Object.entries({ Command: command, Rust: rust, Python: python });
  fill(
    find(HTMLElement, ".calls", details),
    ...listings.flatMap(([language, code]) => [
      html(
        "dt",
        {},
        language,
        copyButton(`the ${language} for ${answer.what}`, () => code),
      ),
      html("dd", {}, html("code", {}, shortened(code, 1000))),
    ]),
  );
}
