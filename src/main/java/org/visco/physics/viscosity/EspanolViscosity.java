package org.visco.physics.viscosity;

import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.physics.Force;
import org.visco.physics.Pair;

/**
 * (5/3) mu m_j / (ρ_i ρ_j) on v + (v·e) e: Español and Revenga, Phys. Rev. E 67 (2003) 026705. The
 * factor is that for 3D. LAMMPS has it in 2D too, where the viscosity is then 25/24 of mu.
 */
public record EspanolViscosity() implements LaminarTerm {

  @Override
  public String name() {
    return "espanol";
  }

  @Override
  public Force force(Pair pair) {
    Expr rate = rate(pair);
    return Force.friction(rate)
        .plus(Force.central(rate.times(pair.parting()).over(pair.distanceSquared()).times(-1)));
  }

  /** The friction across the pair, over {@link Pair#slope}. Along the pair it is twice this. */
  public static Expr rate(Pair pair) {
    return pair.j()
        .volume()
        .over(pair.i().density())
        .times(pair.harmonicMean(Parameter.MU))
        .times(5.0 / 3);
  }
}
