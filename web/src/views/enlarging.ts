/** Any one view can fill the window, with the boxes and the slider still above it. */

import { byId, find, whenChanged } from "../dom.js";
import { type Change, type State, VIEWS, type View } from "../state.js";

/** Returns the function that shows which view is enlarged. */
export function offerEnlarging(change: Change, state: () => State): (view?: View) => void {
  const button = (view: View): HTMLButtonElement => find(HTMLButtonElement, ".enlarge", byId(view));
  for (const view of VIEWS) {
    button(view).addEventListener("click", () =>
      change({ enlarged: state().enlarged === view ? undefined : view }),
    );
  }
  addEventListener("keydown", ({ key }) => {
    if (key === "Escape" && state().enlarged) change({ enlarged: undefined });
  });
  let last: View | undefined;
  return whenChanged((enlarged?: View) => {
    byId("page").classList.toggle("one-view", enlarged !== undefined);
    for (const view of VIEWS) {
      byId(view).classList.toggle("enlarged", view === enlarged);
      button(view).textContent = view === enlarged ? "Show all" : "Enlarge";
    }
    if (last && !enlarged) byId(last).scrollIntoView({ block: "nearest" });
    // In a low window the view is below the boxes, and the page scrolls.
    if (enlarged) byId(enlarged).scrollIntoView({ block: "nearest" });
    last = enlarged;
  });
}
