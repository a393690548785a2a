package org.visco.estimate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinsTest {
  private static final Bins UNEVEN = new Bins(new double[] {-1, 0, 2, 5});

  @ParameterizedTest
  @CsvSource({"-9, 0", "-1, 0", "-0.001, 0", "0, 1", "-0.0, 1", "1.999, 1", "2, 2", "5, 2", "9, 2"})
  void aBinHoldsItsLowerEdgeAndTheOuterOnesTakeWhatLiesBeyond(double position, int bin) {
    assertEquals(bin, UNEVEN.indexOf(position));
  }

  @Test
  void centresScaleWithTheEdges() {
    assertArrayEquals(
        new double[] {-1, 2, 7},
        IntStream.range(0, 3).mapToDouble(UNEVEN.scaled(2)::centre).toArray());
    assertTrue(Bins.NONE.scaled(2).isEmpty() && !UNEVEN.isEmpty());
  }
}
