import { byId, fill, find, html } from "./dom.js";
import { message } from "./format.js";
import { Remote } from "./remote.js";
import type { Pictures } from "./workers/pictures.js";

const remote = new Remote("pictures");
let busyButton: HTMLButtonElement | undefined;

/** Drops a picture that is still being drawn, and what was said of the last. */
export function cancelDownload(): void {
  if (busyButton) remote.stop();
  setBusy(undefined);
  for (const said of document.querySelectorAll(".download-said")) fill(said);
}

/** `args` gives the picture's arguments for what the view now shows, if it shows anything. */
export function offerDownload<Name extends keyof Pictures>(
  name: Name,
  args: () => Parameters<Pictures[Name]> | undefined,
): void {
  const button = find(HTMLButtonElement, ".download", byId(name));
  const said = find(HTMLElement, ".download-said", byId(name));
  button.addEventListener("click", async () => {
    cancelDownload();
    const shown = args();
    if (!shown) return fill(said, message("refusal", "there is no picture to save"));
    setBusy(button);
    const outcome = await remote.call(name, shown);
    setBusy(undefined);
    if (outcome.refusal) return fill(said, message("refusal", outcome.refusal.message));
    const href = URL.createObjectURL(new Blob([String(outcome.answer)], { type: "image/svg+xml" }));
    html("a", { href, download: `mediant-${name}.svg` }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  });
}

function setBusy(button: HTMLButtonElement | undefined): void {
  if (busyButton) busyButton.textContent = "Save SVG";
  if (button) button.textContent = "Drawing…";
  busyButton = button;
}
