package org.prumo.site.whole;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.prumo.analysis.api.Mesh;
import org.prumo.design.api.MadeCase;
import org.prumo.model.api.Action;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Direction;
import org.prumo.model.api.Fields;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Material;
import org.prumo.model.api.Member;
import org.prumo.model.api.Node;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Six;
import org.prumo.model.api.Unit;
import org.prumo.model.api.Vector;
import org.prumo.site.shape.Box;
import org.prumo.site.shape.Setting;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Joint;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Restraint;
import org.prumo.solver.api.RigidBody;

/** The uniform changes of temperature of summer and winter, after EN 1991-1-5, section 5. */
final class Heat {
  private static final Attribute<Double> SUMMER =
      degrees("summer", "The highest temperature outside.");
  private static final Attribute<Double> WINTER =
      degrees("winter", "The lowest temperature outside.");
  private static final Attribute<Double> SUMMER_INSIDE =
      degrees("summerInside", "The temperature inside in summer; that outside if left out.")
          .optional();
  private static final Attribute<Double> WINTER_INSIDE =
      degrees("winterInside", "The temperature inside in winter; that outside if left out.")
          .optional();
  private static final Attribute<Double> INITIAL =
      degrees("initial", "The temperature at which the structure was first restrained.");

  static final Schema SCHEMA =
      Schema.of(
          "temperature",
          "The temperatures of the site, in °C, which serve every code.",
          SUMMER,
          WINTER,
          SUMMER_INSIDE,
          WINTER_INSIDE,
          INITIAL);

  private Heat() {}

  private static Attribute<Double> degrees(String name, String help) {
    return Attribute.between(name, Unit.CELSIUS, -70, 100, help);
  }

  static MadeCase made(Fields site, Setting setting) {
    for (Attribute<?> attribute : SCHEMA.attributes()) {
      if (site.entry()
          .text(attribute.name())
          .filter(text -> text.matches("(?i).*[fk]\\s*"))
          .isPresent()) {
        throw site.error(attribute, "give this in °C: other units are read as differences.");
      }
    }
    if (site.get(WINTER) > site.get(SUMMER)) {
      throw site.error(WINTER, "this is warmer than summer.");
    }
    double summer = change(site, SUMMER, SUMMER_INSIDE);
    double winter = change(site, WINTER, WINTER_INSIDE);
    setting.findings().value("summerChange", summer, Unit.CELSIUS);
    setting.findings().value("winterChange", winter, Unit.CELSIUS);
    setting
        .findings()
        .assume("The whole structure warms and cools alike, with no gradient through a section.");
    Loading degree = degree(setting.mesh());
    return new MadeCase.Static(
        MadeCase.standIn(setting.freeId("Temperature"), Action.TEMPERATURE),
        List.of(
            MadeCase.Alternative.of("Summer", degree, summer),
            MadeCase.Alternative.of("Winter", degree, winter)));
  }

  private static double change(Fields site, Attribute<Double> outside, Attribute<Double> inside) {
    return (site.get(outside) + site.find(inside).orElse(site.get(outside))) / 2
        - site.get(INITIAL);
  }

  /**
   * One degree of warming. A rigid floor cannot be strained, so the ground shrinks instead, which
   * gives the same forces; members that expand more or less than the floors take the difference.
   */
  private static Loading degree(Mesh mesh) {
    Frame frame = mesh.frame();
    Map<String, Double> expansions = new HashMap<>();
    for (Member member : mesh.members()) {
      if (member.material() instanceof Material.Elastic
          && member.material().given().expansion().isEmpty()) {
        throw new InputException(
            "the site has temperatures, but material "
                + member.material().id()
                + " gives no alpha.");
      }
      expansions.put(member.id(), mesh.elasticity(member).expansion());
    }
    double common =
        frame.bars().stream()
            .filter(bar -> Math.abs(bar.axes().x().z()) < Node.TOUCH)
            .flatMap(bar -> Stream.ofNullable(expansions.get(bar.name())))
            .collect(
                Collectors.groupingBy(Function.identity(), TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(expansions.values().stream().max(Comparator.naturalOrder()).orElse(1e-5));
    Map<Integer, RigidBody> floors = new HashMap<>();
    frame.rigidBodies().forEach(body -> body.joints().forEach(joint -> floors.put(joint, body)));
    List<FrameLoad> loads = shrinking(frame, floors, common);
    for (int index = 0; index < frame.bars().size(); index++) {
      Bar bar = frame.bars().get(index);
      RigidBody floor = floors.get(bar.startJoint());
      double more = expansions.getOrDefault(bar.name(), common) - common;
      if (more != 0 && (floor == null || !floor.equals(floors.get(bar.endJoint())))) {
        loads.add(new FrameLoad.Strain(index, more));
      }
    }
    return new Loading("Temperature", loads);
  }

  private static List<FrameLoad> shrinking(
      Frame frame, Map<Integer, RigidBody> floors, double strain) {
    List<FrameLoad> loads = new ArrayList<>();
    Map<List<Object>, Double> fixings = new HashMap<>();
    Vector centre = Box.around(frame.joints().stream().map(Joint::position)).centre();
    for (Restraint restraint : frame.restraints()) {
      Direction held = restraint.direction();
      Vector shift = frame.joints().get(restraint.joint()).position().minus(centre).times(-strain);
      double motion = new Six(shift, Vector.ZERO).get(held);
      RigidBody floor = floors.get(restraint.joint());
      if (floor != null
          && Double.isInfinite(restraint.stiffness())
          && Math.abs(fixings.computeIfAbsent(List.of(floor.name(), held), key -> motion) - motion)
              > strain * Node.TOUCH) {
        throw new InputException(
            "the site has temperatures, but "
                + floor.name()
                + " is rigid and fixed to the ground in several places, so it cannot expand. Do not make it rigid, or make those supports springs.");
      }
      if (motion != 0 && !frame.held().contains(held)) {
        loads.add(
            new FrameLoad.GroundMotion(restraint.joint(), Six.of(way -> way == held ? motion : 0)));
      }
    }
    return loads;
  }
}
