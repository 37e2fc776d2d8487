package org.prumo.design.api;

import java.util.List;
import java.util.function.Supplier;
import org.prumo.analysis.api.Mesh;
import org.prumo.model.api.Member;
import org.prumo.model.api.Model;
import org.prumo.model.api.Vector;

/**
 * All that an element's designer may see. It serves one element on one thread, and remembers what
 * it has worked out.
 */
public interface DesignContext {
  Code code();

  /** The model as a frame, with each member's junctions and constants. */
  Mesh mesh();

  /** The same frame, with the stiffness that a limit state is analysed with. */
  Mesh mesh(LimitState state);

  /**
   * The envelope of anything that is linear in a response. Situations name the loaded spans that
   * are nearest to a place.
   */
  Readings readings(LimitState state, Vector near, Readings.Probe probe);

  /** The envelope of any member of the model. */
  Envelope envelope(Member member, LimitState state);

  /**
   * The limit state's combinations with every case at its unfavourable factor on all spans; of an
   * exclusive group, each in turn. Of wind, earthquake and imperfections they hold only a sample,
   * so they are no substitute for an envelope.
   */
  List<Situation> fullyLoaded(LimitState state);

  /**
   * Work that several elements share, such as a beam that runs through them: done once for the
   * code. Other threads wait for it, so it must not ask for shared work that waits for it in turn.
   */
  <T> T shared(Object key, Class<T> type, Supplier<T> work);

  /** Whether the ultimate forces hold the second-order effects of the structure's sway. */
  Sway sway();

  default Model model() {
    return mesh().model();
  }
}
