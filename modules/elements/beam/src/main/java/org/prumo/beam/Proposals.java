package org.prumo.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.prumo.beam.audit.Audit;
import org.prumo.beam.audit.Sag;
import org.prumo.beam.choose.Chooser;
import org.prumo.beam.choose.FirstSize;
import org.prumo.beam.line.Chain;
import org.prumo.beam.line.Part;
import org.prumo.beam.line.Webs;
import org.prumo.beam.model.Beam;
import org.prumo.beam.model.BeamEntries;
import org.prumo.beam.model.Camber;
import org.prumo.beam.model.Reinforcement;
import org.prumo.beam.steel.Schedule;
import org.prumo.concrete.api.Deflected;
import org.prumo.concrete.api.Shape;
import org.prumo.concrete.spi.DeflectionRules;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Proposal;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Model;
import org.prumo.model.api.Quantity;
import org.prumo.model.api.Section;
import org.prumo.model.api.Unit;
import org.prumo.model.spi.MemberAttributes;

/** The changes that a line's design offers. Each applies to all its elements. */
record Proposals(Audit audit) {
  private static final int ALTERNATIVES = 3;
  private static final double CAMBER_STEP = 0.005;

  private Chain chain() {
    return audit.basis().line().chain();
  }

  List<Proposal> all() {
    List<Proposal> all = new ArrayList<>();
    Reinforcement steel = audit.cage().steel();
    if (chain().beams().stream().allMatch(beam -> beam.steel().isEmpty())) {
      all.add(
          new Proposal(
              "lock",
              "Keep these bars in the model: " + describe(audit),
              model -> with(model, steel)));
    } else {
      all.add(
          new Proposal(
              "unlock",
              "Remove the typed bars, and let them be chosen",
              model -> with(model, Reinforcement.NONE)));
    }
    List<Audit> others = new Chooser(audit.demand()).alternatives(steel, ALTERNATIVES);
    for (int i = 0; i < others.size(); i++) {
      Reinforcement other = others.get(i).cage().steel();
      all.add(
          new Proposal(
              "alternative-" + (i + 1),
              "Keep other bars: " + describe(others.get(i)),
              model -> with(model, other)));
    }
    camber().ifPresent(all::add);
    FirstSize.of(audit.demand()).flatMap(this::resize).ifPresent(all::add);
    return all;
  }

  private String describe(Audit layout) {
    double mass = new Schedule(layout.basis(), layout.cage(), layout.cage().steel()).mass();
    return Results.mainBars(layout.spans()) + ", " + Math.round(Unit.KG.express(mass)) + " kg";
  }

  private Model with(Model model, Reinforcement steel) {
    Entry source = model.source();
    for (Part part : chain().parts()) {
      Entry entry = model.entry(part.beam());
      Reinforcement own =
          steel.centred(x -> chain().part(x).start() == part.start()).measured(part::onElement);
      source = source.replace(entry, BeamEntries.withSteel(entry, own));
    }
    return Model.of(source);
  }

  /**
   * For each span that sags by more than half its limit, half of that sag or what the limit needs.
   */
  private Optional<Proposal> camber() {
    DeflectionRules rules = audit.basis().clauses().deflection();
    Optional<DeflectionRules.Limit> limit =
        rules.limits(audit.basis().office().brittleFinishes()).stream()
            .filter(DeflectionRules.Limit::cambered)
            .findFirst();
    List<Camber> cambers = new ArrayList<>();
    for (Audit.Audited span : limit.isPresent() ? audit.spans() : List.<Audit.Audited>of()) {
      Sag sag = span.sag();
      Deflected shape = sag.deflected(limit.get(), Calculation.QUIET);
      double down = shape.down()[sag.peak(shape, limit.get().state())];
      double allowed = limit.get().allowed(sag.limitingLength());
      double most = Math.floor(sag.limitingLength() / rules.camberRatio() / CAMBER_STEP);
      double rise =
          CAMBER_STEP * Math.min(most, Math.ceil(Math.max(down / 2, down - allowed) / CAMBER_STEP));
      if (down > allowed / 2 && rise > audit.basis().line().camber(sag.forces().span()) + 1e-6) {
        cambers.add(new Camber(sag.forces().span().middle(), rise));
      }
    }
    String rises =
        cambers.stream()
            .map(
                camber ->
                    audit.basis().line().span(camber.at()).name()
                        + " by "
                        + Unit.MM.format(camber.rise()))
            .collect(Collectors.joining(", "));
    return cambers.isEmpty()
        ? Optional.empty()
        : Optional.of(new Proposal("camber", "Camber " + rises, model -> cambered(model, cambers)));
  }

