package org.prumo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BaggingPlantTest {
  @Test
  void passesUnderItsOwnCode() {
    Run run = Run.of("design", Run.PROJECT.resolve("examples/bagging-plant.prumo").toString());
    assertThat(run.out()).contains("Seismic drift along X", "Storey drift along Y", "ec-pt: pass");
    assertThat(run.status()).isZero();
  }
}
