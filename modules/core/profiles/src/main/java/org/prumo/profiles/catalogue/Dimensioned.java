package org.prumo.profiles.catalogue;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.prumo.model.api.Unit.MM;

import java.util.Optional;
import org.prumo.profiles.api.Form;
import org.prumo.profiles.api.Plates;
import org.prumo.profiles.api.Plates.Making;

/**
 * Profiles that are named by their dimensions in millimetres, which is how an office adds its own.
 */
final class Dimensioned {
  static final String FORMS =
      "Others are named by their sizes in mm: I hxbxtfxtw (welded, or rolled with r and the root radius after it), U hxbxtfxtw r…, L hxbxt r…, RHS hxbxt, CHS dxt, RD d.";

  private static final double LARGEST = 5;
  private static final double THINNEST = 1e-3;

  private Dimensioned() {}

  /** Nothing if the name is not of this kind, or its sizes make no profile. */
  static Optional<Plates> plates(Name name) {
    double[] s = name.sizes().stream().mapToDouble(MM::of).toArray();
    boolean rolled = name.radius().isPresent();
    double r = MM.of(name.radius().orElse(0.0));
    Making making = name.letters().startsWith("CF") ? Making.COLD_FORMED : Making.ROLLED;
    Plates plates =
        switch (name.letters() + s.length + (rolled ? "r" : "")) {
          case "I4", "I4r" ->
              new Plates(
                  Form.I, rolled ? Making.ROLLED : Making.WELDED, s[0], s[1], s[2], s[3], r, 0, 0);
          case "U4r" -> new Plates(Form.CHANNEL, making, s[0], s[1], s[2], s[3], r, 0, 0);
          case "L3r" -> new Plates(Form.ANGLE, making, s[0], s[1], s[2], s[2], r, r / 2, 0);
          case "RHS3", "SHS3", "CFRHS3", "CFSHS3" ->
              new Plates(Form.BOX, making, s[0], s[1], s[2], s[2], corner(making, s[2]), 0, 0);
          case "CHS2", "CFCHS2" -> new Plates(Form.TUBE, making, s[0], s[0], s[1], s[1], 0, 0, 0);
          case "RD1" -> new Plates(Form.TUBE, making, s[0], s[0], s[0] / 2, s[0] / 2, 0, 0, 0);
          default -> null;
        };
    return Optional.ofNullable(plates).filter(Dimensioned::isPossible);
  }

  /** The outer radii that EN 10210-2 and EN 10219-2 calculate with. */
  private static double corner(Making making, double t) {
    if (making == Making.ROLLED) {
      return 1.5 * t;
    }
    return t * (t <= 0.006 + 1e-9 ? 2 : t <= 0.01 + 1e-9 ? 2.5 : 3);
  }

  private static boolean isPossible(Plates p) {
    boolean fits =
        switch (p.form()) {
          case I, CHANNEL -> p.webFlat() > 0 && p.flangeFlat() > 0;
          case ANGLE -> p.h() >= p.b() && p.b() > p.tw() + 1.5 * p.radius();
          case BOX -> p.h() >= p.b() && p.b() > max(4 * p.tw(), 2 * p.radius());
          case TUBE -> 2 * p.tw() <= p.h();
        };
    return fits && min(p.tf(), p.tw()) >= THINNEST && max(p.h(), p.b()) <= LARGEST;
  }
}
