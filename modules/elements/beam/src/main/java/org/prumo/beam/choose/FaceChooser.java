package org.prumo.beam.choose;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.line.BeamSpan;
import org.prumo.beam.line.Run;
import org.prumo.beam.model.Bars;
import org.prumo.beam.model.Face;
import org.prumo.concrete.api.BarRow;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Unit;

/**
 * Chooses the bars of one face of a run: a bar along each leg of the links from end to end, and
 * shorter ones wherever those are not enough.
 */
final class FaceChooser {
  /** What a steel fixer's time is worth, in kilograms of steel. */
  private static final double EACH_BAR = Unit.KG.of(1.5);

  private static final double EACH_MARK = Unit.KG.of(2);
  private static final double EACH_SIZE = Unit.KG.of(5);

  /** The cost of leaving a square metre of steel out, which outweighs all else. */
  private static final double UNMET = Unit.KG.of(1e9);

  /** Bars that come closer than this end to end are made one. */
  private static final double JOINED = 0.5;

  private final Basis basis;
  private final Run run;
  private final Face face;
  private final Stock stock;
  private final List<Need> needs;
  private final Map<List<Double>, Cutter> cutters = new HashMap<>();

  /** Some bars, and what they cost with the needs that they leave unmet. */
  private record Offer(List<Bars> bars, double cost) {}

  FaceChooser(Basis basis, Run run, Face face, Stock stock, List<Need> needs) {
    this.basis = basis;
    this.run = run;
    this.face = face;
    this.stock = stock;
    this.needs = needs;
  }

  /** The cheapest bars, favouring sizes that the beam has already. */
  List<Bars> choose(Set<Double> used) {
    Offer best = new Offer(List.of(), Double.POSITIVE_INFINITY);
    for (double size : stock.sizes()) {
      BarRow base = new BarRow(baseCount(size), size);
      double length = run.end().concrete() - run.start().concrete();
      boolean fits = BarRow.width(List.of(base), gap(size)) <= width(0, needs.size() - 1);
      if ((fits || best.bars().isEmpty()) && base.mass(length) < best.cost()) {
        Offer offer = withBase(base, used);
        best = offer.cost() < best.cost() || best.bars().isEmpty() ? offer : best;
      }
    }
    return best.bars();
  }

  /** The same bars, lapped where they are longer than the stock. */
  List<Bars> spliced(List<Bars> all) {
    return new Splicer(basis, needs).spliced(all, bars -> cutter(bars).bond());
  }

  private int baseCount(double size) {
    double widest =
        basis
            .clauses()
            .service()
            .barSpacing(basis.grades(), stock.cover() + stock.link(), Calculation.QUIET);
    double width =
        run.spans().stream()
            .mapToDouble(span -> stock.innerWidth(span.shape().b()))
            .max()
            .orElse(0);
    return Math.max(
        stock.legs(), 1 + (int) Math.ceil((width - size) / Math.min(Math.max(widest, 0.05), 0.35)));
  }

  private double gap(double size) {
    return basis.clauses().detailing().gapAcross(basis.grades(), size, Calculation.QUIET);
  }

  private double width(int first, int last) {
    double b = Double.POSITIVE_INFINITY;
    for (BeamSpan span : run.spans()) {
      if (span.to() >= needs.get(first).x() - 1 && span.from() <= needs.get(last).x() + 1) {
        b = Math.min(b, span.shape().b());
      }
    }
    return stock.innerWidth(b) + 1e-9;
  }

  private Cutter cutter(Bars bars) {
    return cutter(bars.diameter(), bars.layer(), bars.diameter());
  }

  /** For bars that lie on layers of a size. */
  private Cutter cutter(double size, int layer, double below) {
    return cutters.computeIfAbsent(
        List.of(size, (double) layer, layer == 1 ? 0 : below),
        key -> {
          double pitch =
              below
                  + basis
                      .clauses()
                      .detailing()
                      .gapBetweenLayers(basis.grades(), below, Calculation.QUIET);
          return new Cutter(
              basis,
              run,
              face,
              layer,
              size,
              stock.cover(),
              stock.link(),
              stock.inset(size) + (layer - 1) * pitch);
        });
  }

