package org.prumo.design.api;

import java.util.List;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Fields;

/** One calculation under one code. The working is empty when it was not recorded. */
public record Calculated(Code code, Calculator.Outcome outcome, List<Step> working) {
  /** Runs a calculator, with a recorder or quietly. */
  public static Calculated of(Calculator calculator, Fields keys, Code code, Calculation calc) {
    Calculator.Outcome outcome = calculator.run(keys, code, calc);
    return new Calculated(code, outcome, calc.steps());
  }

  /** One row of a table, under each code. */
  public record Row(String id, List<Calculated> codes) {
    public Status status() {
      return Status.worst(codes.stream().map(each -> each.outcome().status()));
    }
  }
}