  private Model cambered(Model model, List<Camber> cambers) {
    Model changed = model;
    for (Camber camber : cambers) {
      Part part = chain().part(camber.at());
      Entry entry = changed.entry(part.beam());
      changed =
          changed.edit(
              entry,
              BeamEntries.withCamber(
                  entry, new Camber(part.onElement(camber.at()), camber.rise())));
    }
    return changed;
  }

  private Optional<Proposal> resize(FirstSize size) {
    boolean same =
        audit.basis().line().spans().stream()
            .allMatch(
                span ->
                    Math.abs(span.shape().b() - size.b()) + Math.abs(span.shape().h() - size.h())
                        < 1e-6);
    String title =
        "Try a web of "
            + Quantity.figures(Unit.CM.express(size.b()))
            + " × "
            + Unit.CM.format(size.h())
            + ", sized from the spans and loads";
    return same
        ? Optional.empty()
        : Optional.of(
            new Proposal(
                "first-size", title, model -> resized(with(model, Reinforcement.NONE), size)));
  }

  /** Gives every element a new section, with the flange that the first one has. */
  private Model resized(Model model, FirstSize size) {
    Section old = chain().beams().get(0).member().segments().get(0).section();
    String stem =
        Quantity.figures(Unit.CM.express(size.b()))
            + "x"
            + Quantity.figures(Unit.CM.express(size.h()));
    String id = stem;
    Section wanted = section(id, size, old);
    for (int n = 2;
        model.sections().containsKey(id) && !wanted.equals(model.sections().get(id));
        n++) {
      id = stem + "-" + n;
      wanted = section(id, size, old);
    }
    Entry source = model.source();
    if (!model.sections().containsKey(id)) {
      Entry sections =
          source.items().stream()
              .filter(group -> group.tag().equals("sections"))
              .findFirst()
              .orElseThrow();
      source = source.replace(sections, sections.add(entry(wanted)));
    }
    for (Beam beam : chain().beams()) {
      source =
          source.replace(
              model.entry(beam), model.entry(beam).with(MemberAttributes.SECTION.name(), id));
    }
    return Model.of(source);
  }

  private static Section section(String id, FirstSize size, Section old) {
    double b = Unit.MM.of(Math.rint(Unit.MM.express(size.b())));
    double h = Unit.MM.of(Math.rint(Unit.MM.express(size.h())));
    return old instanceof Section.Tee tee && tee.bf() > b && tee.hf() < h
        ? new Section.Tee(id, b, h, tee.bf(), tee.hf(), tee.ell())
        : new Section.Rectangle(id, b, h);
  }

  private static Entry entry(Section section) {
    Shape shape = Webs.shape(section);
    String tag = section instanceof Section.Tee tee ? (tee.ell() ? "ell" : "tee") : "rectangle";
    Entry entry =
        Entry.of(tag)
            .with("id", section.id())
            .with("b", BeamEntries.millimetres(shape.b()))
            .with("h", BeamEntries.millimetres(shape.h()));
    return shape.isFlanged()
        ? entry
            .with("bf", BeamEntries.millimetres(shape.bf()))
            .with("hf", BeamEntries.millimetres(shape.hf()))
        : entry;
  }
}
