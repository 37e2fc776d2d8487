package org.prumo.solver.api;

import org.prumo.model.api.Six;
import org.prumo.model.api.Vector;

/** A load on a joint, in global axes, or on a bar, in its local axes. */
public sealed interface FrameLoad {
  /** The same load, scaled. */
  FrameLoad times(double factor);

  /** A force and a moment on a joint. */
  record OnJoint(int joint, Six load) implements FrameLoad {
    @Override
    public FrameLoad times(double factor) {
      return new OnJoint(joint, load.times(factor));
    }
  }

  /** A motion of the ground under a joint's fixed directions and springs. */
  record GroundMotion(int joint, Six motion) implements FrameLoad {
    @Override
    public FrameLoad times(double factor) {
      return new GroundMotion(joint, motion.times(factor));
    }
  }

  /** A force for each unit of length, varying linearly between two places. */
  record Distributed(int bar, double from, double to, Vector start, Vector end)
      implements FrameLoad {
    @Override
    public FrameLoad times(double factor) {
      return new Distributed(bar, from, to, start.times(factor), end.times(factor));
    }
  }

  /** A force and a moment at one place, which may be an end. */
  record Concentrated(int bar, double at, Six load) implements FrameLoad {
    @Override
    public FrameLoad times(double factor) {
      return new Concentrated(bar, at, load.times(factor));
    }
  }

  /** The axial strain that the whole bar would take if it were free, as from heat. */
  record Strain(int bar, double strain) implements FrameLoad {
    @Override
    public FrameLoad times(double factor) {
      return new Strain(bar, strain * factor);
    }
  }
}
