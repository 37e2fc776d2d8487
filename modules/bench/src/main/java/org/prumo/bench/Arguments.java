package org.prumo.bench;

import java.util.ArrayList;
import java.util.List;

/** A benchmark's arguments. It takes its options, then the rest in order, and leaves none. */
final class Arguments {
  private final List<String> words;

  Arguments(List<String> words) {
    this.words = new ArrayList<>(words);
  }

  boolean flag(String name) {
    return words.remove(name);
  }

  int count(String option, int otherwise) {
    int at = words.indexOf(option);
    if (at < 0) {
      return otherwise;
    }
    words.remove(at);
    return positive(option, at < words.size() ? words.remove(at) : "");
  }

  String next(String what) {
    if (words.isEmpty()) {
      throw new IllegalArgumentException(what + " is missing");
    }
    if (words.get(0).startsWith("--")) {
      end();
    }
    return words.remove(0);
  }

  int nextCount(String what) {
    return positive(what, next(what));
  }

  void end() {
    if (!words.isEmpty()) {
      throw new IllegalArgumentException("This benchmark does not take " + words.get(0));
    }
  }

  private static int positive(String what, String word) {
    if (!word.matches("[1-9][0-9]{0,5}")) {
      throw new IllegalArgumentException(what + " needs a whole number from 1, not '" + word + "'");
    }
    return Integer.parseInt(word);
  }
}
