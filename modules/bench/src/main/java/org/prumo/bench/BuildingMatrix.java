package org.prumo.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.prumo.model.api.Progress;
import org.prumo.solver.api.Bar;
import org.prumo.solver.api.Frame;
import org.prumo.solver.statics.Layout;
import org.prumo.solver.statics.Stiffness;
import org.prumo.sparse.api.Pattern;
import org.prumo.sparse.api.SymmetricMatrix;

/**
 * Writes a building's stiffness matrix, so that other solvers can be timed on it. It reaches past
 * the frame solver's service, which rightly shows no matrices.
 */
final class BuildingMatrix {
  private BuildingMatrix() {}

  /** Writes the entries that are not zero; with --full, whole blocks between joints as well. */
  static Figures write(Arguments arguments) throws IOException {
    boolean full = arguments.flag("--full");
    Frame frame = Building.of(arguments).frame();
    Path file = Path.of(arguments.next("OUT.mtx"));
    arguments.end();
    Figures figures = new Figures();
    Layout layout = figures.time("layout", () -> new Layout(frame, Progress.NONE));
    SymmetricMatrix assembled =
        figures.time("assemble", () -> Stiffness.firstOrder(layout).matrix());
    Pattern.Builder pattern = Pattern.builder(assembled.size());
    assembled.forEach(
        (row, column, value) -> {
          if (value != 0) {
            pattern.couple(row, column);
          }
        });
    if (full) {
      coupleWholeJoints(frame, layout, pattern);
    }
    SymmetricMatrix matrix = new SymmetricMatrix(pattern.build()).plus(1, assembled);
    MatrixMarket.write(matrix, file);
    return figures.with("unknowns", matrix.size()).with("entries", matrix.pattern().entries());
  }

  private static void coupleWholeJoints(Frame frame, Layout layout, Pattern.Builder pattern) {
    List<List<Integer>> unknowns = new ArrayList<>();
    frame.joints().forEach(joint -> unknowns.add(new ArrayList<>()));
    for (int unknown = 0; unknown < layout.freedoms().unknowns(); unknown++) {
      unknowns.get(layout.freedoms().freedomOf(unknown) / 6).add(unknown);
    }
    for (Bar bar : frame.bars()) {
      pattern.couple(
          Stream.of(bar.startJoint(), bar.endJoint())
              .flatMap(joint -> unknowns.get(joint).stream())
              .mapToInt(Integer::intValue)
              .toArray());
    }
  }
}
