package org.prumo.beam.choose;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.prumo.beam.audit.Audit;
import org.prumo.beam.audit.Finding;
import org.prumo.beam.forces.Basis;
import org.prumo.beam.forces.Demand;
import org.prumo.beam.forces.Fit;
import org.prumo.beam.forces.SpanForces;
import org.prumo.beam.forces.SpanTruss;
import org.prumo.beam.line.Run;
import org.prumo.beam.model.Bars;
import org.prumo.beam.model.Face;
import org.prumo.beam.model.Links;
import org.prumo.beam.model.Reinforcement;
import org.prumo.beam.steel.Cage;
import org.prumo.beam.steel.CloseLinks;
import org.prumo.beam.steel.Placed;
import org.prumo.beam.steel.SpanCage;
import org.prumo.concrete.api.Truss;
import org.prumo.design.api.Calculation;
import org.prumo.model.api.Unit;

/** Lays out a line from one stock, and adds steel wherever the audit finds too little. */
final class Attempt {
  private static final int MOST_ROUNDS = 10;

  /** The rounds in a row that may bring nothing. */
  private static final int MOST_IDLE = 3;

  /** How much better a failing layout must be to be worth its extra steel. */
  private static final double BETTER = 0.8;

  private final Demand demand;
  private final Basis basis;
  private final boolean steep;
  private final Margins margins = new Margins();
  private final List<Fit> fits;
  private final List<SpanNeeds> needs = new ArrayList<>();
  private Stock stock;

  /** With the steepest struts that its links allow, if they must be; that eases the anchorage. */
  Attempt(Demand demand, Stock stock, boolean steep) {
    this.demand = demand;
    this.stock = stock;
    this.steep = steep;
    basis = demand.basis();
    fits =
        new ArrayList<>(
            demand.spans().stream()
                .map(forces -> guess(forces, stock.cover(), stock.link()))
                .toList());
  }

  /** The depths that a span's bars are likely to have. */
  static Fit guess(SpanForces forces, double cover, double link) {
    return new Fit(
        Math.max(forces.shape().h() / 2, forces.shape().h() - cover - link - 0.02),
        cover + link + 0.01,
        cover + link / 2);
  }

  /** The audit of the first layout that passes, or else of the one that comes nearest. */
  Audit best() {
    Audit best = Audit.of(demand, layOut());
    Audit last = best;
    int idle = 0;
    for (int round = 1;
        round < MOST_ROUNDS && idle < MOST_IDLE && last.shortfall() > 0 && learn(last);
        round++) {
      last = Audit.of(demand, layOut());
      boolean better = last.shortfall() < BETTER * best.shortfall();
      best = better ? last : best;
      idle = better ? 0 : idle + (isHopeless(last) ? MOST_IDLE : 1);
    }
    return best;
  }

  /** Whether a layout fails by so much that no other bars could help. */
  static boolean isHopeless(Audit audit) {
    for (Finding failure : audit.failures()) {
      double most =
          switch (failure.remedy()) {
            case SECTION -> 1.1;
            case COMPRESSION, STIFFER -> 1.4;
            default -> Double.POSITIVE_INFINITY;
          };
      if (failure.plain().utilisation() > most) {
        return true;
      }
    }
    return false;
  }

  private Reinforcement layOut() {
    List<Truss> trusses = new ArrayList<>();
    needs.clear();
    for (SpanForces forces : demand.spans()) {
      SpanTruss truss = truss(forces);
      trusses.add(truss.truss());
      needs.add(new SpanNeeds(basis, truss, stock.assumedInset(), margins));
    }
    List<Bars> bars = mainBars();
    double cover =
        basis.cover(stock.link(), bars.stream().mapToDouble(Bars::diameter).max().orElse(0));
    for (int round = 0; round < 3 && cover > stock.cover() + 1e-9; round++) {
      stock = new Stock(stock.sizes(), stock.link(), stock.legs(), cover);
      for (SpanForces forces : demand.spans()) {
        int index = forces.span().index();
        needs.set(
            index,
            new SpanNeeds(
                basis,
                new SpanTruss(basis, forces, fits.get(index), trusses.get(index)),
                stock.assumedInset(),
                margins));
      }
      bars = mainBars();
      cover = basis.cover(stock.link(), bars.stream().mapToDouble(Bars::diameter).max().orElse(0));
    }
    Links any = new Links(stock.link(), stock.legs(), 0.1, 0, basis.line().chain().length());
    Cage cage = new Cage(basis, new Reinforcement(bars, List.of(any), List.of()));
    Reinforcement steel = new Reinforcement(bars, List.of(), List.of());
    for (SpanForces forces : demand.spans()) {
      SpanCage own = cage.in(forces);
      SpanTruss truss = new SpanTruss(basis, forces, own.fit(), trusses.get(forces.span().index()));
      WebChooser web = new WebChooser(basis, truss, stock);
      CloseLinks close = new CloseLinks(basis, own, truss);
      List<Links> links =
          new LinkChooser(basis, truss)
              .zones(
                  stock.link(),
                  stock.legs(),
                  x -> Math.min(holding(own, x), close.spacing(x, stock.link(), stock.legs())));
      steel = steel.plus(new Reinforcement(web.sideBars(), links, web.flangeBars()));
    }
    return steel;
  }

