package org.prumo.column.choose;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prumo.column.audit.Basis;
import org.prumo.column.audit.Fitted;
import org.prumo.column.audit.Splice;
import org.prumo.column.model.Cage;
import org.prumo.concrete.api.BarRow;
import org.prumo.concrete.spi.ColumnDetailingRules;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.design.api.Calculation;

/** The cages that may go in a section at all, whatever its forces, the lightest first. */
final class Stock {
  private static final double WIDEST = 0.3;
  private static final double ROOM_TO_POUR = 0.04;
  private static final double LIGHTEST_IN_A_WALL = 0.008;
  private static final double STOUT = 0.25;
  private static final double LIGHTEST_IN_A_STOUT_COLUMN = 0.012;
  private static final List<Double> PITCHES =
      List.of(WIDEST, 0.25, 0.2, 0.17, 0.15, 0.125, 0.1, 0.085);
  private static final List<Double> WEB_SPACINGS = List.of(WIDEST, 0.25, 0.2, 0.15, 0.1);
  private static final List<Integer> PAIRS = List.of(2, 3, 4, 6, 8);

  /** Each rung of a wall's ladders has this much more steel than the one before. */
  private static final double RUNG = 1.25;

  private final Basis basis;
  private final ColumnDetailingRules rules;
  private final List<Fitted> all;

  Stock(Basis basis) {
    this.basis = basis;
    rules = basis.clauses().cage();
    all =
        (basis.body().wall() ? walls() : sizes().stream().flatMap(this::columns))
            .distinct()
            .filter(this::hasRoom)
            .flatMap(
                bars ->
                    ties()
                        .map(tie -> held(bars, tie))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .stream())
            .filter(this::isAllowed)
            .sorted(Comparator.comparingDouble(fitted -> fitted.measured().steel()))
            .toList();
  }

  List<Fitted> all() {
    return all;
  }

  /** The sparest cage, allowed or not, to show why nothing suits. */
  Optional<Fitted> last() {
    double bar = basis.office().barSizes().get(0);
    Cage.Bars bars =
        basis.body().wall()
            ? new Cage.Curtains(bar, 2, bar, WEB_SPACINGS.get(2))
            : basis.form() == ColumnRules.Form.CIRCLE
                ? new Cage.Ring(bar, 6)
                : new Cage.Grid(bar, 2, 2);
    return basis.fit(bars, basis.office().linkSizes().get(0), 0);
  }

  private List<Double> sizes() {
    List<Double> all = basis.office().barSizes();
    boolean stout = !basis.body().wall() && basis.body().thickness() > STOUT;
    double handy = stout ? Math.min(LIGHTEST_IN_A_STOUT_COLUMN, all.get(all.size() - 1)) : 0;
    return all.stream()
        .filter(bar -> bar >= handy - 1e-9)
        .filter(
            bar ->
                bar >= rules.leastBar(basis.body()) - 1e-9
                    && bar <= rules.largestBar(basis.body()) + 1e-9)
        .toList();
  }

  private Stream<Cage.Bars> columns(double bar) {
    double edge =
        basis
            .fit(new Cage.Grid(bar, 2, 2), basis.office().linkSizes().get(0), 0)
            .map(fitted -> fitted.layout().edge())
            .orElse(0.045);
    double width = basis.outline().width() - 2 * edge;
    double depth = basis.outline().depth() - 2 * edge;
    if (basis.form() == ColumnRules.Form.CIRCLE) {
      return IntStream.rangeClosed(3, (int) (Math.PI * width / 0.14))
          .mapToObj(half -> new Cage.Ring(bar, 2 * half));
    }
    return PITCHES.stream()
        .map(pitch -> new Cage.Grid(bar, count(width, pitch), count(depth, pitch)));
  }

  private static int count(double span, double pitch) {
    return Math.max(2, (int) Math.ceil(span / pitch - 1e-6) + 1);
  }

