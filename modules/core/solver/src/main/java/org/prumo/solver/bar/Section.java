package org.prumo.solver.bar;

import java.util.Arrays;

/**
 * The state of a cross-section in one plane, carried along a bar by the Taylor series of
 *
 * <pre>Q′ = q,  M′ = Q + N·w′,  θ′ = M/EI,  w′ = θ − M′/GA</pre>
 *
 * which is Engesser's beam-column. Q acts across the undeformed axis. Without an axial force the
 * series ends at the fifth power.
 */
final class Section {
  private static final int FIRST_ORDER_TERMS = 6;
  private static final int MOST_TERMS = 72;
  private static final double NEGLIGIBLE = 1e-17;
  private static final double[] NOT_KEPT = {};

  /** A quadratic axial force ties each term to those up to four before it. */
  private static final int QUIET_TERMS = 4;

  double deflection;
  double slope;
  double moment;
  double transverse;

  private double[] deflections = NOT_KEPT;
  private double[] moments = NOT_KEPT;
  private int terms;

  Section(double deflection, double slope, double moment, double transverse) {
    this.deflection = deflection;
    this.slope = slope;
    this.moment = moment;
    this.transverse = transverse;
  }

  /** Makes it keep the polynomials of each piece that it crosses. */
  void keepCurves() {
    if (moments.length == 0) {
      deflections = new double[FIRST_ORDER_TERMS];
      moments = new double[FIRST_ORDER_TERMS];
    }
  }

  private void keep(int term, double ofDeflection, double ofMoment) {
    if (moments.length > 0) {
      if (term == moments.length) {
        moments = Arrays.copyOf(moments, 3 * term);
        deflections = Arrays.copyOf(deflections, 3 * term);
      }
      deflections[term] = ofDeflection;
      moments[term] = ofMoment;
    }
  }

  /** Passes a concentrated force and couple. */
  void pass(double force, double couple) {
    transverse += force;
    moment -= couple;
  }

  /**
   * Moves to the end of a piece.
   *
   * @param axial the axial force's polynomial, of three terms at most; empty in first order
   * @param bend 1/EI, or zero in a rigid zone
   * @param slip 1/GA, likewise
   */
  void advance(
      double length, double load, double gradient, double[] axial, double bend, double slip) {
    double n0 = axial.length > 0 ? axial[0] : 0;
    double n1 = axial.length > 1 ? axial[1] : 0;
    double n2 = axial.length > 2 ? axial[2] : 0;
    int most = axial.length == 0 ? FIRST_ORDER_TERMS : MOST_TERMS;
    keep(0, deflection, moment);
    double momentTerm = moment;
    double theta = slope;
    double previous = 0;
    double earlier = 0;
    double power = 1;
    double largest = 0;
    int quiet = 0;
    for (terms = 1; terms < most && (quiet < QUIET_TERMS || terms < FIRST_ORDER_TERMS); terms++) {

      double q = terms == 1 ? transverse : terms == 2 ? load : terms == 3 ? gradient / 2 : 0;
      double known = q + n1 * previous + n2 * earlier;
      double rise = (theta - slip * known) / (1 + slip * n0);
      double share = 1.0 / terms;
      theta = bend * momentTerm * share;
      momentTerm = (known + n0 * rise) * share;
      keep(terms, rise * share, momentTerm);
      earlier = previous;
      previous = rise;
      double size = Math.abs(rise) * power;
      largest = Math.max(largest, size);
      quiet = size <= NEGLIGIBLE * largest && terms > 2 ? quiet + 1 : 0;
      power *= length;
      slope += theta * power;
      deflection += rise * share * power;
      moment += momentTerm * power;
    }
    transverse += (load + gradient * length / 2) * length;
  }

  /** The deflection over the last piece. */
  double[] deflections() {
    return Arrays.copyOf(deflections, terms);
  }

  /** The moment over the last piece. */
  double[] moments() {
    int kept = terms;
    while (kept > 1 && moments[kept - 1] == 0) {
      kept--;
    }
    return Arrays.copyOf(moments, kept);
  }
}
