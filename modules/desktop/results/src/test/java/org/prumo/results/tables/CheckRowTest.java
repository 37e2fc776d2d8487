package org.prumo.results.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.prumo.design.api.Check;

class CheckRowTest {
  private static List<Check> checks(String... names) {
    return Stream.of(names).map(name -> Check.unchecked(name, "")).toList();
  }

  @Test
  void everyCheckOfEveryCodeGetsACell() {
    Map<String, List<Check>> byCode = new LinkedHashMap<>();
    byCode.put("a", checks("Bending", "Shear", "Shear"));
    byCode.put("b", checks("Bending", "Ductility", "Shear"));
    assertThat(CheckRow.align(byCode))
        .extracting(row -> row.name() + row.byCode().keySet())
        .containsExactly("Bending[a, b]", "Ductility[b]", "Shear[a, b]", "Shear[a]");
  }
}
