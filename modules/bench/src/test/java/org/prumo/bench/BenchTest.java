package org.prumo.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.prumo.model.api.Progress;
import org.prumo.solver.api.Response;
import org.prumo.solver.api.Solver;
import org.prumo.solver.api.Structure;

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

  @Test
  void theRaftCarriesTheFloors() {
    Building building = new Building(1, 2, true, true, true);
    Structure structure = Solver.getDefault().prepare(building.frame(), Progress.NONE);
    Response response = structure.linear(List.of(building.loading(0))).get(0);

    // Two floors of 84 bars, each a metre long under 3.5 kN/m.
    assertThat(response.totalReaction().z()).isCloseTo(2 * 84 * 0.0035, within(1e-9));
    // The raft's 49 joints, 3 × 24 in each storey's walls, and floors that keep 3 each and 3 more.
    assertThat(structure.unknowns()).isEqualTo(6 * 49 + 2 * (6 * 72 + 3 * 49 + 3));
  }

  @Test
  void aWrittenMatrixReadsBackWithWholeBlocks() throws IOException {
    Path file = folder.resolve("building.mtx");
    Bench.run(List.of("matrix", "1", "1", file.toString(), "--full"));

    // 49 joints with 21 entries each, and 84 bars with 36.
    assertThat(MatrixMarket.read(file).pattern().entries()).isEqualTo(49 * 21 + 84 * 36);
  }

  private String solve(String body, String option) throws IOException {
    Path file = Files.writeString(folder.resolve("k.mtx"), BANNER + body);
    return Bench.run(List.of("solver", file.toString(), option)).json();
  }
}
