package org.prumo.bench;

import java.util.LinkedHashMap;
import java.util.Map;
import org.prumo.model.api.Progress;

/** Times each thing that the solver says it is doing, until it says another. */
final class Stages implements Progress {
  private final Map<String, Double> seconds = new LinkedHashMap<>();
  private String current = "";
  private long since = System.nanoTime();

  @Override
  public synchronized void report(String doing) {
    long now = System.nanoTime();
    if (!current.isEmpty()) {
      seconds.merge(current, (now - since) / 1e9, Double::sum);
    }
    current = doing;
    since = now;
  }

  /** Ends the last stage, and gives them all. */
  synchronized Map<String, Double> seconds() {
    report("");
    return seconds;
  }
}
