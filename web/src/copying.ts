import { byId, fill, html } from "./dom.js";

/** `text` is called on a click, since it may be long to put together. A number may be its own label. */
export function copyButton(what: string, text: () => string, label = "Copy"): HTMLButtonElement {
  const attributes =
    label === "Copy"
      ? { class: "link copy", "aria-label": `Copy ${what}` }
      : { class: "link copy-text", title: `Copy ${what}` };
  const button = html("button", { type: "button", ...attributes }, label);
  button.addEventListener("click", async () => {
    const outcome = (await copy(text())) ? "Copied" : "Not copied";
    button.textContent = outcome;
    byId("announcer").textContent = `${outcome}: ${what}`;
    setTimeout(() => fill(button, label), 1500);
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
