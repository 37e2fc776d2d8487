package org.prumo.slab.choose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.prumo.concrete.api.Detailing;
import org.prumo.design.api.Calculation;
import org.prumo.slab.forces.Basis;
import org.prumo.slab.model.Box;
import org.prumo.slab.model.Course;
import org.prumo.slab.model.Ribs;
import org.prumo.slab.model.Steel;
import org.prumo.slab.steel.Mix;

/** The bars and spacings that one course may be made of. */
final class Stock {
  /** Thinner bars are trodden down, or are meant for links. */
  private static final double THINNEST = 0.0079;

  /** Closer bars are used only when no others will do. */
  private static final double COMFORTABLE = 0.085;

  /** The work of fixing bars, as steel: this over their spacing. Thick bars cost depth. */
  private static final double FIXING = 0.004;

  private final Basis basis;
  private final Course course;
  private final List<Double> sizes;
  private final List<Double> spacings = new ArrayList<>();

  Stock(Basis basis, Course course, double widest) {
    this.basis = basis;
    this.course = course;
    Detailing office = basis.office();
    List<Double> all =
        Stream.concat(office.linkSizes().stream(), office.barSizes().stream())
            .distinct()
            .sorted()
            .toList();
    double depth =
        course.isTop()
            ? basis.slab().surface().makeup().sheet() * (basis.slab().ribs().isPresent() ? 2 : 1)
            : basis.h();
    double largest = Math.min(basis.clauses().slabs().largestBar(basis.h()), depth / 8) + 1e-9;
    double thinnest =
        basis.h() < 0.115 || (course.isTop() && basis.slab().ribs().isPresent()) ? 0 : THINNEST;
    List<Double> fit = all.stream().filter(size -> size >= thinnest && size <= largest).toList();
    sizes = fit.isEmpty() ? all.subList(0, 1) : fit;
    Optional<Ribs> ribs = basis.ribsOf(course);
    if (ribs.isPresent()) {
      spacings.addAll(
          List.of(ribs.get().spacing(), ribs.get().spacing() / 2, ribs.get().spacing() / 3));
      return;
    }
    for (double spacing = office.spacingUpTo(widest);
        spacing >= office.closestLinks() - 1e-9;
        spacing -= office.spacingStep()) {
      spacings.add(Math.rint(spacing * 1e5) / 1e5);
    }
    if (spacings.isEmpty()) {
      spacings.add(office.closestLinks());
    }
  }

  private Stream<Steel.Zone> all(List<Double> apart) {
    return sizes.stream()
        .flatMap(
            size ->
                apart.stream()
                    .map(spacing -> new Steel.Zone(course, size, spacing, Box.EVERYWHERE)));
  }

  private double gap(Steel.Zone zone) {
    return basis
        .clauses()
        .detailing()
        .gapAcross(basis.grades(), zone.diameter(), Calculation.QUIET);
  }

  private boolean fits(Steel.Zone zone) {
    double gap = gap(zone);
    return basis
        .ribsOf(course)
        .map(
            ribs ->
                ribs.spacing() / zone.spacing() * (zone.diameter() + gap)
                        - gap
                        + 2 * basis.cover(false, zone.diameter())
                    <= ribs.width() + 1e-9)
        .orElse(true);
  }

  private double cost(Steel.Zone zone) {
    return zone.area()
        * (1 + FIXING / zone.spacing() + zone.diameter() / basis.h())
        * (zone.spacing() < COMFORTABLE ? 10 : 1);
  }

  /** The lightest bars that give an area; failing that, the heaviest. */
  Steel.Zone atLeast(double area) {
    return all(spacings)
        .filter(zone -> zone.area() >= area && fits(zone))
        .min(Comparator.comparingDouble(this::cost))
        .or(
            () ->
                all(spacings).filter(this::fits).max(Comparator.comparingDouble(Steel.Zone::area)))
        .orElse(new Steel.Zone(course, sizes.get(0), spacings.get(0), Box.EVERYWHERE));
  }

  /**
   * The lightest bars that give an area between those of a mat: in every second gap, each, or two
   * in each.
   */
  Optional<Steel.Zone> between(Steel.Zone mat, double area) {
    return all(List.of(2 * mat.spacing(), mat.spacing(), mat.spacing() / 2))
        .filter(
            zone ->
                zone.area() >= area
                    && (zone.spacing() >= mat.spacing() || zone.diameter() >= 1.5 * mat.diameter()))
        .filter(zone -> zone.spacing() <= mat.spacing() || zone.diameter() <= 1.3 * mat.diameter())
        .filter(zone -> new Mix(List.of(mat, zone)).spacing() >= zone.diameter() + gap(zone))
        .min(Comparator.comparingDouble(this::cost));
  }
}
