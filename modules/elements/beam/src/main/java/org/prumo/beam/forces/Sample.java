package org.prumo.beam.forces;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.prumo.beam.model.Face;

/**
 * The factored forces at one place of a span.
 *
 * @param bottom the greatest sagging moment and, if there is axial force, also the loading that
 *     pulls most on the bottom bars
 * @param top the same for the top
 * @param shearUp the greatest Vz
 * @param shearDown the greatest −Vz
 * @param torque less any that equilibrium does not need
 * @param tension the greatest N
 * @param compression the greatest −N
 */
public record Sample(
    double x,
    List<Bending> bottom,
    List<Bending> top,
    Effect shearUp,
    Effect shearDown,
    Effect torque,
    Effect tension,
    Effect compression,
    Effect sideMoment,
    Effect sideShear) {

  public List<Bending> bending(Face face) {
    return face == Face.TOP ? top : bottom;
  }

  /** The greatest moment that stretches a face; negative if none does. */
  public double moment(Face face) {
    return bending(face).get(0).moment();
  }

  public Effect shear() {
    return shearUp.larger(shearDown);
  }

  Sample with(Face face, UnaryOperator<Bending> change) {
    List<Bending> changed = new ArrayList<>(bending(face));
    changed.replaceAll(change);
    return new Sample(
        x,
        face == Face.BOTTOM ? changed : bottom,
        face == Face.TOP ? changed : top,
        shearUp,
        shearDown,
        torque,
        tension,
        compression,
        sideMoment,
        sideShear);
  }

  Sample withShear(Effect up, Effect down) {
    return new Sample(
        x, bottom, top, up, down, torque, tension, compression, sideMoment, sideShear);
  }

  /** The forces a share of the way to the next sample. */
  Sample towards(Sample next, double place) {
    double step = next.x - x;
    double share = (place - x) / step;
    return new Sample(
        place,
        between(bottom, next.bottom, share, step),
        between(top, next.top, share, step),
        shearUp.towards(next.shearUp, share),
        shearDown.towards(next.shearDown, share),
        torque.towards(next.torque, share),
        tension.towards(next.tension, share),
        compression.towards(next.compression, share),
        sideMoment.towards(next.sideMoment, share),
        sideShear.towards(next.sideShear, share));
  }

  private static List<Bending> between(
      List<Bending> from, List<Bending> to, double share, double step) {
    List<Bending> between = new ArrayList<>(from.size());
    for (int i = 0; i < from.size(); i++) {
      between.add(from.get(i).towards(to.get(i), share, step));
    }
    return between;
  }
}
