package org.prumo.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchTest {
  private static final String BANNER = "%%MatrixMarket matrix coordinate real symmetric\n";

  @TempDir Path folder;

  @Test
  void aListedZeroCountsInTheFill() throws IOException {
    assertThat(solve("% a comment\n2 2 3\n1 1 4\n2 1 0\n2 2 16\n", "--fresh"))
        .matches("\\{\"seconds\": [0-9.E-]+, \"fill\": 3, \"residual\": 0.0}");
  }

  @Test
  void badInputIsRefusedWithItsPlace() {
    assertThatThrownBy(() -> solve("2 2 2\n1 1 4\n3 1 1\n", "--fresh"))
        .hasMessageEndingWith("k.mtx:4: 3 is not between 1 and 2");
    assertThatThrownBy(() -> solve("2 2 2\n1 1 4\n", "--fresh"))
        .hasMessageContaining("ends before");
    assertThatThrownBy(() -> solve("1 1 1\n1 1 4\n", "--raft")).hasMessageContaining("--raft");
  }

  private String solve(String body, String option) throws IOException {
    Path file = Files.writeString(folder.resolve("k.mtx"), BANNER + body);
    return Bench.run(List.of("solver", file.toString(), option)).json();
  }
}
