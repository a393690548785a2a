package org.visco.physics.viscosity;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Force;
import org.visco.physics.Pair;
import org.visco.physics.ViscousTerm;

/**
 * Monaghan's artificial viscosity, on approaching pairs only: m_j (q1 c μ + q2 μ²) / ρ̄, with μ =
 * −ℓ (v·x) / (r² + 0.01 ℓ²). Engines differ in ℓ and in c.
 *
 * @param wholeReach whether ℓ is the kernel's reach, and not its smoothing length
 * @param quadratic whether it has the term in q2
 * @param localSound whether c is the pair's own speed of sound, and not c0
 */
public record MonaghanViscosity(
    String name, boolean wholeReach, boolean quadratic, boolean localSound) implements ViscousTerm {
  /** As papers print it. */
  public static final MonaghanViscosity WITH_Q2 =
      new MonaghanViscosity("monaghan", true, true, false);

  public static final MonaghanViscosity WHOLE_REACH =
      new MonaghanViscosity("monaghan-linear", true, false, false);

  public static final MonaghanViscosity SMOOTHING_LENGTH =
      new MonaghanViscosity("monaghan-smoothing", false, false, false);

  public static final MonaghanViscosity LOCAL_SOUND =
      new MonaghanViscosity("monaghan-local", false, true, true);

  @Override
  public List<Parameter> parameters() {
    return quadratic ? List.of(Parameter.Q1, Parameter.Q2) : List.of(Parameter.Q1);
  }

  @Override
  public Force force(Pair pair) {
    double length = wholeReach ? pair.fluid().reach() : pair.fluid().smoothingLength();
    Expr closing = pair.parting().abs().minus(pair.parting()).times(0.5 * length);
    Expr softened = pair.softened(length);
    Expr sound = localSound ? pair.mean(Field.SOUND) : pair.mean(Parameter.C0);
    Expr linear = pair.harmonicMean(Parameter.Q1).times(sound);
    Expr q2 = quadratic ? pair.harmonicMean(Parameter.Q2) : Expr.ZERO;
    Expr strength = linear.plus(closing.times(q2).over(softened));
    return Force.central(
        strength.times(closing).times(pair.j().mass()).over(softened.times(pair.mean(Field.RHO))));
  }
}
