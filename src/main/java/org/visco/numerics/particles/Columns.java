package org.visco.numerics.particles;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.visco.numerics.formula.Backend;
import org.visco.numerics.formula.Diagonals;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Loop;
import org.visco.numerics.formula.MixedLoop;
import org.visco.numerics.formula.PairFilter;
import org.visco.numerics.formula.Precision;
import org.visco.numerics.formula.Table;

/** Compiles formulas to loops over the columns of one set of particles, in its precision. */
final class Columns {
  /** A loop that knows its columns. Blocks are as wide as those of the neighbour lists. */
  @FunctionalInterface
  interface Sweep {
    void run(Diagonals chunk, int from, int to);
  }

  /**
   * @param before what must be done for all particles first, if anything
   */
  record Compiled<T>(Optional<Sweep> before, T main) {}

  final Table arrays;

  final Precision ofPairs;
  final int lanes;

  private final Particles particles;
  private final Backend backend;
  private final double[] variables;
  private final @Nullable FloatColumns floats;

  /** With scales, pairs are summed in single precision, unless the particles lie too far apart. */
  Columns(
      Particles particles, Box box, Optional<Scales> scales, Backend backend, double[] variables) {
    this.particles = particles;
    this.backend = backend;
    arrays = new Table(particles.columns());
    this.variables = variables;
    floats =
        scales
            .filter(each -> FloatColumns.canHold(particles, box, each.length()))
            .map(each -> new FloatColumns(particles, box, each, arrays))
            .orElse(null);
    ofPairs = floats == null ? Precision.DOUBLE : Precision.SINGLE;
    lanes = backend.lanes(ofPairs);
  }

  /** The unit of length of the floats. */
  double length() {
    return floats == null ? 1 : floats.length();
  }

  Compiled<Sweep> loop(Map<Integer, Expr> assignments) {
    if (floats == null || Expr.sumsIn(assignments.values()).isEmpty()) {
      return new Compiled<>(Optional.empty(), sweep(assignments, Precision.DOUBLE));
    }
    MixedLoop mixed = MixedLoop.of(assignments, floats);
    Sweep sums = sweep(mixed.sums(), Precision.SINGLE);
    Sweep results = sweep(mixed.results(), Precision.DOUBLE);
    return new Compiled<>(
        Optional.of(sweep(mixed.inputs(), Precision.DOUBLE)),
        (chunk, from, to) -> {
          sums.run(chunk, from, to);
          results.run(chunk, from, to);
        });
  }

  Compiled<PairFilter> filter(Expr formula) {
    bind(Backend.columnsOf(Set.of(formula)));
    if (floats == null) {
      return new Compiled<>(Optional.empty(), backend.filter(formula, ofPairs));
    }
    MixedLoop mixed = MixedLoop.ofSign(formula, floats);
    return new Compiled<>(
        Optional.of(sweep(mixed.inputs(), Precision.DOUBLE)),
        backend.filter(mixed.sums().values().iterator().next(), ofPairs));
  }

  private Sweep sweep(Map<Integer, Expr> assignments, Precision precision) {
    Set<Integer> used = Backend.columnsOf(assignments.values());
    used.addAll(assignments.keySet());
    bind(used);
    boolean converts =
        precision == Precision.DOUBLE
            && used.stream().anyMatch(column -> column >= Precision.FIRST_SINGLE_COLUMN);
    Backend chosen = converts ? backend.converting() : backend;
    Loop loop = chosen.loop(assignments, precision);
    int split = lanes / chosen.lanes(precision);
    int[] written = assignments.keySet().stream().mapToInt(Integer::intValue).toArray();
    int end = Particles.PAD + particles.count();
    // Lanes that overhang the last particle write to the padding, which others read.
    return (chunk, from, to) -> {
      loop.run(arrays, variables, chunk, split * from, split * to);
      for (int k = 0; chunk.first + lanes * to > end && k < written.length; k++) {
        arrays.copy(written[k], 0, end, Particles.PAD);
      }
    };
  }

  private void bind(Collection<Integer> used) {
    Field.declared().stream()
        .filter(field -> used.contains(field.column()))
        .forEach(particles::array);
  }
}
