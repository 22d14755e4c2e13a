package org.graunt.probe.user;

/** Types a formula into a step's form, first with a mistake, and runs it. */
record FormulaScript(User user) {
  void play() {
    user.opens("Graunt test/Studies/typed");
    user.selectsRow("law |");
    user.types("Hazard", "a*(x/80^b");
    user.sees("at column 3, the ( is never closed");
    user.types("Hazard", "a*(x/80)^b");
    user.noLongerSees("never closed");
    user.clicks("Run");
    user.sees("law | current");
  }
}
