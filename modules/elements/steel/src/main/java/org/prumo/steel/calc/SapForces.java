package org.prumo.steel.calc;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.prumo.model.api.Unit.NONE;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Numerals;
import org.prumo.model.api.Unit;

/**
 * SAP2000's table "Element Forces - Frames", turned into the keys of {@code steel-member}. Its
 * local axis 2 is our z and its 3 is our −y, so M3 is My, M2 is −Mz, V2 is −Vz and V3 is Vy. Each
 * row is one section; its stability is checked with the greatest forces of its frame in its case.
 */
final class SapForces {
  private record Column(String key, int sign) {}

  private static final Map<String, Column> FORCES =
      Map.of(
          "P",
          new Column("NEd", 1),
          "V2",
          new Column("VEd", -1),
          "V3",
          new Column("VyEd", 1),
          "T",
          new Column("TEd", 1),
          "M2",
          new Column("MzEd", -1),
          "M3",
          new Column("MyEd", 1));
  private static final Set<String> LABELS =
      Set.of(
          "Frame",
          "Station",
          "OutputCase",
          "CaseType",
          "StepType",
          "StepNum",
          "StepLabel",
          "FrameElem",
          "ElemStation");
  private static final List<String> SPAN_SOURCES = List.of("P", "M3", "M2");
  private static final List<String> SPAN_KEYS = List.of("NSpan", "MySpan", "MzSpan");

  private final List<String> header;
  private final List<String> units;
  private final List<List<String>> data;
  private final Numerals numerals;

  private SapForces(List<String> header, List<String> units, List<List<String>> data) {
    this.header = header;
    this.units = units;
    this.data = data;
    this.numerals =
        Numerals.of(
            data.stream()
                .flatMap(row -> FORCES.keySet().stream().map(name -> cell(row, name)))
                .toList());
  }

  /** As many rows as it is given; any other table comes back as it is. */
  static List<List<String>> translate(List<List<String>> rows) {
    int at =
        IntStream.range(0, rows.size())
            .filter(i -> rows.get(i).containsAll(List.of("Frame", "OutputCase", "P", "M3")))
            .findFirst()
            .orElse(-1);
    if (at < 0) {
      return rows;
    }
    List<String> header = rows.get(at);
    for (String needed : List.of("Station", "V2", "V3", "T", "M2")) {
      if (!header.contains(needed)) {
        throw new InputException(
            "this SAP2000 table has no column "
                + needed
                + ". Export all of Element Forces - Frames.");
      }
    }
    if (at + 1 >= rows.size() || !rows.get(at + 1).contains("Text")) {
      throw new InputException(
          "this SAP2000 table has no row of units under its headings. Export it with its units.");
    }
    SapForces table = new SapForces(header, rows.get(at + 1), rows.subList(at + 2, rows.size()));
    List<List<String>> translated = new ArrayList<>(Collections.nCopies(at, List.of()));
    translated.add(table.headings());
    translated.add(List.of());
    translated.addAll(table.rows());
    return translated;
  }

  private String cell(List<String> row, String name) {
    int at = header.indexOf(name);
    return at >= 0 && at < row.size() ? row.get(at) : "";
  }

  private String withUnit(String key, String name) {
    String typed = cell(units, name);
    String symbol =
        typed
            .toLowerCase(Locale.ROOT)
            .replace('-', '.')
            .replace("tonf", "tf")
            .replace("kn", "kN")
            .replaceFirst("^n", "N")
            .replaceFirst("^lb(?!f)", "lbf");
    if (Unit.parse(symbol).isEmpty()) {
      throw new InputException(
          "column " + name + " has the unit \"" + typed + "\", which is not known.");
    }
    return key + " [" + symbol + "]";
  }

  private List<String> headings() {
    List<String> headings = new ArrayList<>(List.of("id"));
    for (int i = 0; i < SPAN_KEYS.size(); i++) {
      headings.add(withUnit(SPAN_KEYS.get(i), SPAN_SOURCES.get(i)));
    }
    for (String name : header) {
      Column force = FORCES.get(name);
      headings.add(
          force != null ? withUnit(force.key(), name) : LABELS.contains(name) ? "#" + name : name);
    }
    return headings;
  }

  /** The Max and Min rows of an envelope are one loading, since their forces may act together. */
  private List<String> loading(List<String> row) {
    return List.of(cell(row, "Frame"), cell(row, "OutputCase"), cell(row, "StepNum"));
  }

  private List<List<String>> rows() {
    Map<List<String>, List<List<String>>> loadings =
        data.stream().collect(Collectors.groupingBy(this::loading));
    Map<List<String>, List<String>> extremes = new HashMap<>();
    return data.stream()
        .map(
            row ->
                row.stream().allMatch(String::isEmpty)
                    ? List.<String>of()
                    : row(
                        row,
                        extremes.computeIfAbsent(
                            loading(row),
                            key -> extremes(Objects.requireNonNull(loadings.get(key))))))
        .toList();
  }

  private List<String> extremes(List<List<String>> rows) {
    return SPAN_SOURCES.stream()
        .map(
            name ->
                rows.stream()
                    .map(row -> cell(row, name))
                    .max(
                        Comparator.comparingDouble(
                            text -> name.equals("P") ? -number(text) : abs(number(text))))
                    .orElse(""))
        .toList();
  }

  /** A cell that is no number is reported with its line when its own row is read. */
  private double number(String text) {
    try {
      return numerals.read(text, NONE);
    } catch (InputException unreadable) {
      return 0;
    }
  }

  private List<String> row(List<String> row, List<String> extremes) {
    List<String> cells = new ArrayList<>();
    cells.add(
        Stream.of("Frame", "OutputCase", "StepType", "StepNum")
                .map(name -> cell(row, name))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" "))
            + " at "
            + cell(row, "Station"));
    cells.addAll(extremes);
    for (int i = 0; i < max(row.size(), header.size()); i++) {
      Column force = i < header.size() ? FORCES.get(header.get(i)) : null;
      String text = i < row.size() ? row.get(i) : "";
      if (force != null && text.isEmpty()) {
        throw new InputException("frame " + cells.get(0) + " has no " + header.get(i) + ".");
      }
      cells.add(
          force == null || force.sign() > 0
              ? text
              : text.startsWith("-") ? text.substring(1) : "-" + text);
    }
    return cells;
  }
}
