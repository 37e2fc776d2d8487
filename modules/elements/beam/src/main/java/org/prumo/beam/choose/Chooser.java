package org.prumo.beam.choose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.prumo.beam.audit.Audit;
import org.prumo.beam.audit.Finding;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.forces.Demand;
import org.prumo.beam.forces.Fit;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.forces.SpanTruss;
import org.prumo.beam.model.Reinforcement;
import org.prumo.beam.steel.Schedule;
import org.prumo.concrete.api.Detailing;
import org.prumo.concrete.api.Truss;
import org.prumo.concrete.spi.DetailingRules;
import org.prumo.design.api.Calculation;

/** Chooses a line's reinforcement: the cheapest that passes, counting the steel fixer's time. */
public final class Chooser {
  /**
   * The shortfall times the attempts in a row that may bring nothing: a near miss gets more tries.
   */
  private static final double PATIENCE = 6;

  private static final int MOST_STOCKS = 4;
  private static final double LEAST_LEG_PITCH = 0.07;

  private final Demand demand;
  private final Basis basis;
  private final List<Stock> stocks;

  public Chooser(Demand demand) {
    this.demand = demand;
    basis = demand.basis();
    stocks = stocks();
  }

  /** The links that could do, each with the bars that it allows, the cheapest first. */
  private List<Stock> stocks() {
    Detailing office = basis.office();
    DetailingRules rules = basis.clauses().detailing();
    double thinnest = office.barSizes().get(0);
    double b =
        demand.spans().stream().mapToDouble(forces -> forces.shape().b()).min().orElseThrow();
    List<Double> links =
        office.linkSizes().stream()
            .filter(
                link ->
                    link >= rules.leastLink(thinnest) - 1e-9 && link <= rules.largestLink(b) + 1e-9)
            .toList();
    if (links.isEmpty()) {
      links =
          List.of(
              office.linkSizes().stream()
                  .filter(link -> link >= rules.leastLink(thinnest))
                  .findFirst()
                  .orElse(office.linkSizes().get(office.linkSizes().size() - 1)));
    }
    double guessedCover = basis.cover(links.get(0), thinnest);
    double guessedLink = links.get(links.size() / 2);
    List<LinkChooser> spans =
        demand.spans().stream()
            .map(forces -> flattest(forces, Attempt.guess(forces, guessedCover, guessedLink)))
            .toList();
    Map<Stock, Double> costs = new LinkedHashMap<>();
    for (double link : links) {
      double cover = basis.cover(link, thinnest);
      int least = spans.stream().mapToInt(span -> span.leastLegs(link, cover)).max().orElse(2);
      for (int legs = least;
          legs == least || (legs <= least + 4 && (b - 2 * cover) / (legs - 1) >= LEAST_LEG_PITCH);
          legs++) {
        int count = legs;
        costs.put(
            new Stock(sizes(link), link, legs, cover),
            spans.stream().mapToDouble(span -> span.cost(link, count)).sum());
      }
    }
    return costs.keySet().stream().sorted(Comparator.comparing(costs::get)).toList();
  }

  private LinkChooser flattest(SpanForces forces, Fit fit) {
    List<Truss> trusses = basis.trusses();
    for (int i = trusses.size() - 1; ; i--) {
      LinkChooser links = new LinkChooser(basis, new SpanTruss(basis, forces, fit, trusses.get(i)));
      if (i == 0 || links.strutsUsed() <= 1) {
        return links;
      }
    }
  }

  /** The bars that links of one size can hold, and that any typed cover protects. */
  private List<Double> sizes(double link) {
    List<Double> all = basis.office().barSizes();
    double cover =
        Math.max(
            basis.typedCover().orElse(Double.POSITIVE_INFINITY),
            basis.leastCover(link, all.get(0), Calculation.QUIET));
    List<Double> sizes =
        all.stream()
            .filter(
                size ->
                    basis.clauses().detailing().leastLink(size) <= link + 1e-9
                        && basis.leastCover(link, size, Calculation.QUIET) <= cover + 1e-9)
            .toList();
    return sizes.isEmpty() ? all.subList(0, 1) : sizes;
  }

  /** The audit of the chosen layout; if none passes, of the one that comes nearest. */
  public Audit choose() {
    Audit best = new Attempt(demand, stocks.get(0), false).best();
    double idle = 0;
    for (Attempt attempt :
        best.shortfall() == 0 || Attempt.isHopeless(best) ? List.<Attempt>of() : others(best)) {
      Audit other = attempt.best();
      boolean better = other.shortfall() < 0.8 * best.shortfall();
      best = better ? other : best;
      idle = better ? 0 : idle + best.shortfall();
      if (best.shortfall() == 0 || idle > PATIENCE) {
        break;
      }
    }
    return best;
  }

  /** What may succeed where the cheapest failed: steeper struts, other links, and other bars. */
  private List<Attempt> others(Audit failed) {
    if (failed.failures().stream()
        .allMatch(
            failure ->
                failure.span() < 0
                    && failure.remedy() == Finding.Remedy.NONE
                    && Double.isNaN(failure.x()))) {
      return List.of();
    }
    Stock first = stocks.get(0);
    List<Attempt> others = new ArrayList<>(List.of(new Attempt(demand, first, true)));
    stocks.stream()
        .skip(1)
        .limit(MOST_STOCKS)
        .forEach(stock -> others.add(new Attempt(demand, stock, false)));
    for (int count = first.sizes().size() - 1; count > 0; count--) {
      others.add(new Attempt(demand, with(first, first.sizes().subList(0, count)), true));
    }
    for (int from = 1; from < first.sizes().size() - 1; from++) {
      others.add(
          new Attempt(
              demand, with(first, first.sizes().subList(from, first.sizes().size())), false));
    }
    return others;
  }

  private static Stock with(Stock stock, List<Double> sizes) {
    return new Stock(sizes, stock.link(), stock.legs(), stock.cover());
  }

  /** Other layouts that pass, with other sizes of bars or links, the cheapest first. */
  public List<Audit> alternatives(Reinforcement known, int most) {
    Stock first = stocks.get(0);
    List<Stock> tried = new ArrayList<>(stocks.stream().limit(MOST_STOCKS).toList());
    for (int i = 0; i < first.sizes().size(); i++) {
      tried.add(with(first, first.sizes().subList(0, i + 1)));
      tried.add(with(first, first.sizes().subList(i, first.sizes().size())));
    }
    Set<Reinforcement> seen = new HashSet<>(Set.of(known));
    return tried.stream()
        .map(stock -> new Attempt(demand, stock, false).best())
        .filter(audit -> audit.shortfall() == 0 && seen.add(audit.cage().steel()))
        .sorted(Comparator.comparingDouble(Chooser::cost))
        .limit(most)
        .toList();
  }

  private static double cost(Audit audit) {
    Reinforcement steel = audit.cage().steel();
    double links =
        new Schedule(
                audit.basis(),
                audit.cage(),
                new Reinforcement(List.of(), steel.links(), steel.flangeBars()))
            .mass();
    return 1.3 * links + steel.bars().stream().mapToDouble(FaceChooser::cost).sum();
  }
}
