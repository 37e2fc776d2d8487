package org.prumo.scene.geometry;

import java.awt.Color;
import java.nio.FloatBuffer;
import java.util.Arrays;
import org.prumo.model.api.Vector;

/**
 * Vertices for one draw call: position, motion, and colour with opacity. Positions are measured
 * from an origin near the structure, so that survey coordinates lose nothing as floats.
 */
public final class Batch {
  public static final int FLOATS = 10;

  private final Vector origin;
  private float[] data = new float[64 * FLOATS];
  private int size;

  public Batch(Vector origin) {
    this.origin = origin;
  }

  public void add(Vector position, Vector motion, Color colour) {
    if (size == data.length) {
      data = Arrays.copyOf(data, 2 * size);
    }
    put(position.minus(origin));
    put(motion);
    data[size++] = colour.getRed() / 255f;
    data[size++] = colour.getGreen() / 255f;
    data[size++] = colour.getBlue() / 255f;
    data[size++] = colour.getAlpha() / 255f;
  }

  private void put(Vector vector) {
    data[size++] = (float) vector.x();
    data[size++] = (float) vector.y();
    data[size++] = (float) vector.z();
  }

  public int vertices() {
    return size / FLOATS;
  }

  public FloatBuffer floats() {
    return FloatBuffer.wrap(data, 0, size);
  }
}