  private List<Bars> mainBars() {
    List<Bars> bars = new ArrayList<>();
    for (Face face : Face.CHORDS) {
      for (Run run : basis.line().runs(face)) {
        List<Need> along = new ArrayList<>();
        run.spans().forEach(span -> along.addAll(needs.get(span.index()).of(face)));
        Set<Double> used = bars.stream().map(Bars::diameter).collect(Collectors.toSet());
        FaceChooser chooser = new FaceChooser(basis, run, face, stock, along);
        bars.addAll(
            chooser.spliced(
                new OpenEnds(basis, stock, needs).anchored(chooser.choose(used), run, face)));
      }
    }
    return bars;
  }

  /** The truss whose links, and the length that its shift adds to the bars, cost least. */
  private SpanTruss truss(SpanForces forces) {
    Fit fit = fits.get(forces.span().index());
    double moments =
        Math.max(0, forces.peak(Face.BOTTOM).moment(Face.BOTTOM))
            + Math.max(0, forces.peak(Face.TOP).moment(Face.TOP));
    SpanTruss best = null;
    double least = Double.POSITIVE_INFINITY;
    for (Truss angle : basis.trusses()) {
      LinkChooser links = new LinkChooser(basis, new SpanTruss(basis, forces, fit, angle));
      double longer =
          links.truss().shift(Calculation.QUIET)
              * moments
              / (links.truss().arm() * basis.tieStress())
              * Unit.KG_PER_M3.of(7850);
      double used = links.strutsUsed();
      double cost =
          links.cost(stock.link(), stock.legs())
              + (steep ? 50 : 1.5) * longer
              + (used > 1 ? Unit.KG.of(1e9) * used : 0);
      if (best == null || cost < least) {
        best = links.truss();
        least = cost;
      } else if (angle.cotTheta() > 1.5 && cost > 1.02 * least && least < Unit.KG.of(1000)) {
        break;
      }
    }
    return Objects.requireNonNull(best);
  }

  /**
   * The greatest spacing of links that holds the bars which are counted on in compression at a
   * place.
   */
  private double holding(SpanCage cage, double x) {
    double spacing = Double.POSITIVE_INFINITY;
    for (Face face : Face.CHORDS) {
      if (needs.get(cage.forces().span().index()).isCompressed(face, x)) {
        for (Placed bars : cage.standing(x, face)) {
          spacing =
              Math.min(
                  spacing,
                  basis
                      .clauses()
                      .detailing()
                      .restraintSpacing(
                          cage.forces().shape(),
                          basis.grades(),
                          bars.bars().diameter(),
                          stock.link(),
                          Calculation.QUIET));
        }
      }
    }
    return spacing;
  }

  /** Takes in what failed, and says whether another layout could differ. */
  private boolean learn(Audit audit) {
    boolean changed = false;
    for (Finding failure : audit.failures()) {
      if (failure.span() >= 0) {
        changed |=
            new Repair(
                    margins,
                    audit.spans().get(failure.span()).cage(),
                    needs.get(failure.span()),
                    failure)
                .make();
      }
    }
    for (Audit.Audited span : audit.spans()) {
      int index = span.cage().forces().span().index();
      Fit found = span.truss().fit();
      Fit taken = fits.get(index);
      if (found.d() < taken.d() - 1e-6 || found.cornerBar() > taken.cornerBar() + 1e-6) {
        fits.set(
            index,
            new Fit(
                Math.min(found.d(), taken.d()),
                Math.max(found.cornerBar(), taken.cornerBar()),
                found.link()));
        changed = true;
      }
    }
    return changed;
  }
}
