package org.prumo.beam.choose;

import java.util.List;

/**
 * What one layout is made from.
 *
 * @param sizes the diameters of main bars that it may use, rising
 * @param cover to the links, as far as it is known yet
 */
record Stock(List<Double> sizes, double link, int legs, double cover) {

  /** From a face to the axis of a bar in the outer layer. */
  double inset(double diameter) {
    return cover + link + diameter / 2;
  }

  /** The inset at which needs are worked out. */
  double assumedInset() {
    return inset(sizes.get(0));
  }

  /** The width inside the links. */
  double innerWidth(double b) {
    return b - 2 * (cover + link);
  }
}
