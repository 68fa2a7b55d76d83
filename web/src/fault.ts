/** The one message that says why the page cannot run. Until it does run, index.html supplies that. */

import { byId, fill, html } from "./dom.js";

const MESSAGES = {
  download: "Part of the page did not load. The connection may be down, or a file may be missing.",
  stall: "Loading… Nothing has arrived for a while, so the connection may have stalled.",
  policy:
    "The host's Content-Security-Policy blocks this page. It must allow 'self' for scripts, " +
    "workers and connections, and 'wasm-unsafe-eval' for scripts.",
  disabled: "This page needs WebAssembly, which is turned off in this browser.",
  compilation: "The browser cannot read engine.wasm. It may be too old, or the file damaged.",
  worker: "The browser could not keep the page's work running. It may be short of memory.",
};

type Reason = keyof typeof MESSAGES;

export class LoadFault extends Error {
  readonly reason: Reason;

  constructor(reason: Reason) {
    super(MESSAGES[reason]);
    this.reason = reason;
  }
}

let shown: { fault: LoadFault; retry: () => void } | undefined;
let isBlocked = false;

export function showFault(fault: LoadFault, retry: () => void): void {
  shown = { fault, retry };
  const text = fault.reason === "download" && isBlocked ? MESSAGES.policy : fault.message;
  const box = byId("fault");
  // Writing it again would have it read aloud at each keystroke, and take the button's focus.
  if (!box.hidden && box.firstChild?.textContent === text) return;
  const button = html("button", { type: "button" }, "Try again");
  button.addEventListener("click", retry);
  fill(box, text, " ", button);
  box.className = "";
  box.hidden = false;
}

export function clearFault(): void {
  shown = undefined;
  byId("fault").toggleAttribute("hidden", true);
}

byId("no-script").remove();

addEventListener("online", () => shown?.retry());

// A request that a policy blocks fails as a lost one does. This event may come before or after.
addEventListener("securitypolicyviolation", ({ blockedURI, disposition }) => {
  if (disposition !== "enforce" || !/\/engine\.\w+$|^trusted-types/.test(blockedURI)) return;
  isBlocked = true;
  if (shown) showFault(shown.fault, shown.retry);
});
