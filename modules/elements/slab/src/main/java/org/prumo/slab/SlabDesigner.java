package org.prumo.slab;

import java.util.Optional;
import org.openide.util.lookup.ServiceProvider;
import org.prumo.concrete.api.Detailing;
import org.prumo.design.api.DesignContext;
import org.prumo.design.api.ElementDesign;
import org.prumo.design.spi.ElementDesigner;
import org.prumo.model.api.Element;
import org.prumo.slab.audit.Audit;
import org.prumo.slab.choose.Chooser;
import org.prumo.slab.forces.Basis;
import org.prumo.slab.forces.Clauses;
import org.prumo.slab.forces.Demand;
import org.prumo.slab.forces.Plan;
import org.prumo.slab.forces.Probes;
import org.prumo.slab.model.Slab;
import org.prumo.slab.steel.Layout;

/** Designs a slab, or audits the steel that was typed. It is public only to be a service. */
@ServiceProvider(service = ElementDesigner.class)
public final class SlabDesigner implements ElementDesigner {
  @Override
  public String type() {
    return Slab.TAG;
  }

  @Override
  public ElementDesign design(Element element, DesignContext context) {
    Slab slab = (Slab) element;
    Optional<Clauses> clauses = Clauses.of(context.code());
    if (slab.grades().isEmpty()) {
      return ElementDesign.unchecked(
          slab, "A slab is designed only if it is of concrete and names its rebar.");
    }
    if (clauses.isEmpty()) {
      return ElementDesign.unchecked(
          slab, "The code " + context.code().id() + " has no rules for concrete slabs.");
    }
    Optional<String> outside = clauses.get().concrete().outOfRange(slab.grades().get());
    if (outside.isPresent()) {
      return ElementDesign.unchecked(slab, outside.get());
    }
    Plan plan = new Plan(slab, Probes.plateOf(slab, context.mesh()));
    Basis basis =
        new Basis(
            plan, slab.grades().get(), clauses.get(), context.model().settings(Detailing.class));
    Demand demand = new Demand(basis, context);
    if (slab.steel().isEmpty()) {
      Chooser.Choice choice = new Chooser(demand).choose();
      return new Results(demand, choice.layout(), choice.findings()).design();
    }
    Layout typed = new Layout(basis, slab.steel());
    return new Results(demand, typed, Audit.of(demand, typed)).design();
  }
}