  private Offer withBase(BarRow base, Set<Double> used) {
    Cutter cutter = cutter(base.diameter(), 1, 0);
    List<Need> left = new ArrayList<>(needs);
    left.replaceAll(
        need ->
            need.with(
                need.anchored() * deeper(need, cutter.inset() - stock.assumedInset()),
                need.present()));
    List<Need> whole = List.copyOf(left);
    List<Bars> bars =
        new ArrayList<>(List.of(cutter.cut(base.count(), left, 0, left.size() - 1, true)));
    double cost = cost(bars.get(0)) + (used.contains(base.diameter()) ? 0 : EACH_SIZE);
    List<int[]> humps = humps(left, 0, left.size() - 1, 3 * JOINED);
    for (int[] hump : humps) {
      Offer best = new Offer(List.of(), Double.POSITIVE_INFINITY);
      for (double size : stock.sizes()) {
        if (goesWith(base.diameter(), size)) {
          Offer offer = extras(base, size, whole.subList(hump[0], hump[1] + 1), left, hump);
          double price =
              offer.cost()
                  + (size == base.diameter() ? 0 : EACH_SIZE / (used.contains(size) ? 4 : 2));
          best = price < best.cost() ? new Offer(offer.bars(), price) : best;
        }
      }
      bars.addAll(best.bars());
      cost += best.cost();
    }
    return new Offer(bars, cost);
  }

  /** Bars side by side are near in size, though top corner bars may be mere hangers. */
  private boolean goesWith(double base, double size) {
    return size >= base / 1.3 && size <= base * (face == Face.TOP ? 2.01 : 1.35);
  }

  private static double deeper(Need need, double lost) {
    return 1 / Math.max(0.5, 1 - lost * need.growth());
  }

  /**
   * The stretches of needs that are not met, as first and last indices. Those near each other are
   * one.
   */
  private static List<int[]> humps(List<Need> left, int first, int last, double apart) {
    List<int[]> humps = new ArrayList<>();
    int[] open = {-1, -1};
    for (int i = first; i <= last; i++) {
      if (left.get(i).isMet()) {
        continue;
      }
      if (open[0] < 0 || (i > open[1] + 1 && left.get(i).x() - left.get(open[1]).x() > apart)) {
        open = new int[] {i, i};
        humps.add(open);
      }
      open[1] = i;
    }
    return humps;
  }

  /** The fewest bars of one size that meet a hump at the depth which they then have. */
  private Offer extras(BarRow base, double size, List<Need> whole, List<Need> left, int[] hump) {
    double width = width(hump[0], hump[1]);
    double largest = Math.max(size, base.diameter());
    double gap = gap(largest);
    int beside = BarRow.filling(width - BarRow.width(List.of(base), gap) - gap, size, gap).count();
    int inLayer = BarRow.filling(width, size, gap).count();
    int layers = 1;
    while (layers < basis.office().layers()
        && cutter(size, layers + 1, largest).inset() < 0.35 * run.h()) {
      layers++;
    }
    int most = beside + inLayer * (layers - 1);
    List<Need> own = new ArrayList<>(left);
    Cutter outer = cutter(size, 1, 0);
    List<Integer> counts = List.of();
    int count = Math.min(1, most);
    for (int round = 0; round < 20; round++) {
      counts = layers(count, beside, inLayer);
      double lost = centroid(base, size, counts) - stock.inset(base.diameter());
      int wanted = 0;
      for (int i = hump[0]; i <= hump[1]; i++) {
        Need plain = whole.get(i - hump[0]);
        Need need = left.get(i);
        need =
            need.with(
                need.anchored() + plain.anchored() * (deeper(plain, Math.max(0, lost)) - 1),
                need.present());
        own.set(i, need);
        double share = outer.attainable(need.x());
        double area = Math.max(share > 0 ? need.anchored() / share : 0, need.present());
        wanted = Math.max(wanted, (int) Math.ceil(area / BarRow.area(size) - 1e-6));
      }
      if (Math.min(wanted, most) <= count) {
        break;
      }
      count = Math.min(wanted, most);
    }
    return cut(size, largest, counts, own, hump);
  }

