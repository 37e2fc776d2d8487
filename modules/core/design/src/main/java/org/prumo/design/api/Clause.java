package org.prumo.design.api;

/**
 * Where a rule stands.
 *
 * @param standard with its edition where that matters, such as "NBR 6118:2023"
 * @param reference a clause, an expression or a table; empty when the number is not known for sure
 */
public record Clause(String standard, String reference) {
  /** For mechanics and geometry, which no standard owns. */
  public static final Clause NONE = new Clause("", "");

  @Override
  public String toString() {
    return (standard + " " + reference).strip();
  }
}
