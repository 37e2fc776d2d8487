package org.prumo.concrete.api;

import static org.prumo.model.api.Unit.M;

import org.prumo.design.api.Calculation;

/**
 * The concrete of a section: a web b wide and h deep overall, with a flange bf wide overall and hf
 * thick. A rectangle has bf = b.
 */
public record Shape(double b, double h, double bf, double hf, boolean flangeOnTop) {
  public static Shape rectangle(double b, double h) {
    return new Shape(b, h, b, 0, true);
  }

  /** A T or an L, with its flange on top. */
  public static Shape tee(double b, double h, double bf, double hf) {
    return new Shape(b, h, bf, hf, true);
  }

  /** The same, upside down, as a hogging moment sees it. */
  public Shape flipped() {
    return new Shape(b, h, bf, hf, !flangeOnTop);
  }

  /** This with the face that a moment compresses on top; sagging is positive. */
  public Shape under(double moment) {
    return moment < 0 ? flipped() : this;
  }

  /** Names its sizes in a calculation. */
  public void show(Calculation calc) {
    calc.given("bw", b, M, "width of the web");
    calc.given("h", h, M, "overall depth");
    if (isFlanged()) {
      calc.given("bf", bf, M, flangeOnTop ? "flange, compressed" : "flange, on the tension side");
      calc.given("hf", hf, M, "its thickness");
    }
  }

  /** Twice the area over the perimeter, on which creep and shrinkage depend. */
  public double notionalSize() {
    return 2 * area() / perimeter();
  }

  public boolean isFlanged() {
    return bf > b && hf > 0;
  }

  /** The width of the top face. */
  public double topWidth() {
    return flangeOnTop && isFlanged() ? bf : b;
  }

  /** The width of the bottom face. */
  public double bottomWidth() {
    return !flangeOnTop && isFlanged() ? bf : b;
  }

  public double area() {
    return b * h + (bf - b) * hf;
  }

  public double perimeter() {
    return 2 * (h + (isFlanged() ? bf : b));
  }

  /** The centroid's depth below the top. */
  public double centroid() {
    return momentAbove(h, 1) / area();
  }

  /** The second moment of area about the centroid. */
  public double inertia() {
    return momentAbove(h, 2) - area() * centroid() * centroid();
  }

  /** The elastic section modulus for the bottom face. */
  public double bottomModulus() {
    return inertia() / (h - centroid());
  }

  /** The area above a depth. */
  public double areaAbove(double depth) {
    return momentAbove(depth, 0);
  }

  /** The area (order 0) above a depth, or its first or second moment about the top. */
  public double momentAbove(double depth, int order) {
    double to = Math.max(0, Math.min(depth, h));
    double flangeFrom = Math.min(flangeOnTop ? 0 : h - hf, to);
    double flangeTo = Math.min(flangeOnTop ? hf : h, to);
    return b * integral(to, order)
        + (bf - b) * (integral(flangeTo, order) - integral(flangeFrom, order));
  }

  private static double integral(double depth, int order) {
    return switch (order) {
      case 0 -> depth;
      case 1 -> depth * depth / 2;
      case 2 -> depth * depth * depth / 3;
      default -> throw new IllegalArgumentException("No moment of order " + order);
    };
  }
}
