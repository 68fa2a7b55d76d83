/** Help has its own entry in the history, so that Back closes it and leaves the page as it was. */

import { byId, find } from "./dom.js";

export function offerHelp(): void {
  const help = find(HTMLDialogElement, "#help");
  byId("open-help").addEventListener("click", () => {
    help.showModal();
    history.pushState("help", "");
  });
  byId("close-help").addEventListener("click", () => help.close());
  help.addEventListener("close", () => {
    if (history.state === "help") history.back();
  });
  addEventListener("popstate", () => help.close());
}
