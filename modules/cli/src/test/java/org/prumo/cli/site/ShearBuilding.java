package org.prumo.cli.site;

import java.util.function.DoubleUnaryOperator;

/**
 * A building of 12 by 8 m with storeys of 3 m, whose four corner columns bend between floors that
 * neither bend nor tilt. Its stiffness and its modes have closed forms.
 *
 * @param inertia of each column, in m⁴, with E = 30 GPa
 */
record ShearBuilding(int storeys, double inertia) {
  /** Of each floor, in kN: permanent, and imposed in an office. */
  static final double DEAD = 800;

  static final double LIVE = 200;
  static final double G = 9.80665;

  String text(String site) {
    StringBuilder body = new StringBuilder();
    StringBuilder loads = new StringBuilder();
    for (int corner = 0; corner < 4; corner++) {
      for (int floor = 0; floor <= storeys; floor++) {
        body.append(
            "<nodes><node id='%d.%d' x='%d' y='%d' z='%d'/></nodes>"
                .formatted(corner, floor, corner % 2 * 12, corner / 2 * 8, 3 * floor));
        body.append(
            "<supports><support node='%d.%d' fix='%s'/></supports>"
                .formatted(corner, floor, floor == 0 ? "ux uy uz rx ry rz" : "rx ry"));
        loads.append(floor == 0 ? "" : "<nodeLoad node='%d.%d' fz='-@'/>".formatted(corner, floor));
      }
      body.append(
          "<elements><bar id='P%1$d' nodes='%1$d.0 %1$d.%2$d' section='S' material='M'/></elements>"
              .formatted(corner, storeys));
    }
    for (int floor = 1; floor <= storeys; floor++) {
      body.append(
          "<storeys><storey id='%d' z='%d' diaphragm='rigid'/></storeys>"
              .formatted(floor, 3 * floor));
    }
    return "<prumo version='1'><materials><elastic id='M' E='30000' alpha='1e-5'/></materials><sections><general id='S' A='0.16' J='1e-9' Iy='"
        + inertia
        + "' Iz='"
        + inertia
        + "'/></sections>"
        + body
        + "<cases><case id='G' action='permanent'>"
        + loads.toString().replace("@", String.valueOf(DEAD / 4))
        + "</case><case id='Q' action='imposed' category='B' pattern='false'>"
        + loads.toString().replace("@", String.valueOf(LIVE / 4))
        + "</case></cases>"
        + site
        + "</prumo>";
  }

  /** Of a storey, in kN/m. */
  double stiffness() {
    return 4 * 12 * 30e6 * inertia / 27;
  }

  /** Of a mode, from 1, with a weight in kN on each floor. */
  double period(int mode, double weight) {
    return Math.PI / (Math.sqrt(stiffness() * G / weight) * Math.sin(angle(mode) / 2));
  }

  private double angle(int mode) {
    return (2 * mode - 1) * Math.PI / (2 * storeys + 1);
  }

  /** The base shear in kN under a spectrum in m/s², by the complete quadratic combination. */
  double modalShear(double weight, DoubleUnaryOperator spectrum) {
    double[] shears = new double[storeys + 1];
    for (int mode = 1; mode <= storeys; mode++) {
      double sum = 0;
      double squares = 0;
      for (int floor = 1; floor <= storeys; floor++) {
        sum += Math.sin(angle(mode) * floor);
        squares += Math.pow(Math.sin(angle(mode) * floor), 2);
      }
      shears[mode] =
          weight / G * sum * sum / squares * spectrum.applyAsDouble(period(mode, weight));
    }
    double total = 0;
    for (int i = 1; i <= storeys; i++) {
      for (int j = 1; j <= storeys; j++) {
        double r = period(i, weight) / period(j, weight);
        total +=
            shears[i]
                * shears[j]
                * 0.02
                * (1 + r)
                * Math.pow(r, 1.5)
                / (Math.pow(1 - r * r, 2) + 0.01 * r * (1 + r) * (1 + r));
      }
    }
    return Math.sqrt(total);
  }
}
