package org.prumo.nbr;

import java.util.List;
import org.prumo.design.spi.DesignCode;
import org.prumo.model.api.Attribute;
import org.prumo.model.api.Fields;
import org.prumo.nbr.nbr6118.Edition;
import org.prumo.nbr.nbr6118.Nbr6118;

/** The Brazilian standards with one edition of NBR 6118. */
abstract class Brazilian implements DesignCode {
  private final String id;
  private final Edition edition;

  Brazilian(String id, Edition edition) {
    this.id = id;
    this.edition = edition;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return "Brazilian standards: " + edition.title();
  }

  @Override
  public List<Attribute<Double>> parameters() {
    return Nbr6118.parameters();
  }

  @Override
  public List<Object> rules(Fields values) {
    return Nbr6118.rules(edition, values);
  }
}
