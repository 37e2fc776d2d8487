package org.prumo.beam.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** All the steel of a beam, whether typed or chosen. */
public record Reinforcement(List<Bars> bars, List<Links> links, List<FlangeBars> flangeBars) {
  public static final Reinforcement NONE = new Reinforcement(List.of(), List.of(), List.of());

  public Reinforcement {
    bars =
        bars.stream()
            .sorted(
                Comparator.comparing(Bars::face)
                    .thenComparingInt(Bars::layer)
                    .thenComparingDouble(Bars::from))
            .toList();
    links = links.stream().sorted(Comparator.comparingDouble(Links::from)).toList();
    flangeBars = flangeBars.stream().sorted(Comparator.comparingDouble(FlangeBars::from)).toList();
  }

  public boolean isEmpty() {
    return bars.isEmpty() && links.isEmpty() && flangeBars.isEmpty();
  }

  public Reinforcement plus(Reinforcement other) {
    return new Reinforcement(
        Stream.concat(bars.stream(), other.bars.stream()).toList(),
        Stream.concat(links.stream(), other.links.stream()).toList(),
        Stream.concat(flangeBars.stream(), other.flangeBars.stream()).toList());
  }

  /** The bars and zones whose middles pass a test. */
  public Reinforcement centred(DoublePredicate test) {
    return new Reinforcement(
        bars.stream().filter(group -> test.test(group.middle())).toList(),
        links.stream().filter(zone -> test.test((zone.from() + zone.to()) / 2)).toList(),
        flangeBars.stream().filter(zone -> test.test((zone.from() + zone.to()) / 2)).toList());
  }

  /** The same steel, with its places measured in another way, which may run backwards. */
  public Reinforcement measured(DoubleUnaryOperator place) {
    List<Bars> movedBars = new ArrayList<>();
    for (Bars group : bars) {
      double from = place.applyAsDouble(group.from());
      double to = place.applyAsDouble(group.to());
      movedBars.add(
          from <= to
              ? group.starting(from, group.startLeg()).ending(to, group.endLeg())
              : group.starting(to, group.endLeg()).ending(from, group.startLeg()));
    }
    List<Links> movedLinks = new ArrayList<>();
    for (Links zone : links) {
      double from = place.applyAsDouble(zone.from());
      double to = place.applyAsDouble(zone.to());
      movedLinks.add(zone.between(Math.min(from, to), Math.max(from, to)));
    }
    List<FlangeBars> movedFlange = new ArrayList<>();
    for (FlangeBars zone : flangeBars) {
      double from = place.applyAsDouble(zone.from());
      double to = place.applyAsDouble(zone.to());
      movedFlange.add(zone.between(Math.min(from, to), Math.max(from, to)));
    }
    return new Reinforcement(movedBars, movedLinks, movedFlange);
  }
}
