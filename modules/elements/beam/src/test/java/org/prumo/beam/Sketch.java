package org.prumo.beam;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.prumo.design.api.Check;
import org.prumo.design.api.Code;
import org.prumo.design.api.Design;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.api.Status;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.Model;
import org.prumo.model.api.Progress;

/** A small model, written as the file has it, and designed. */
final class Sketch {
  static final List<String> CODES = List.copyOf(Code.installed().keySet());

  private final StringBuilder sections = new StringBuilder();
  private final StringBuilder nodes = new StringBuilder();
  private final StringBuilder supports = new StringBuilder();
  private final StringBuilder elements = new StringBuilder();
  private final StringBuilder permanent = new StringBuilder();
  private final StringBuilder imposed = new StringBuilder();
  private final StringBuilder cases = new StringBuilder();
  private String settings = "";
  private boolean plane = true;
  private boolean selfWeight = false;
  private double fck = 30;
  private double fyk = 500;

  /** Spans along X between nodes A, B, C and so on, each on a plain support, with a section R. */
  static Sketch onSupports(double b, double h, double... spans) {
    Sketch sketch =
        new Sketch().rectangle("R", b, h).node("A", 0, 0, 0).support("A", "fix='ux uz'");
    double x = 0;
    for (int i = 0; i < spans.length; i++) {
      x += spans[i];
      String id = String.valueOf((char) ('B' + i));
      sketch.node(id, x, 0, 0).support(id, "fix='uz'");
    }
    return sketch;
  }

  static List<String> codes() {
    return CODES;
  }

  static String number(double value) {
    return String.format(Locale.ROOT, "%.9f", value);
  }

  Sketch grades(double concrete, double rebar) {
    fck = concrete;
    fyk = rebar;
    return this;
  }

  Sketch inSpace() {
    plane = false;
    return this;
  }

  Sketch withSelfWeight() {
    selfWeight = true;
    return this;
  }

  Sketch settings(String xml) {
    settings = xml;
    return this;
  }

  Sketch section(String xml) {
    sections.append(xml);
    return this;
  }

  Sketch rectangle(String id, double b, double h) {
    return section("<rectangle id='%s' b='%s' h='%s'/>".formatted(id, number(b), number(h)));
  }

  Sketch node(String id, double x, double y, double z) {
    nodes.append(
        "<node id='%s' x='%s' y='%s' z='%s'/>\n".formatted(id, number(x), number(y), number(z)));
    return this;
  }

  Sketch support(String node, String attributes) {
    supports.append("<support node='%s' %s/>\n".formatted(node, attributes));
    return this;
  }

  /** Springs along a line of nodes, in kN/m². */
  Sketch bedded(String line, int stiffness) {
    supports.append("<support line='%s' kz='%s'/>\n".formatted(line, stiffness));
    return this;
  }

  /** A column of a section, fixed three metres below a new node. */
  Sketch column(String node, double x, double y, String section) {
    node(node, x, y, 0).node(node + "0", x, y, -3).support(node + "0", "fix='ux uy uz rx ry rz'");
    elements.append(
        "<bar id='P%s' nodes='%s0 %s' section='%s' material='C'/>\n"
            .formatted(node, node, node, section));
    return this;
  }

  Sketch beam(String id, String path) {
    return beam(id, path, "section='R'", "");
  }

  Sketch beam(String id, String path, String attributes, String children) {
    elements.append(
        "<beam id='%s' nodes='%s' material='C' rebar='S' %s>%s</beam>\n"
            .formatted(id, path, attributes, children));
    return this;
  }

  /** Downward loads along a beam, in kN/m. */
  Sketch load(String beam, double dead, double live) {
    String load = "<lineLoad on='%s' qz='%s'/>\n";
    return dead(load.formatted(beam, number(-dead))).live(load.formatted(beam, number(-live)));
  }

  Sketch dead(String xml) {
    permanent.append(xml);
    return this;
  }

  Sketch live(String xml) {
    imposed.append(xml);
    return this;
  }

  Sketch wind(String xml) {
    cases.append("<case id='W' action='wind'>").append(xml).append("</case>");
    return this;
  }

  @Override
  public String toString() {
    return """
        <prumo version='1' name='Sketch'>%s
        <materials><concrete id='C' fck='%s'/><rebar id='S' fyk='%s'/></materials>
        <sections>%s</sections>
        <nodes>%s</nodes>
        <supports>%s</supports>
        <elements>%s</elements>
        <cases><case id='G' action='permanent' selfWeight='%s'>%s</case>
        <case id='Q' action='imposed' category='B'>%s</case>%s</cases>
        <analysis %s shearDeformation='false'/></prumo>
        """
        .formatted(
            settings,
            fck,
            fyk,
            sections,
            nodes,
            supports,
            elements,
            selfWeight,
            permanent,
            imposed,
            cases,
            plane ? "plane='xz'" : "");
  }

  Model model() {
    return ModelFile.parse(toString());
  }

  ElementDesign design(String code) {
    return design(model(), code, "V");
  }

  static Map<String, ElementDesign> designAll(Model model, String code) {
    return Design.of(model, List.of(code), Progress.NONE).codes().get(0).elements();
  }

  static ElementDesign design(Model model, String code, String id) {
    return designAll(model, code).get(id);
  }

  static Model apply(Model model, ElementDesign design, String key) {
    return design.proposals().get().stream()
        .filter(proposal -> proposal.key().equals(key))
        .findFirst()
        .orElseThrow()
        .change()
        .apply(model);
  }

  static double value(ElementDesign design, String name) {
    return design.values().get(name).number();
  }

  static Check check(ElementDesign design, String name) {
    return design.checks().stream()
        .filter(check -> check.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new AssertionError("No check " + name));
  }

  /** The demand of a check, in the unit that shows it. */
  static double demand(ElementDesign design, String name) {
    Check.Comparison comparison = check(design, name).comparison().orElseThrow();
    return comparison.unit().express(comparison.demand());
  }

  static double resistance(ElementDesign design, String name) {
    Check.Comparison comparison = check(design, name).comparison().orElseThrow();
    return comparison.unit().express(comparison.resistance());
  }

  /** The names of the checks that do not pass. */
  static List<String> faults(ElementDesign design) {
    return design.checks().stream()
        .filter(check -> check.status() != Status.PASS)
        .map(Check::name)
        .toList();
  }
}
