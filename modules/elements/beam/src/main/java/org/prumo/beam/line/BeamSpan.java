package org.prumo.beam.line;

import java.util.List;
import java.util.Optional;
import org.prumo.analysis.api.Station;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.api.SpanKind;

/**
 * The length between two supports' axes, or from one to a free end.
 *
 * @param index from 0
 * @param shape with the whole of any flange
 * @param ell whether the flange stands out on one side only
 */
public record BeamSpan(
    int index,
    double from,
    double to,
    Shape shape,
    boolean ell,
    Optional<Bearing> start,
    Optional<Bearing> end,
    SpanKind kind) {
  private static final double MOST_IN_A_SUPPORT = 0.45;
  private static final double STUB = 0.35;

  /** One end of a span. */
  public enum Tip {
    START,
    END;

    public static final List<Tip> BOTH = List.of(START, END);

    /** The way along the line from this end into the span. */
    public int inward() {
      return this == START ? 1 : -1;
    }

    public Tip other() {
      return this == START ? END : START;
    }
  }

  public double length() {
    return to - from;
  }

  public double middle() {
    return (from + to) / 2;
  }

  public String name() {
    return "span " + (index + 1);
  }

  public boolean isCantilever() {
    return kind == SpanKind.CANTILEVER;
  }

  /** Whether it is a cantilever that is too short to anchor a bar in. */
  public boolean isStub() {
    return isCantilever() && clearLength() < STUB;
  }

  public Optional<Bearing> bearing(Tip tip) {
    return tip == Tip.START ? start : end;
  }

  public double axis(Tip tip) {
    return tip == Tip.START ? from : to;
  }

  /** The face of the support at an end, or the free end itself. */
  public double face(Tip tip) {
    Optional<Bearing> bearing = bearing(tip);
    return bearing.isPresent() ? inside(tip, bearing.get().width() / 2) : axis(tip);
  }

  /** The place at a distance from an end's axis, but short of the middle. */
  public double inside(Tip tip, double distance) {
    double most = (isCantilever() ? 2 : 1) * MOST_IN_A_SUPPORT * length();
    return axis(tip) + tip.inward() * Math.min(distance, most);
  }

  /** The station just within the span, at a place that is seen from one of its ends. */
  public static Station station(Tip tip, double x) {
    return tip == Tip.START ? Station.after(x) : Station.before(x);
  }

  public double clearLength() {
    return face(Tip.END) - face(Tip.START);
  }

  /** The end that a place is nearer to; for a cantilever, its root. */
  public Tip nearer(double x) {
    if (isCantilever()) {
      return start.isPresent() ? Tip.START : Tip.END;
    }
    return x <= middle() ? Tip.START : Tip.END;
  }
}
