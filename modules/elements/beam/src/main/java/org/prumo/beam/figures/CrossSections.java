package org.prumo.beam.figures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prumo.beam.audit.Audit;
import org.prumo.beam.model.Face;
import org.prumo.beam.model.Links;
import org.prumo.beam.steel.Placed;
import org.prumo.beam.steel.SpanCage;
import org.prumo.concrete.api.Shape;
import org.prumo.design.api.Figure;
import org.prumo.model.api.Unit;

/** The governing sections, in rows, each with its bars and links. */
final class CrossSections {
  private static final int IN_A_ROW = 7;

  private CrossSections() {}

  static Figure.Drawing draw(List<Cut> cuts) {
    double depth = cuts.stream().mapToDouble(cut -> shape(cut).h()).max().orElse(1);
    double width = cuts.stream().mapToDouble(cut -> flange(cut)).max().orElse(1);
    Canvas canvas = new Canvas(Math.max(depth, width / 2) / 14);
    double pitch =
        Math.max(
                width,
                cuts.stream()
                    .flatMap(cut -> captions(cut).stream())
                    .mapToDouble(canvas::width)
                    .max()
                    .orElse(0))
            + 3 * canvas.text();
    for (int i = 0; i < cuts.size(); i++) {
      double x = pitch * (i % IN_A_ROW);
      double top = -(depth + 13 * canvas.text()) * Math.floorDiv(i, IN_A_ROW);
      Cut cut = cuts.get(i);
      concrete(canvas, cut, x, top);
      steel(canvas, cut, x, top);
      canvas.centred(
          Figure.Layer.TEXT, x, top + canvas.text(), cut.name() + " at " + Unit.M.format(cut.x()));
      double y = top - depth - 0.4 * canvas.text();
      for (String caption : captions(cut)) {
        y -= 1.4 * canvas.text();
        canvas.centred(Figure.Layer.TEXT, x, y, caption);
      }
    }
    return canvas.drawing("Sections");
  }

  private static Shape shape(Cut cut) {
    return cut.cage().forces().shape();
  }

  /** The room that a section takes on both sides of its web's axis. */
  private static double flange(Cut cut) {
    Shape shape = shape(cut);
    return cut.cage().forces().span().ell() ? 2 * shape.bf() - shape.b() : shape.bf();
  }

  private static List<String> captions(Cut cut) {
    SpanCage cage = cut.cage();
    Shape shape = shape(cut);
    List<String> captions = new ArrayList<>();
    captions.add(
        Canvas.millimetres(shape.b())
            + "×"
            + Canvas.millimetres(shape.h())
            + ", d "
            + Canvas.millimetres(cage.d(cut.x(), cut.face()))
            + (shape.isFlanged() ? ", beff " + Canvas.millimetres(shape.bf()) : ""));
    captions.add("top " + cage.describe(cut.x(), Face.TOP));
    captions.add("bottom " + cage.describe(cut.x(), Face.BOTTOM));
    captions.add("links " + cage.links(cut.x()).map(Links::describe).orElse("none"));
    cage.sides(cut.x()).stream()
        .findFirst()
        .ifPresent(bars -> captions.add("each side " + bars.row()));
    return captions;
  }

  private static void concrete(Canvas canvas, Cut cut, double x, double top) {
    Shape shape = shape(cut);
    double half = shape.b() / 2;
    double right = flange(cut) / 2;
    double left = cut.cage().forces().span().ell() ? half : right;
    double under = top - shape.hf();
    canvas.outline(
        Figure.Layer.CONCRETE,
        x - left,
        top,
        x + right,
        top,
        x + right,
        under,
        x + half,
        under,
        x + half,
        top - shape.h(),
        x - half,
        top - shape.h(),
        x - half,
        under,
        x - left,
        under);
  }

  private static void steel(Canvas canvas, Cut cut, double x, double top) {
    SpanCage cage = cut.cage();
    double inner = cage.innerWidth() / 2;
    cage.links(cut.x())
        .ifPresent(
            links -> {
              double half = inner + links.diameter() / 2;
              double inset = shape(cut).b() / 2 - half;
              canvas.box(
                  Figure.Layer.LINKS,
                  x - half,
                  top - shape(cut).h() + inset,
                  x + half,
                  top - inset);
              for (int leg = 1; leg < links.legs() - 1; leg++) {
                double at = x - half + 2 * half * leg / (links.legs() - 1);
                canvas.line(Figure.Layer.LINKS, at, top - inset, at, top - shape(cut).h() + inset);
              }
            });
    for (Face face : Face.CHORDS) {
      cage.standing(cut.x(), face).stream()
          .collect(
              Collectors.groupingBy(bars -> bars.bars().layer(), TreeMap::new, Collectors.toList()))
          .values()
          .forEach(layer -> layer(canvas, cage, layer, x, top));
    }
    cage.sides(cut.x()).stream()
        .findFirst()
        .ifPresent(
            bars -> {
              for (double below : sideDepths(cut.span(), bars.count())) {
                canvas.disc(
                    Figure.Layer.BARS,
                    x - inner + bars.diameter() / 2,
                    top - below,
                    bars.diameter());
                canvas.disc(
                    Figure.Layer.BARS,
                    x + inner - bars.diameter() / 2,
                    top - below,
                    bars.diameter());
              }
            });
  }

  /** Evenly spaced, with the longest bars outermost. */
  private static void layer(
      Canvas canvas, SpanCage cage, List<Placed> layer, double x, double top) {
    List<Placed> each =
        layer.stream()
            .sorted(Comparator.comparingDouble(bars -> -bars.bars().length()))
            .flatMap(bars -> Collections.nCopies(bars.bars().count(), bars).stream())
            .toList();
    double half = (cage.innerWidth() - each.get(0).bars().diameter()) / 2;
    for (int i = 0; i < each.size(); i++) {
      double out =
          each.size() == 1 ? 0 : half * (1 - 2.0 * Math.floorDiv(i, 2) / (each.size() - 1));
      canvas.disc(
          Figure.Layer.BARS,
          i % 2 == 0 ? x - out : x + out,
          top - cage.depth(each.get(i)),
          each.get(i).bars().diameter());
    }
  }

  /** How far below the top some side bars lie, evenly between the corner bars. */
  static List<Double> sideDepths(Audit.Audited span, int count) {
    double corner = span.truss().fit().cornerBar();
    double pitch = (span.cage().forces().shape().h() - 2 * corner) / (count + 1);
    return IntStream.rangeClosed(1, count).mapToObj(i -> corner + i * pitch).toList();
  }
}
