package org.prumo.site.wind;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.prumo.design.api.Figure;
import org.prumo.design.api.MadeCase;
import org.prumo.model.api.Fields;
import org.prumo.model.api.Load;
import org.prumo.model.api.Unit;
import org.prumo.site.api.Framework;
import org.prumo.site.api.Units;
import org.prumo.site.shape.Box;
import org.prumo.site.shape.Building;
import org.prumo.site.shape.Findings;
import org.prumo.site.shape.Heading;
import org.prumo.site.shape.Masses;
import org.prumo.site.shape.Setting;
import org.prumo.site.shape.Site;
import org.prumo.site.spi.WindRules;
import org.prumo.solver.api.Joint;
import org.prumo.solver.api.Loading;

/** Makes a code's wind case for a building. */
public final class SiteWind {
  /** A building whose first frequency is higher is rigid, for every code. */
  private static final double STIFF = 100;

  /**
   * Walls that cover less of the frame's outline than this may be only a part of the building's.
   */
  private static final double CLAD = 0.5;

  private final Setting setting;
  private final Fields site;
  private final Findings findings;
  private final Climate climate;
  private final String id;
  private final List<Cladding> blocks;
  private final boolean onPanels;
  private final Map<Heading, FloorWind> floors = new EnumMap<>(Heading.class);
  private final List<Blow> blows = new ArrayList<>();

  private SiteWind(Setting setting, Site site, WindRules rules, Fields data) {
    this.setting = setting;
    this.site = site.fields();
    this.findings = setting.findings();
    this.id = setting.freeId("Wind");
    this.blocks = Cladding.blocks(setting.model());
    this.onPanels =
        this.site
            .find(Site.WIND_ON)
            .map("panels"::equals)
            .orElse(sheets().anyMatch(Cladding.Sheet::isWall));
    Masses masses = new Masses(setting.mesh(), setting.base(), Masses.shares(setting.lasting()));
    Map<Heading, Double> frequencies = new EnumMap<>(Heading.class);
    for (Heading axis : Heading.axes(setting.frame())) {
      double frequency = Math.min(STIFF, 1 / masses.period(setting.elastic(), axis));
      frequencies.put(axis, frequency);
      findings.value("frequency" + axis.letter(), frequency, Units.HERTZ);
    }
    this.climate =
        new Climate(
            rules,
            data,
            this.site.find(Site.GROUND).orElse(setting.base()),
            frequencies,
            setting
                .building()
                .map(building -> building.outline().framework())
                .orElse(Framework.STEEL),
            findings);
  }

  /** Every way in which the wind acts; none, with the reason noted, if it cannot be applied. */
  public static List<Blow> blows(Setting setting, Site site, WindRules rules, Fields data) {
    SiteWind wind = new SiteWind(setting, site, rules, data);
    if (wind.onPanels ? wind.preparePanels() : wind.prepareFloors()) {
      Heading.senses(setting.frame()).forEach(wind::blowFrom);
    }
    return wind.blows;
  }

  private Stream<Cladding.Sheet> sheets() {
    return blocks.stream().flatMap(block -> block.sheets().stream());
  }

  private boolean prepareFloors() {
    if (setting.building().isEmpty()) {
      findings.lack(
          "The site has wind, but the model has neither floors on columns nor wall panels to carry it.");
      return false;
    }
    Building building = setting.building().get();
    boolean plane = Heading.axes(setting.frame()).size() < 2;
    if (plane != site.has(Site.WIDTH)) {
      throw site.error(
          Site.WIDTH,
          plane
              ? "give the width of wall whose wind this plane frame carries."
              : "only a plane frame has a loaded width.");
    }
    Heading.axes(setting.frame())
        .forEach(axis -> floors.put(axis, new FloorWind(building, axis, climate, site)));
    findings.assume(
        "Wind acts on the floors, through walls as broad as each floor; the lowest wall puts half of its load straight on the ground.");
    if (sheets().allMatch(Cladding.Sheet::isWall)) {
      Box frame = Box.around(setting.frame().joints().stream().map(Joint::position));
      boolean pitched = frame.most().z() > building.base() + building.outline().height() + 0.5;
      if ((pitched || climate.framework() != Framework.CONCRETE) && !site.has(Site.WIND_ON)) {
        findings.lack(
            "The wind on the roof is not applied, and this roof may be light or sloping. Give it cladding panels, or say windOn=\"floors\" if it is heavy and flat.");
      } else {
        findings.assume("The roof is heavy and flat, so the wind's suction on it is left out.");
      }
    }
    return true;
  }

