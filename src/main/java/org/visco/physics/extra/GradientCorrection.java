package org.visco.physics.extra;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Assignments;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Particle;
import org.visco.physics.Pass;
import org.visco.physics.Rates;

/**
 * {@code *GRADIENT_CORRECTION} of LAMMPS's {@code smd/ulsph}. With K the inverse of Σ V_j G r e e,
 * the pressure force becomes V_i V_j G (p_i K_i + p_j K_j) e, and the volume changes by V_i Σ V_j G
 * v·K_i e. The viscous force stays. This part adds what K − I contributes to each.
 */
public record GradientCorrection() implements Part {
  /** K is scaled down until none of its eigenvalues is above this. */
  private static final double LARGEST = 2;

  /** Keeps the inverse finite for a particle whose neighbours lie in a line, or that has none. */
  private static final double SOFTENING = 1e-9;

  private static final List<Field> ROWS =
      List.of(
          Field.vector("CORRECTION_X"), Field.vector("CORRECTION_Y"), Field.vector("CORRECTION_Z"));

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.GRADIENT_CORRECTION);
  }

  @Override
  public Settings complete(Settings settings) {
    boolean on =
        settings.has(Parameter.GRADIENT_CORRECTION) && settings.flag(Parameter.GRADIENT_CORRECTION);
    if (on && !List.of("", "volumes").contains(settings.text(Parameter.PRESSURE))) {
      throw settings.refuse(
          Parameter.GRADIENT_CORRECTION,
          "is not possible with " + settings.describe(Parameter.PRESSURE));
    }
    return on ? settings : settings.without(Parameter.GRADIENT_CORRECTION);
  }

  @Override
  public boolean isActive(Fluid fluid) {
    return fluid.has(Parameter.GRADIENT_CORRECTION);
  }

  /** The sums, their inverse and its limit are a loop each, which keeps the formulas small. */
  @Override
  public List<Pass> passes(Pair pair) {
    int dim = pair.fluid().dim();
    Vec x = pair.separation();
    Expr weight = pair.slope().times(pair.j().volume());
    List<Vec> stored = rows(pair.i(), dim);
    // In 2D the third row is that of the unit matrix.
    IntFunction<Vec> row = k -> k < dim ? stored.get(k).plus(unit(k).times(SOFTENING)) : unit(k);
    Expr determinant = row.apply(0).dot(cross(row.apply(1), row.apply(2)));
    Expr scale = Expr.of(LARGEST).over(largestEigenvalue(stored).max(Expr.of(LARGEST)));
    return Stream.<IntFunction<Vec>>of(
            k -> x.times(x.get(k).times(weight)).sum(),
            k ->
                cross(row.apply((k + 1) % 3), row.apply((k + 2) % 3))
                    .times(Expr.ONE.over(determinant)),
            k -> stored.get(k).times(scale).minus(unit(k)))
        .map(
            matrix -> {
              Assignments results = new Assignments(dim);
              IntStream.range(0, dim).forEach(k -> results.set(ROWS.get(k), matrix.apply(k)));
              return new Pass(results, Pass.Stage.GRADIENTS);
            })
        .toList();
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    Particle i = pair.i();
    Particle j = pair.j();
    Vec own = corrected(pair, i, j);
    Expr weight = pair.slope().times(j.volume());
    rates.addPull(
        own.times(i.pressure())
            .plus(corrected(pair, j, i).times(j.pressure()))
            .times(weight.times(i.volume()).over(i.mass())));
    rates.addDensityRate(
        pair.withTrueVelocity()
            .velocity()
            .dot(own)
            .times(weight)
            .sum()
            .times(i.density())
            .times(-1));
  }

  /**
   * (K − I) times the separation. A wall does not know its neighbours, so it takes the fluid's K.
   */
  private static Vec corrected(Pair pair, Particle particle, Particle other) {
    int dim = pair.fluid().dim();
    List<Vec> rows =
        rows(
            field ->
                Expr.ifLess(Expr.ZERO, particle.isFluid(), particle.get(field), other.get(field)),
            dim);
    return Vec.of(dim, k -> rows.get(k).dot(pair.separation()));
  }

  /** tr(K⁹)/tr(K⁸): exact for a multiple of the unit matrix, and at most 5% low for any other. */
  private static Expr largestEigenvalue(List<Vec> matrix) {
    List<Vec> fourth = squared(squared(matrix));
    Expr eighth = Expr.ZERO;
    Expr ninth = Expr.ZERO;
    for (Vec row : fourth) {
      eighth = eighth.plus(row.dot(row));
      ninth = ninth.plus(row.dot(Vec.of(matrix.size(), k -> matrix.get(k).dot(row))));
    }
    return ninth.over(eighth);
  }

  private static List<Vec> squared(List<Vec> symmetric) {
    return symmetric.stream()
        .map(row -> Vec.of(symmetric.size(), k -> row.dot(symmetric.get(k))))
        .toList();
  }

  private static List<Vec> rows(Particle particle, int dim) {
    return ROWS.subList(0, dim).stream().map(row -> particle.vector(row, dim)).toList();
  }

  private static Vec unit(int axis) {
    return Vec.of(3, k -> k == axis ? Expr.ONE : Expr.ZERO);
  }

  private static Vec cross(Vec a, Vec b) {
    return Vec.of(
        3,
        k ->
            a.get((k + 1) % 3)
                .times(b.get((k + 2) % 3))
                .minus(a.get((k + 2) % 3).times(b.get((k + 1) % 3))));
  }
}
