package org.prumo.cli.concrete;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.prumo.design.api.Calculation;
import org.prumo.design.api.Code;
import org.prumo.design.spi.Calculator;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Numerals;
import org.prumo.model.api.Schema;
import org.prumo.model.api.Words;

/** Runs the concrete calculators as the command line does. */
final class Calculators {
  static final List<String> CODES = List.of("ec", "ec-pt", "nbr", "nbr-2003", "us");

  private static final Map<String, Calculator> INSTALLED = Calculator.installed();
  private static final Map<String, Code> BY_ID =
      CODES.stream().collect(Collectors.toMap(id -> id, Code::named));

  private Calculators() {}

  static Code code(String id) {
    return BY_ID.get(id);
  }

  static Schema schema(String name) {
    return INSTALLED.get(name).schema();
  }

  /** Pairs such as "b=0.3 h=0.6"; a later one replaces an earlier one. */
  static Map<String, String> pairs(String text) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : Words.split(text)) {
      int equals = pair.indexOf('=');
      pairs.put(pair.substring(0, equals), pair.substring(equals + 1));
    }
    return pairs;
  }

  static Calculator.Outcome run(String name, String code, String keys) {
    return run(name, code(code), keys, Calculation.QUIET);
  }

  static Calculator.Outcome run(String name, Code code, String keys, Calculation calc) {
    Entry entry = new Entry(name, pairs(keys), List.of(), Entry.Origin.UNKNOWN);
    return INSTALLED
        .get(name)
        .run(schema(name).read(entry, Numerals.of(List.of("0.5"))), code, calc);
  }
}
