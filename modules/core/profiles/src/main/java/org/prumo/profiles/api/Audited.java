package org.prumo.profiles.api;

import java.util.List;
import java.util.function.Predicate;
import org.prumo.design.api.Check;
import org.prumo.solver.api.Forces;

/**
 * What the audit of a steel member found.
 *
 * @param checks the worst of each limit that concerns it
 * @param piece where its stability governs
 * @param stretch the loading and lengths that govern its stability
 * @param sections the forces that its cross-sections were checked for
 * @param held the flange that was taken as held throughout
 * @param spanRatio that of its deflection limit; zero if it has none
 */
public record Audited(
    List<Check> checks,
    Piece piece,
    Stretch stretch,
    List<Point> sections,
    Bracing.Held held,
    double spanRatio) {

  /** Forces that act together at a place, and the utilisation of the section under them. */
  public record Point(double at, Forces forces, double utilisation) {}

  public boolean has(Predicate<Forces> kind) {
    return sections.stream().map(Point::forces).anyMatch(kind);
  }
}
