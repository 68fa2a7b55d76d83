import { fromFragment, type State, toFragment } from "./state.js";

/** A pause this long ends a gesture. */
const PAUSE_MS = 1500;
/** Browsers refuse more than about ten rewrites a second, and Back loses what is not yet written. */
const REWRITE_MS = 120;

/** Keeps the state in the address's fragment, which no host is sent. */
export class Address {
  #gesture: string | undefined;
  #changedAt = 0;
  #unwritten: State | undefined;
  #timer: number | undefined;

  constructor(onTravel: (state: State) => void) {
    addEventListener("popstate", () => {
      this.#gesture = this.#unwritten = undefined;
      onTravel(this.read());
    });
  }

  read(): State {
    return fromFragment(location.hash);
  }

  write(state: State, gesture: string | undefined, continues: boolean | undefined): void {
    const isQuick = Date.now() - this.#changedAt < PAUSE_MS;
    // Nobody wants to go back to an empty box.
    const wasEmpty = (this.#unwritten ?? this.read()).value.trim() === "";
    const goesOn = wasEmpty || (gesture && gesture === this.#gesture && (continues ?? isQuick));
    this.#gesture = gesture;
    this.#changedAt = Date.now();
    if (goesOn) {
      this.#unwritten = state;
      this.#timer ??= setTimeout(() => this.#rewrite(), REWRITE_MS);
      return;
    }
    this.#rewrite();
    this.#unwritten = undefined;
    if (toFragment(state) === toFragment(this.read())) this.#gesture = undefined;
    else this.#record("pushState", state);
  }

  #rewrite(): void {
    const state = this.#unwritten;
    clearTimeout(this.#timer);
    this.#timer = this.#unwritten = undefined;
    if (state) this.#record("replaceState", state);
  }

  /** A browser throws when it has had too many changes of late, so the address catches up later. */
  #record(method: "pushState" | "replaceState", state: State): void {
    try {
      history[method](null, "", toFragment(state));
    } catch {
      this.#unwritten = state;
      this.#timer ??= setTimeout(() => this.#rewrite(), PAUSE_MS);
    }
  }
}
