import { INITIAL, type State } from "./state.js";

export interface Preset {
  label: string;
  state: State;
  lesson: string;
}

export const PRESETS: Preset[] = [
  {
    label: "π",
    state: INITIAL,
    lesson:
      "A large term marks a good place to stop. The next after 355/113 is 292, so no fraction does better until the denominator reaches 16,604.",
  },
  {
    label: "Golden ratio",
    state: { ...INITIAL, value: "phi" },
    lesson:
      "Every term is 1, so there is no good place to stop: no number is harder to approximate. Its fractions are ratios of Fibonacci numbers, and its path turns at each step.",
  },
  {
    label: "Leap year",
    state: { ...INITIAL, value: "0.24219", bound: "400", chosen: "97/400" },
    lesson:
      "A year is about 365.24219 days. The Julian calendar has a leap day in 1 year of 4, and ours in 97 of 400. Both 8 of 33 and 31 of 128 are simpler than ours, and closer.",
  },
  {
    label: "A piano’s fifth",
    state: { ...INITIAL, value: "log2(3/2)", bound: "60", chosen: "7/12" },
    lesson:
      "A pure fifth is this share of an octave. 7/12 is close, which is why a fifth is 7 of a piano’s 12 semitones. The next scales that do better have 29, 41 and 53 notes.",
  },
  {
    label: "29.97 frames a second",
    state: { ...INITIAL, value: "29.97", bound: "1001" },
    lesson:
      "The closest fraction is not always the one that is meant. These digits are 2997/100, and may be 869/29 rounded, but television runs at 30000/1001.",
  },
];
