package org.visco.physics.density;

import java.util.List;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.physics.DensityUpdate;
import org.visco.physics.Pair;
import org.visco.physics.Pass;

/**
 * ρ_i = Σ m_j W, with a kernel of its own that goes as (1 − r²/H²)^power. LAMMPS sums so, whatever
 * the kernel of its forces.
 *
 * @param in3d π H³ W(0) in 3D
 */
public record PolynomialSummation(int power, double in3d) implements DensityUpdate {
  /** As in {@code smd/ulsph} with {@code *DENSITY_SUMMATION}. */
  public static final PolynomialSummation CUBED = new PolynomialSummation(3, 315.0 / 64);

  /** As in {@code sph/rhosum}. */
  public static final PolynomialSummation TO_THE_FOURTH = new PolynomialSummation(4, 3465.0 / 512);

  @Override
  public String name() {
    return "summation";
  }

  @Override
  public boolean isSummed() {
    return true;
  }

  @Override
  public List<Pass> passes(Pair pair) {
    Pair alone = new Pair(pair.fluid(), pair.i(), pair.i(), Vec.ZERO, Vec.ZERO, Expr.ONE);
    return DensitySummation.storing(pair, share(pair).sum().plus(share(alone)));
  }

  private Expr share(Pair pair) {
    int dim = pair.fluid().dim();
    Expr inverse = Expr.ONE.over(pair.reach());
    Expr left = Expr.ONE.minus(pair.distanceSquared().times(inverse.squared())).positivePart();
    return left.pow(power)
        .times(inverse.pow(dim))
        .times(pair.j().mass())
        .times((dim == 2 ? power + 1 : in3d) / Math.PI);
  }
}
