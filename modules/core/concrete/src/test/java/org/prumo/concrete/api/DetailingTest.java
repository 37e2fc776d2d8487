package org.prumo.concrete.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.prumo.model.api.Entry;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Model;
import org.prumo.model.api.Unit;

class DetailingTest {

  private static Detailing read(Entry detailing) {
    return Model.of(Entry.of("prumo").with("version", "1").add(detailing))
        .settings(Detailing.class);
  }

  @Test
  void sizesAreSortedAndSpacingsRoundedDown() {
    Detailing office =
        read(Entry.of("detailing").with("bars", "20 12,5 16").with("spacingStep", "2 cm"));
    assertThat(office.barSizes()).extracting(BarRow::size).containsExactly("Ø12.5", "Ø16", "Ø20");
    assertThat(office.spacingUpTo(0.159)).isCloseTo(0.14, within(1e-12));
    assertThat(office.spacingUpTo(0.7)).isCloseTo(0.3, within(1e-12));
  }

  @Test
  void impossibleSettingsAreRefused() {
    assertThatThrownBy(() -> read(Entry.of("detailing").with("bars", "0.016")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("4 to 60 mm");
    assertThatThrownBy(
            () ->
                read(
                    Entry.of("detailing")
                        .with("linkSpacingMin", "0.2")
                        .with("linkSpacingMax", "0.1")))
        .hasMessageContaining("spacingStep");
  }

  @Test
  void aRowFillsAWidthWithItsGaps() {
    BarRow row = BarRow.filling(0.2, 0.02, 0.025);
    assertThat(row.count()).isEqualTo(5);
    assertThat(BarRow.width(List.of(row), 0.025)).isCloseTo(0.2, within(1e-12));
    assertThat(Unit.KG.express(row.mass(1))).isCloseTo(5 * 2.466, within(0.002));
  }
}
