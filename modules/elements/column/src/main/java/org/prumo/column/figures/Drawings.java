package org.prumo.column.figures;

import static org.prumo.model.api.Unit.CM;
import static org.prumo.model.api.Unit.MM;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prumo.column.audit.Audited;
import org.prumo.column.audit.Basis;
import org.prumo.column.steel.Layout;
import org.prumo.column.steel.Limb;
import org.prumo.concrete.api.Outline;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.design.api.Figure;
import org.prumo.design.api.Status;
import org.prumo.model.api.Quantity;

/** Sections and elevations, to scale. */
final class Drawings {
  private Drawings() {}

  private static Figure.Polyline line(Figure.Layer layer, boolean closed, double... places) {
    return new Figure.Polyline(
        layer,
        IntStream.range(0, places.length / 2)
            .mapToObj(i -> new Figure.Point(places[2 * i], places[2 * i + 1]))
            .toList(),
        closed);
  }

  private static Figure.Polyline box(
      Figure.Layer layer, double left, double bottom, double right, double top) {
    return line(layer, true, left, bottom, right, bottom, right, top, left, top);
  }

  /** With y to the right and z up; a wall lies on its side, with z to the right. */
  static Figure.Drawing section(String title, Audited lift) {
    Basis basis = lift.demand().basis();
    Layout layout = lift.fitted().layout();
    boolean wall = basis.body().wall();
    Function<Outline.Corner, Figure.Point> place =
        at -> wall ? new Figure.Point(at.z(), -at.y()) : new Figure.Point(at.y(), at.z());
    List<Figure.Shape> shapes = new ArrayList<>();
    List<Figure.Point> outline = basis.outline().corners().stream().map(place).toList();
    shapes.add(new Figure.Polyline(Figure.Layer.CONCRETE, outline, true));
    ties(lift)
        .forEach(
            tie ->
                shapes.add(
                    new Figure.Polyline(
                        Figure.Layer.LINKS, tie.stream().map(place).toList(), tie.size() > 2)));
    layout
        .bars()
        .forEach(
            bar ->
                shapes.add(
                    new Figure.Disc(
                        Figure.Layer.BARS,
                        place.apply(new Outline.Corner(bar.y(), bar.z())),
                        bar.diameter() / 2)));
    double text = basis.body().breadth() / (wall ? 36 : 16);
    double bottom = outline.stream().mapToDouble(Figure.Point::y).min().orElse(0);
    String size =
        basis.form() == ColumnRules.Form.CIRCLE
            ? "Ø " + CM.format(basis.body().breadth())
            : Quantity.figures(CM.express(basis.outline().width()))
                + " × "
                + CM.format(basis.outline().depth());
    List<String> notes =
        List.of(
            size + (wall ? "" : ", b across") + ", cover " + MM.format(layout.cover()),
            lift.fitted().describe(),
            (wall ? "Horizontal " : "Ties ") + lift.ties());
    for (int i = 0; i < notes.size(); i++) {
      shapes.add(
          new Figure.Label(
              Figure.Layer.TEXT,
              new Figure.Point(0, bottom - (2 + 1.5 * i) * text),
              notes.get(i),
              text,
              0.5));
    }
    return new Figure.Drawing(title, shapes);
  }

  private static List<List<Outline.Corner>> ties(Audited lift) {
    Basis basis = lift.demand().basis();
    Layout layout = lift.fitted().layout();
    double round = (lift.fitted().bars().diameter() + lift.ties().diameter()) / 2;
    List<List<Outline.Corner>> ties = new ArrayList<>();
    if (layout.hoops().isEmpty()) {
      ties.add(Outline.circle(basis.body().breadth() - 2 * (layout.edge() - round)).corners());
    }
    Stream.concat(
            layout.hoops().stream(),
            basis.body().wall()
                ? Stream.of(basis.limbs().get(0).inset(layout.edge()))
                : Stream.empty())
        .map(hoop -> hoop.inset(-round))
        .forEach(
            hoop ->
                ties.add(
                    List.of(
                        new Outline.Corner(hoop.left(), hoop.bottom()),
                            new Outline.Corner(hoop.right(), hoop.bottom()),
                        new Outline.Corner(hoop.right(), hoop.top()),
                            new Outline.Corner(hoop.left(), hoop.top()))));
    for (Layout.CrossTie cross : layout.crossTies()) {
      double side = cross.isAlongZ() ? round : -round;
      ties.add(
          List.of(
              new Outline.Corner(cross.from().y() + side, cross.from().z() - side),
              new Outline.Corner(cross.to().y() + round, cross.to().z() + round)));
    }
    return ties;
  }

