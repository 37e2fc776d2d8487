package org.prumo.concrete.api;

import static org.prumo.model.api.Unit.MM;

import org.prumo.design.api.Calculation;

/** The ways of finding a span's immediate deflection by integrating its curvature. */
public enum Deflection {
  /** Branson's inertia at the critical section, for the whole span. */
  BRANSON("branson", "Branson, critical section"),
  BRANSON_BY_SECTIONS("bransonBySections", "Branson, section by section"),
  /** The gross section up to Branson's cracking moment, and the cracked one beyond. */
  BRANSON_STAGES("bransonStages", "Branson, stages I and II alone"),
  /** The mean curvature of the critical section gives the stiffness of the whole span. */
  BILINEAR("bilinear", "Bilinear, critical section"),
  BILINEAR_BY_SECTIONS("bilinearBySections", "Bilinear, section by section"),
  /** Between the deflections of the uncracked and the fully cracked span. */
  BILINEAR_OF_DEFLECTIONS("bilinearOfDeflections", "Bilinear, between deflections"),
  /** The homogenised section up to its cracking moment, and the cracked one beyond. */
  BILINEAR_STAGES("bilinearStages", "Bilinear, stages I and II alone"),
  UNCRACKED("uncracked", "Stage I throughout"),
  CRACKED("cracked", "Stage II throughout");

  private final String key;
  private final String title;

  Deflection(String key, String title) {
    this.key = key;
    this.title = title;
  }

  /** Its name among a result's values. */
  public String key() {
    return key;
  }

  public String title() {
    return title;
  }

  /**
   * The deflected shape.
   *
   * @param moments in service, at each station; sagging is positive
   */
  public Deflected of(Span span, double[] moments, Elastic elastic, Calculation calc) {
    Curvature bent = new Curvature(span, moments, elastic);
    Deflected shape =
        switch (this) {
          case BRANSON -> bent.uniform(bent.branson(calc));
          case BRANSON_BY_SECTIONS -> bent.bransonBySections(4);
          case BRANSON_STAGES -> bent.bransonBySections(Double.POSITIVE_INFINITY);
          case BILINEAR -> bent.uniform(bent.bilinear(calc));
          case BILINEAR_BY_SECTIONS -> bent.bilinearBySections(1);
          case BILINEAR_OF_DEFLECTIONS -> bent.betweenDeflections(calc);
          case BILINEAR_STAGES -> bent.bilinearBySections(0);
          case UNCRACKED -> bent.throughout(false);
          case CRACKED -> bent.throughout(true);
        };
    calc.given("δ", shape.greatest(), MM, title);
    return shape;
  }
}
