package org.prumo.concrete.calc;

import static org.prumo.model.api.Unit.KN;
import static org.prumo.model.api.Unit.KNM;
import static org.prumo.model.api.Unit.M;
import static org.prumo.model.api.Unit.MM;
import static org.prumo.model.api.Unit.NONE;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Punch;
import org.prumo.concrete.spi.PunchingRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Schema;

/** The calculator {@code rc-punching}. */
@ServiceProvider(service = Calculator.class)
public final class PunchingCalculator implements Calculator {
  private static final Attribute<Double> C1 =
      Attribute.between("c1", M, 0.02, 20, "The column's side; at an edge, the one square to it.");
  private static final Attribute<Double> C2 =
      Attribute.between("c2", M, 0.02, 20, "Its other side.");
  private static final Attribute<Double> D =
      Attribute.between("d", M, 0.02, 5, "The slab's mean effective depth.");
  private static final Attribute<Double> RHO =
      Attribute.between("rho", NONE, 0, 0.08, "The mean ratio of tension steel, such as 0.01.");
  private static final Attribute<Double> VED =
      Attribute.number("VEd", KN, "The factored reaction.");
  private static final Attribute<Double> MED1 =
      Attribute.number(
              "MEd1",
              KNM,
              "The moment passed to the column, with eccentricity along c1; at an edge, positive into the slab.")
          .orElse("0");
  private static final Attribute<Double> MED2 =
      Attribute.number("MEd2", KNM, "The same along c2.").orElse("0");
  private static final Attribute<String> POSITION =
      Attribute.choice(
              "position",
              List.of("inner", "edge", "corner"),
              "Where the column stands; its outer faces are flush with the slab.")
          .orElse("inner");
  private static final Attribute<Double> STUD =
      Attribute.between("stud", MM, 4, 50, "The diameter of studs to verify.").optional();
  private static final Attribute<Integer> RAILS =
      Attribute.count("rails", 2, 200, "The studs in each row.").optional();
  private static final Attribute<Integer> ROWS =
      Attribute.count("rows", 2, 50, "The rows; the first is d/2 from the face.").optional();
  private static final Attribute<Double> SR =
      Attribute.between("sr", M, 0.02, 2, "The spacing of the rows.").optional();
  private static final Attribute<Double> H =
      Attribute.between("h", M, 0.02, 5, "The slab's thickness, which is needed with studs.")
          .optional();

  @Override
  public Schema schema() {
    return Schema.of(
        "rc-punching",
        "Punching at an inner, edge or corner column, with moments and studs.",
        C1,
        C2,
        D,
        RHO,
        Keys.FCK,
        Keys.FYK,
        VED,
        MED1,
        MED2,
        POSITION,
        STUD,
        RAILS,
        ROWS,
        SR,
        H);
  }

  @Override
  public Outcome run(Fields keys, Code code, Calculation calc) {
    Optional<Punch.Studs> studs =
        Stream.of(STUD, RAILS, ROWS, SR).anyMatch(keys::has)
            ? Optional.of(
                new Punch.Studs(keys.get(STUD), keys.get(RAILS), keys.get(ROWS), keys.get(SR)))
            : Optional.empty();
    double h = studs.isPresent() || keys.has(H) ? keys.get(H) : Double.POSITIVE_INFINITY;
    if (h <= keys.get(D)) {
      throw keys.error(H, "this must be more than d.");
    }
    double none = Double.POSITIVE_INFINITY;
    String position = keys.get(POSITION);
    Punch punch =
        new Punch(
            Keys.grades(keys),
            keys.get(C1),
            keys.get(C2),
            List.of(
                none,
                none,
                position.equals("inner") ? none : 0,
                position.equals("corner") ? 0 : none),
            0,
            h,
            keys.get(D),
            keys.get(RHO),
            0,
            Math.abs(keys.get(VED)),
            keys.get(MED1),
            keys.get(MED2));
    return Sheet.fill(
        code,
        punch.grades(),
        List.of(PunchingRules.class),
        sheet -> fill(punch, studs, sheet, calc));
  }

  private static void fill(
      Punch punch, Optional<Punch.Studs> typed, Sheet sheet, Calculation calc) {
    PunchingRules rules = sheet.rules(PunchingRules.class);
    Check.Comparison plain = rules.withoutSteel(punch, calc);
    sheet.value("u", rules.control(punch).length(), M);
    sheet.value("VEdEff", plain.demand(), KN);
    sheet.value("VRdc", plain.resistance(), KN);
    sheet.value("VRdMax", rules.crushing(punch, calc).resistance(), KN);
    sheet.note("VEdEff is the greatest stress on the control perimeter, times its length and d.");
    check(
        sheet,
        "Crushing",
        "Use a thicker slab or a larger column.",
        again -> rules.crushing(punch, again));
    if (typed.isEmpty()) {
      check(
          sheet,
          "Punching without steel",
          "Add studs, tension steel or depth.",
          again -> rules.withoutSteel(punch, again));
      return;
    }
    Punch.Studs studs = typed.get();
    sheet.value("VRdcs", rules.withSteel(punch, studs, calc).resistance(), KN);
    sheet.value("VRdOut", rules.beyondSteel(punch, studs, calc).resistance(), KN);
    check(
        sheet,
        "Punching with studs",
        "Use more or thicker studs.",
        again -> rules.withSteel(punch, studs, again));
    check(
        sheet,
        "Punching beyond the studs",
        "Add rows.",
        again -> rules.beyondSteel(punch, studs, again));
    rules.detailing(punch, studs).forEach(sheet::check);
  }

  private static void check(
      Sheet sheet, String name, String cure, Function<Calculation, Check.Comparison> arithmetic) {
    sheet.check(
        Check.of(name, Check.Kind.STRENGTH, sheet.rules(PunchingRules.class).clause(), arithmetic)
            .curedBy(cure));
  }
}