  /**
   * The lifts of one member, seen along y, with the height of the first one's foot in its stack.
   */
  static Figure.Drawing elevation(String title, List<Audited> lifts, List<Run> runs, double foot) {
    List<Figure.Shape> shapes = new ArrayList<>();
    double widest =
        lifts.stream().mapToDouble(lift -> lift.demand().basis().outline().depth()).max().orElse(0);
    double text = Math.max(0.1, widest / 30);
    double level = 0;
    for (Audited lift : lifts) {
      Limb web = lift.demand().basis().limbs().get(0);
      double head = level + lift.lift().length();
      Figure.Layer concrete =
          lift.status() == Status.FAIL ? Figure.Layer.FAILURE : Figure.Layer.CONCRETE;
      shapes.add(box(concrete, web.bottom(), level, web.top(), head));
      double half = lift.lift().headDepth() / 2;
      if (half > 0) {
        shapes.add(
            box(
                Figure.Layer.SUPPORT,
                web.bottom() - 0.3,
                head - half,
                web.top() + 0.3,
                head + half));
      }
      double cover = lift.fitted().layout().cover();
      for (double tie : Schedule.levels(lift)) {
        shapes.add(
            line(
                Figure.Layer.LINKS,
                false,
                web.bottom() + cover,
                level + tie,
                web.top() - cover,
                level + tie));
      }
      List<String> notes =
          List.of(
              "Lift " + lift.lift().number() + ": " + lift.fitted().describe(),
              lift.ties().toString(),
              "Lap " + MM.format(lift.lap()));
      for (int i = 0; i < notes.size(); i++) {
        shapes.add(
            new Figure.Label(
                Figure.Layer.TEXT,
                new Figure.Point(widest / 2 + 0.5, (level + head) / 2 + (1 - 1.5 * i) * text),
                notes.get(i),
                text,
                0));
      }
      level = head;
    }
    for (Run run : runs) {
      if (lifts.stream().anyMatch(lift -> lift.lift().equals(run.owner().lift()))) {
        bars(run, foot, shapes);
      }
    }
    return new Figure.Drawing(title, shapes);
  }

  /** Bars that lap with those above are cranked inward, and those that end are bent inward. */
  private static void bars(Run run, double foot, List<Figure.Shape> shapes) {
    double bar = run.owner().fitted().bars().diameter();
    double from = run.from() - foot;
    double to = run.to() - foot;
    double crank = Math.min(to, from + run.owner().lift().length());
    for (double z :
        run.owner().fitted().layout().bars().stream()
            .mapToDouble(each -> Math.rint(each.z() * 1e4) / 1e4)
            .distinct()
            .toArray()) {
      double inward = z > 0 ? -1 : 1;
      double beside = z + inward * 1.5 * bar;
      if (run.starters()) {
        shapes.add(line(Figure.Layer.BARS, false, beside, from, beside, to));
      } else if (run.hook() > 0) {
        shapes.add(line(Figure.Layer.BARS, false, z, from, z, to, z + inward * run.hook(), to));
      } else {
        shapes.add(
            line(
                Figure.Layer.BARS,
                false,
                z,
                from,
                z,
                Math.max(from, crank - 15 * bar),
                beside,
                crank,
                beside,
                to));
      }
    }
  }
}
