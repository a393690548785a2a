package org.visco.numerics.formula;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BackendTest {
  private static final int COUNT = 16;

  @Test
  void theTestsRunOnTheVectorPath() {
    assertEquals(Backend.VECTOR, Backend.fastest());
  }

  @Property(seed = "1", tries = 60)
  void bothBackendsComputeWhatPlainJavaDoes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] expected = random.doubles(COUNT, 0.5, 2).toArray();
    double[] first = expected.clone();
    double[] second = random.doubles(COUNT, 0.5, 2).toArray();
    Expr formula = Expr.own(0);
    for (int depth = 0; depth < 6; depth++) {
      int choice = random.nextInt(6);
      double c = random.nextDouble(0.5, 2);
      Expr b = Expr.own(1).times(c);
      formula =
          List.of(
                  formula.plus(b),
                  formula.over(b),
                  formula.minus(b).abs().sqrt(),
                  formula.max(b),
                  formula.minus(b).positivePart(),
                  formula.expOfNegative().times(b))
              .get(choice);
      for (int i = 0; i < COUNT; i++) {
        double x = expected[i];
        double y = second[i] * c;
        expected[i] =
            new double[] {
                  x + y,
                  x / y,
                  Math.sqrt(Math.abs(x - y)),
                  Math.max(x, y),
                  Math.max(x - y, 0),
                  Math.exp(-x) * y
                }
                [choice];
      }
    }
    double[] scalar = run(Backend.SCALAR, formula, first, second);
    assertArrayEquals(expected, scalar, 1e-7);
    assertArrayEquals(scalar, run(Backend.VECTOR, formula, first, second));
  }

  private static double[] run(Backend backend, Expr formula, double[] first, double[] second) {
    Table columns = new Table(new double[][] {first, second, new double[COUNT]});
    Diagonals blocks = new Diagonals(0, COUNT / backend.lanes(), new double[3], new float[3]);
    backend
        .loop(Map.of(2, formula), Precision.DOUBLE)
        .run(columns, new double[0], blocks, 0, blocks.blocks());
    return columns.doubles[2];
  }
}
