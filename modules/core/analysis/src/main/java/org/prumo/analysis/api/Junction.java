package org.prumo.analysis.api;

import java.util.List;
import org.prumo.model.api.Element;
import org.prumo.model.api.Member;
import org.prumo.model.api.Support;

/**
 * A place where a member is supported or meets something else.
 *
 * @param others the other members that are joined here
 * @param linked whether a rigid link or an element's own spring holds it
 */
public record Junction(double at, List<Support> supports, List<Meeting> others, boolean linked) {
  /** Another member, and the place on it. */
  public record Meeting(Element element, Member member, double at) {}
}