  /** How many of some bars go in each layer. No upper layer has one bar alone, where two fit. */
  private static List<Integer> layers(int count, int beside, int inLayer) {
    List<Integer> counts = new ArrayList<>(List.of(Math.min(count, beside)));
    for (int rest = count - beside; rest > 0; rest -= inLayer) {
      counts.add(Math.min(rest, inLayer));
    }
    int last = counts.size() - 1;
    if (last > 0 && counts.get(last) == 1 && inLayer > 1) {
      counts.set(last, 2);
      counts.set(
          last - 1, counts.get(last - 1) - (counts.get(last - 1) > (last == 1 ? 0 : 2) ? 1 : 0));
    }
    return counts;
  }

  private double centroid(BarRow base, double size, List<Integer> counts) {
    double area = base.area();
    double moment = area * stock.inset(base.diameter());
    for (int layer = 1; layer <= counts.size(); layer++) {
      double own = counts.get(layer - 1) * BarRow.area(size);
      area += own;
      moment += own * cutter(size, layer, Math.max(size, base.diameter())).inset();
    }
    return moment / area;
  }

  /** Cuts each layer, in two lengths if it has many bars, to what the ones before leave unmet. */
  private Offer cut(
      double size, double largest, List<Integer> counts, List<Need> left, int[] hump) {
    List<Bars> bars = new ArrayList<>();
    for (int layer = 1; layer <= counts.size(); layer++) {
      int count = counts.get(layer - 1);
      int longer = count >= (layer == 1 ? 3 : 5) ? 2 * Math.max(1, count / 4) : count;
      for (int group : new int[] {longer, count - longer}) {
        List<int[]> parts = group == 0 ? List.of() : humps(left, hump[0], hump[1], 3 * JOINED);
        for (int[] part : parts) {
          join(bars, cutter(size, layer, largest).cut(group, left, part[0], part[1], false));
        }
      }
    }
    double cost = 0;
    for (Bars group : bars) {
      cost += cost(group);
    }
    for (int i = hump[0]; i <= hump[1]; i++) {
      cost += UNMET * Math.max(0, Math.max(left.get(i).anchored(), left.get(i).present()) - 1e-8);
    }
    double offset =
        centroid(new BarRow(stock.legs(), largest), size, counts) - stock.inset(largest);
    return new Offer(
        bars,
        offset > basis.clauses().detailing().centroidOffset(run.h(), Calculation.QUIET)
            ? 1.5 * cost
            : cost);
  }

  /**
   * Adds bars, as more of a group that is nearly as long, or as the length of one that they nearly
   * meet.
   */
  private static void join(List<Bars> all, Bars bars) {
    for (int i = 0; i < all.size(); i++) {
      Bars known = all.get(i);
      if (known.layer() != bars.layer()) {
        continue;
      }
      boolean alike =
          Math.abs(known.from() - bars.from()) + Math.abs(known.to() - bars.to()) < 2 * JOINED;
      boolean inLine =
          known.count() == bars.count()
              && bars.from() > known.from()
              && bars.to() > known.to()
              && bars.from() < known.to() + JOINED;
      if (alike || inLine) {
        Bars first =
            bars.from() < known.from()
                    || (bars.from() == known.from() && bars.startLeg() > known.startLeg())
                ? bars
                : known;
        Bars last =
            bars.to() > known.to() || (bars.to() == known.to() && bars.endLeg() > known.endLeg())
                ? bars
                : known;
        all.set(
            i,
            known
                .counting(alike ? known.count() + bars.count() : known.count())
                .starting(first.from(), first.startLeg())
                .ending(last.to(), last.endLeg()));
        return;
      }
    }
    all.add(bars);
  }

  /**
   * The steel of some bars, and the time that they take. Bars above the first layer take longer.
   */
  static double cost(Bars bars) {
    return bars.row().mass(bars.length())
        + EACH_MARK
        + EACH_BAR * bars.count() * (1 + bars.layer()) / 2 * Math.max(1, bars.length() / 5);
  }
}
