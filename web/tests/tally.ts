/** Ends the output with `N passed, N failed`. */
export default class Tally {
  onBegin(_config, suite) {
    this.suite = suite;
  }

  onExit() {
    const tests = this.suite?.allTests() ?? [];
    const passed = tests.filter((test) => test.outcome() === "expected").length;
    console.log(`${passed} passed, ${tests.length - passed} failed`);
  }
}
