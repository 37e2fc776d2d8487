package org.prumo.sparse.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.api.Test;

class SymmetricMatrixTest {
  @Test
  void aBlockSkipsNegativeUnknownsAndSumsRepeatedOnes() {
    int[] unknowns = {1, -1, 0, 1};
    double[] block = {1, 9, 2, 3, 9, 9, 9, 9, 2, 9, 4, 5, 3, 9, 5, 6};
    SymmetricMatrix matrix = new SymmetricMatrix(Pattern.builder(2).couple(unknowns).build());
    matrix.add(unknowns, block);

    assertThat(matrix.get(0, 1)).isEqualTo(2 + 5);
    assertThat(matrix.times(new double[] {1, 10})).containsExactly(4 + 70, 7 + 10 * (1 + 6 + 6));
    matrix.clear();
    assertThat(matrix.get(1, 1)).isZero();
  }

  @Test
  void zerosOfABlockAndRepeatsStayOutOfThePattern() {
    Pattern.Builder builder = Pattern.builder(3);
    for (int i = 0; i < 500; i++) {
      builder.couple(new int[] {2, 1, 0}, new double[] {1, 0, 1, 0, 1, 0, 1, 0, 1});
    }
    assertThat(builder.build().entries()).isEqualTo(4);
  }

  @Test
  void refusesWhatItCannotHold() {
    SymmetricMatrix matrix = Matrices.diagonal(1, 2);
    assertThatIllegalArgumentException().isThrownBy(() -> matrix.add(0, 1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> matrix.add(0, 0, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> matrix.times(new double[3]));
    assertThat(matrix.get(0, 0)).isOne();
  }
}
