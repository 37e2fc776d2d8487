package org.prumo.concrete.spi;

import org.prumo.concrete.api.Grades;
import org.prumo.concrete.api.SpanKind;
import org.prumo.concrete.api.Web;
import org.prumo.design.api.Calculation;

/** Deep beams, by struts and ties. Stresses are design values, with any reduction factor. */
public interface DeepBeamRules {
  /** What meets at a node. */
  enum Node {
    /** Only struts and bearings, as over an inner support. */
    STRUTS,
    /** One tie, as at an end support. */
    ONE_TIE,
    TIES
  }

  /** The least bars in a metre, on each face, and their greatest spacing. */
  record Mesh(double horizontal, double vertical, double spacing) {}

  /** The span is between the supports' axes, and the clear span between their faces. */
  boolean isDeep(double span, double clearSpan, double h, SpanKind kind);

  /** The lever arm, so that a tie's force is M/z. */
  double leverArm(double span, double h, SpanKind kind, Calculation calc);

  /** The depth, from the tension face, over which the span's tie is spread. */
  double tieDepth(double span, double h, Calculation calc);

  /** The least angle between a strut and a tie. */
  double leastStrutAngle();

  double nodeStress(Grades grades, Node node, Calculation calc);

  /** The limit in a strut that is crossed by the web's steel. */
  double strutStress(Grades grades, Calculation calc);

  /** The greatest shear whatever the struts; infinite if the code sets none. */
  double mostShear(Web web, Calculation calc);

  Mesh webSteel(double b, double d, Calculation calc);
}
