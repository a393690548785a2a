package org.visco.physics.viscosity;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Force;
import org.visco.physics.Pair;
import org.visco.physics.ViscousTerm;

/**
 * The artificial viscosity of LAMMPS's {@code smd/ulsph}, on every pair: −m_j q1 c̄ μ / ρ̄, with μ
 * = H w / (r + 0.1 H), and w = (v·x) / (r + 0.1 H) limited to ±1.1 c̄.
 */
public record SmdViscosity() implements ViscousTerm {
  private static final double LIMIT = 1.1;

  @Override
  public String name() {
    return "smd";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.Q1);
  }

  @Override
  public Force force(Pair pair) {
    Expr reach = pair.reach();
    Expr softened = pair.distance().plus(reach.times(0.1));
    Expr sound = pair.mean(Field.SOUND);
    Expr limit = sound.times(LIMIT).times(softened);
    // Limiting v·x multiplies it by limit / max(limit, |v·x|), which joins the one division.
    Expr size = pair.parting().abs();
    Expr larger = limit.plus(size).plus(limit.minus(size).abs()).times(0.5);
    Expr strength =
        sound
            .squared()
            .times(pair.j().mass())
            .times(pair.mean(Parameter.Q1).times(reach.times(-LIMIT)));
    return Force.central(
        strength.times(pair.parting()).over(softened.times(pair.mean(Field.RHO)).times(larger)));
  }
}
