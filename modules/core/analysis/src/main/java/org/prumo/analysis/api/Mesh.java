package org.prumo.analysis.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.prumo.analysis.mesh.Framing;
import org.prumo.analysis.mesh.Loader;
import org.prumo.analysis.mesh.Run;
import org.prumo.analysis.mesh.RunDiagram;
import org.prumo.analysis.mesh.Spans;
import org.prumo.model.api.Action;
import org.prumo.model.api.Elasticity;
import org.prumo.model.api.Element;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Load;
import org.prumo.model.api.LoadCase;
import org.prumo.model.api.Member;
import org.prumo.model.api.Model;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Diagram;
import org.prumo.solver.api.Frame;
import org.prumo.solver.api.FrameLoad;
import org.prumo.solver.api.Loading;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Restraint;

/**
 * A model as a frame, with the way back from joints and bars to the engineer's names. It is
 * immutable.
 */
public final class Mesh {
  private final Framing framing;
  private final Spans spans;
  private final Map<String, Loading> loadings = new HashMap<>();
  private final Map<String, Loader.Parted> parted = new HashMap<>();
  private final List<Plate> plates;

  /**
   * Joins what touches, and loads it.
   *
   * @throws InputException if the model needs an absent module, or a load cannot be applied
   */
  public Mesh(Model model, Materials materials) {
    this(model, materials, Softening.NONE);
  }

  /** The same, with reduced stiffness. Its joints and bars are numbered alike. */
  public Mesh(Model model, Materials materials, Softening softening) {
    model.requireModules();
    framing = new Framing(model, materials, softening);
    if (framing.frame().bars().isEmpty()) {
      throw new InputException("the model has no members to analyse.");
    }
    spans = new Spans(framing);
    plates = framing.surfaces().stream().map(Plate::new).toList();
    for (LoadCase loadCase : model.cases().values()) {
      Loader.Parted loads = Loader.loading(framing, loadCase);
      parted.put(loadCase.id(), loads);
      loadings.put(loadCase.id(), loads.whole());
    }
  }

  public Model model() {
    return framing.model();
  }

  public Frame frame() {
    return framing.frame();
  }

  /** Every member, in the order of the file. */
  public List<Member> members() {
    return framing.runs().values().stream().map(Run::member).toList();
  }

  /** Every surface, floor by floor. */
  public List<Plate> plates() {
    return plates;
  }

  /**
   * The volume of an element's concrete that lies inside a column, a wall or a beam, and is weighed
   * with that instead.
   */
  public double overlap(Element element) {
    return framing.overlaps().volume(element);
  }

  /** The joint of each node that is part of the frame, by id, in the order of the file. */
  public Map<String, Integer> nodeJoints() {
    return Collections.unmodifiableMap(framing.nodeJoints());
  }

  /** The constants that a member was analysed with. */
  public Elasticity elasticity(Member member) {
    return run(member).elasticity();
  }

  /** The places, in order, where a member is supported or meets something else. */
  public List<Junction> junctions(Member member) {
    return spans.junctions(member);
  }

  /** A case's static loads. */
  public Loading loading(LoadCase loadCase) {
    return Objects.requireNonNull(loadings.get(loadCase.id()));
  }

  /** Loads that belong to no case of the model, such as those that a code generates. */
  public Loading loading(String name, List<Load> loads) {
    return Loader.loading(
            framing,
            new LoadCase(
                name, Action.WIND, Optional.empty(), false, Optional.empty(), 0, false, loads))
        .whole();
  }

  /** The static loads of several cases, by id, each with its factor. */
  public Loading loading(String name, Map<String, Double> factors) {
    List<FrameLoad> loads = new ArrayList<>();
    factors.forEach(
        (id, factor) ->
            Objects.requireNonNull(loadings.get(id))
                .loads()
                .forEach(load -> loads.add(load.times(factor))));
    return new Loading(name, loads);
  }

  /** A case's loads, parted by span and by panel. */
  public List<Patch> patches(LoadCase loadCase) {
    Loader.Parted loads = Objects.requireNonNull(parted.get(loadCase.id()));
    return Stream.concat(spans.patches(loads.rest()).stream(), loads.panels().stream()).toList();
  }

  /** The mass at each joint. */
  public double[] masses() {
    return Loader.masses(framing, this::loading);
  }

  /** Whether a bar or a support acts one way only, so that cases do not superpose. */
  public boolean isOneWay() {
    return frame().bars().stream().anyMatch(Bar::tensionOnly)
        || frame().restraints().stream().anyMatch(Restraint::compressionOnly);
  }

  /** A whole member's diagram in a response of this frame. */
  public Diagram diagram(Member member, Response response) {
    return new RunDiagram(run(member), response);
  }

  /** What looks like a slip in the model, though it can be analysed. */
  public List<String> notes() {
    return List.copyOf(framing.notes());
  }

  private Run run(Member member) {
    return Objects.requireNonNull(framing.runs().get(member.id()), member.id());
  }
}
