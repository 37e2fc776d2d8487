package org.prumo.column.frame;

import java.util.List;
import org.prumo.column.model.Upright;
import org.prumo.column.model.Wall;
import org.prumo.model.api.Member;
import org.prumo.model.api.Section;

/**
 * A column or a wall between two floors, with one cage.
 *
 * @param number counted from 1 at the member's start
 * @param pieces the frame's bars, in the member's order
 * @param loadedAt the places between its ends where something pushes it sideways or bends it
 * @param aboutY how it is held against bending about local y
 * @param headDepth that of the floor at its upper end
 * @param underBeam whether a concrete beam meets that end
 */
public record Lift(
    Upright element,
    Member member,
    int number,
    Section section,
    boolean rising,
    List<Piece> pieces,
    List<Double> loadedAt,
    Hold aboutY,
    Hold aboutZ,
    double headDepth,
    boolean underBeam) {

  /** One bar of the frame, between two places on the member. */
  public record Piece(int bar, double from, double to) {}

  public double from() {
    return pieces.get(0).from();
  }

  public double to() {
    return pieces.get(pieces.size() - 1).to();
  }

  public double length() {
    return to() - from();
  }

  /** The place of its lower end. */
  public double foot() {
    return rising ? from() : to();
  }

  public boolean isWall() {
    return element instanceof Wall;
  }

  /** The same lift, held alike, with another section. */
  public Lift with(Section other) {
    return new Lift(
        element, member, number, other, rising, pieces, loadedAt, aboutY, aboutZ, headDepth,
        underBeam);
  }

  /** What tables and messages call it. */
  public String name() {
    return member.id() + " lift " + number;
  }
}