  private boolean preparePanels() {
    if (blocks.isEmpty() || site.has(Site.WIDTH) || site.get(Site.PARAPET) > 0) {
      throw site.error(
          blocks.isEmpty()
              ? "windOn is panels, but no panel is cladding."
              : "parapet and loadedWidth are for wind on floors. With wall panels, draw the parapet as panels too.");
    }
    findings.assume(
        "Wind acts only on the cladding, from four sides. Wind on bare members, oblique wind and the local peaks on areas under 10 m² are left out.");
    Box frame = Box.around(setting.frame().joints().stream().map(Joint::position));
    for (Heading heading : Heading.senses(setting.frame())) {
      double covered =
          sheets()
              .mapToDouble(
                  sheet ->
                      Math.max(0, sheet.outward().dot(heading.along()))
                          * sheet.panel().outline().area())
              .sum();
      double outline = frame.size(heading.across()) * (frame.most().z() - climate.ground());
      if (covered < CLAD * outline && !site.has(Site.WIND_ON)) {
        findings.lack(
            "The wall panels cover less than half of the frame's outline. Say windOn=\"panels\" if the rest is open, or windOn=\"floors\".");
      }
    }
    return true;
  }

  private void blowFrom(Heading heading) {
    String name = id + " " + heading.label();
    sheets()
        .filter(sheet -> sheet.isSkew() && (onPanels || !sheet.isWall()))
        .findFirst()
        .ifPresent(
            sheet ->
                findings.lack(
                    "Panel "
                        + sheet.panel().id()
                        + " is skew to the axes, and wind zones are known only for walls and roofs that are square to them."));
    boolean roofed = sheets().anyMatch(sheet -> !sheet.isWall());
    PanelWind panels =
        new PanelWind(onPanels || roofed ? blocks : List.of(), heading, climate, onPanels);
    List<MadeCase.Alternative> ways = cladding(name, panels);
    if (onPanels || roofed || heading == heading.axis()) {
      findings.figure(
          () ->
              new Figure.Contour(
                  "Wind zones " + heading.label(),
                  Unit.KN_PER_M2,
                  Stream.concat(
                          panels.facets().stream(),
                          Stream.ofNullable(floors.get(heading))
                              .flatMap(floor -> floor.facets().stream()))
                      .toList()));
    }
    for (MadeCase.Alternative way : ways) {
      List<MadeCase.Multiple> multiples = new ArrayList<>(way.multiples());
      multiples.addAll(onFloors(heading, 1, 0));
      blows.add(
          new Blow(
              id, new MadeCase.Alternative(name + way.name(), multiples, way.principal()), true));
      if (!onPanels && floors.size() > 1) {
        climate.rules().turns(climate.data()).forEach(turn -> turn(heading, turn, way));
      }
    }
  }

  /** The ways in which the cladding is loaded, each named by what sets it apart. */
  private List<MadeCase.Alternative> cladding(String name, PanelWind panels) {
    List<Loading> walls = loadings(name, List.of(panels.walls()));
    List<Loading> roofs = loadings(name, panels.roofs());
    List<Loading> inner = loadings(name, panels.inner());
    List<MadeCase.Alternative> ways = new ArrayList<>();
    for (int roof = 0; roof < Math.max(1, roofs.size()); roof++) {
      for (int inside = 0; inside < Math.max(1, inner.size()); inside++) {
        List<MadeCase.Multiple> multiples =
            Stream.of(
                    walls.stream(),
                    roofs.stream().skip(roof).limit(1),
                    inner.stream().skip(inside).limit(1))
                .flatMap(Function.identity())
                .map(loading -> new MadeCase.Multiple(loading, 1))
                .toList();
        String suffix =
            (roofs.size() > 1 ? ", roof case " + (roof + 1) : "")
                + (inner.isEmpty() ? "" : inside == 0 ? ", inner pressure" : ", inner suction");
        ways.add(new MadeCase.Alternative(suffix, multiples, ways.isEmpty()));
      }
    }
    return ways;
  }

  private List<Loading> loadings(String name, List<List<Load>> ways) {
    return ways.stream().allMatch(List::isEmpty)
        ? List.of()
        : ways.stream().map(loads -> setting.mesh().loading(name, loads)).toList();
  }

  private List<MadeCase.Multiple> onFloors(Heading heading, double share, double eccentricity) {
    FloorWind wind = floors.get(heading.axis());
    if (wind == null || share == 0) {
      return List.of();
    }
    MadeCase.Multiple push = new MadeCase.Multiple(wind.push(), share * heading.sign());
    return eccentricity == 0
        ? List.of(push)
        : List.of(push, new MadeCase.Multiple(wind.twist(), share * eccentricity));
  }

  private void turn(Heading heading, WindRules.Turn turn, MadeCase.Alternative cladding) {
    for (double eccentricity :
        DoubleStream.of(turn.eccentricity(), 0.0 - turn.eccentricity()).distinct().toArray()) {
      List<MadeCase.Multiple> multiples =
          new ArrayList<>(onFloors(heading, turn.along(), eccentricity));
      multiples.addAll(onFloors(heading.left(), turn.across(), eccentricity));
      cladding
          .multiples()
          .forEach(each -> multiples.add(new MadeCase.Multiple(each.loading(), turn.along())));
      String name =
          id
              + " "
              + heading.label()
              + (turn.across() == 0 ? "" : " and " + heading.left().label())
              + (turn.along() == 1 ? "" : " at " + Unit.PERCENT.format(turn.along()))
              + (eccentricity == 0 ? "" : eccentricity > 0 ? " turning left" : " turning right")
              + cladding.name();
      blows.add(new Blow(id, new MadeCase.Alternative(name, multiples, false), false));
    }
  }
}