  private Stream<Cage.Bars> walls() {
    List<Cage.Curtains> webs =
        ladder(
            sizes().stream()
                .flatMap(
                    bar ->
                        WEB_SPACINGS.stream()
                            .map(spacing -> new Cage.Curtains(bar, 2, bar, spacing)))
                .filter(
                    web -> web.webSpacing() <= rules.barSpacing(basis.body(), Calculation.QUIET))
                .filter(web -> web.web() < 0.011 || web.webSpacing() <= 0.2),
            web -> BarRow.area(web.web()) / web.webSpacing());
    List<Cage.Curtains> ends =
        ladder(
            sizes().stream()
                .flatMap(
                    bar -> PAIRS.stream().map(pairs -> new Cage.Curtains(bar, pairs, bar, WIDEST)))
                .filter(end -> end.pairs() <= 4 || end.diameter() > 0.015)
                .filter(
                    end ->
                        basis
                            .fit(end, basis.office().linkSizes().get(0), 0)
                            .filter(this::isLight)
                            .isPresent()),
            end -> end.pairs() * BarRow.area(end.diameter()));
    return webs.stream()
        .flatMap(
            web ->
                ends.stream()
                    .filter(end -> end.diameter() >= web.web())
                    .map(
                        end ->
                            new Cage.Curtains(
                                end.diameter(), end.pairs(), web.web(), web.webSpacing())));
  }

  private static List<Cage.Curtains> ladder(
      Stream<Cage.Curtains> options, ToDoubleFunction<Cage.Curtains> steel) {
    List<Cage.Curtains> rising = options.sorted(Comparator.comparingDouble(steel)).toList();
    List<Cage.Curtains> rungs = new ArrayList<>();
    for (int i = 0; i < rising.size(); i++) {
      if (rungs.isEmpty()
          || i == rising.size() - 1
          || steel.applyAsDouble(rising.get(i))
              >= RUNG * steel.applyAsDouble(rungs.get(rungs.size() - 1)) - 1e-12) {
        rungs.add(rising.get(i));
      }
    }
    return rungs;
  }

  /** Bars with each size of tie that may hold them: first the fewest cross-ties, then all. */
  List<Fitted> tied(Cage.Bars bars) {
    List<Fitted> options =
        new ArrayList<>(ties().map(tie -> held(bars, tie)).flatMap(Optional::stream).toList());
    if (bars instanceof Cage.Grid) {
      options.addAll(
          options.stream().flatMap(option -> basis.fit(bars, option.tie(), 1).stream()).toList());
    }
    return options;
  }

  private Stream<Double> ties() {
    List<Double> all = basis.office().linkSizes();
    double lightest =
        basis.body().wall() ? Math.min(LIGHTEST_IN_A_WALL, all.get(all.size() - 1)) : 0;
    return all.stream().filter(tie -> tie >= lightest - 1e-9);
  }

  /** With the fewest cross-ties that hold them, if this tie may. */
  private Optional<Fitted> held(Cage.Bars bars, double tie) {
    if (!basis.body().wall() && tie < rules.leastTie(bars.diameter()) - 1e-9) {
      return Optional.empty();
    }
    for (int every : List.of(0, 3, 2, 1)) {
      Optional<Fitted> fitted = basis.fit(bars, tie, every).filter(this::isHeld);
      if (fitted.isPresent()) {
        return fitted;
      }
    }
    return Optional.empty();
  }

  /** A quick refusal of a rectangle's bars, before they are placed. */
  private boolean hasRoom(Cage.Bars bars) {
    return !(bars instanceof Cage.Grid grid)
        || basis.form() != ColumnRules.Form.RECTANGLE
        || 2 * (grid.alongB() + grid.alongH() - 2) * BarRow.area(grid.diameter())
            <= rules.mostSteel(basis.body(), false, Calculation.QUIET);
  }

  private boolean isHeld(Fitted fitted) {
    return (!fitted.isTied() || fitted.tie() >= rules.leastTie(fitted.bars().diameter()) - 1e-9)
        && (!fitted.isTiedThroughout()
            || (fitted.measured().reach() <= rules.reach(fitted.thinnest(), fitted.tie())
                && fitted.measured().loose() <= rules.mostLoose()));
  }

  /** Every bar is lapped at the floor, so a cage may have half the steel that a lap may. */
  private boolean isLight(Fitted fitted) {
    double most =
        Math.min(
            rules.mostSteel(basis.body(), false, Calculation.QUIET),
            rules.mostSteel(basis.body(), true, Calculation.QUIET) / 2);
    return fitted.densest() * basis.body().area() <= most;
  }

  private boolean isAllowed(Fitted fitted) {
    double bar = fitted.bars().diameter();
    return isLight(fitted)
        && fitted.measured().gap() >= Math.max(ROOM_TO_POUR, basis.leastGap(bar, Calculation.QUIET))
        && fitted.measured().spacing() <= rules.barSpacing(basis.body(), Calculation.QUIET)
        && !Double.isNaN(new Splice(fitted, fitted, true, true, 1).needed(Calculation.QUIET));
  }
}
