package org.prumo.shell.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.prumo.design.api.Status;

class VerdictTest {
  @Test
  void roundingNeverHidesAFailure() {
    assertThat(new Verdict(Status.FAIL, 1.0001).text()).isEqualTo("✗ 1.01");
    assertThat(new Verdict(Status.PASS, 1 + 1e-10).text()).isEqualTo("✓ 1.00");
    assertThat(new Verdict(Status.PASS, 0.07).text()).isEqualTo("✓ 0.07");
  }

  @Test
  void uncheckedNeverLooksLikeAPass() {
    Verdict unchecked = new Verdict(Status.UNCHECKED, 0.4);
    assertThat(unchecked.text()).isEqualTo("? unchecked");
    assertThat(Palette.BANDS).extracting(Palette.Band::colour).doesNotContain(unchecked.colour());
    assertThat(unchecked).isGreaterThan(new Verdict(Status.PASS, 1));
  }
}
