package org.prumo.column;

import java.util.ArrayList;
import java.util.List;
import org.prumo.column.audit.Audited;
import org.prumo.column.audit.Clauses;
import org.prumo.column.model.Upright;
import org.prumo.column.model.Wall;
import org.prumo.concrete.api.Detailing;
import org.prumo.concrete.spi.ColumnRules;
import org.prumo.design.api.DesignContext;
import org.prumo.model.api.Action;

/** What the design of a column or a wall takes for granted. */
final class Assumptions {
  private Assumptions() {}

  static List<String> of(Upright upright, List<Audited> lifts, DesignContext context) {
    Clauses clauses = lifts.get(0).demand().clauses();
    List<String> all = new ArrayList<>(clauses.concrete().notes(upright.grades()));
    all.add(clauses.durability().describe(context.model().settings(Detailing.class).exposure()));
    all.add(
        "Columns and walls are checked for the forces at the axes of the floors. Their joints with beams, their cracks and stresses in service, and bearing under base plates are outside the scope.");
    all.add(
        "All the bars of a column or a wall are lapped just above each floor, and those at its base are anchored in what it stands on.");
    if (lifts.stream().anyMatch(lift -> lift.demand().forces().factor() > 1)) {
      all.add("The forces of thin columns and walls are multiplied by the code's factor for them.");
    }
    if (lifts.stream().anyMatch(lift -> lift.demand().basis().form() == ColumnRules.Form.OTHER)) {
      all.add(
          "An L or T column is analysed about y and z, and takes the slenderness of its weak principal axis about both.");
    }
    if (!context.mesh().frame().held().isEmpty()) {
      all.add(
          "In a plane model, columns are taken as held across the plane wherever something meets them, and fixed across it where a support holds them from turning.");
    }
    if (context.model().cases().values().stream()
        .anyMatch(loadCase -> loadCase.action() == Action.SEISMIC)) {
      all.add(
          "Columns and walls have no capacity design or confinement for earthquakes, so they suit a structure of low ductility only.");
    }
    if (upright instanceof Wall && upright.members().size() > 1) {
      all.add(
          "A core's legs are designed one by one, and its plan stays plane at each floor. Its horizontal bars are taken to be lapped round the corners.");
    }
    return all;
  }
}
