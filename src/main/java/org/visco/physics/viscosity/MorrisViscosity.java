package org.visco.physics.viscosity;

import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.physics.Force;
import org.visco.physics.Pair;

/** 2 mu m_j / (ρ_i ρ_j): Morris, Fox and Zhu, J. Comput. Phys. 136 (1997) 214. */
public record MorrisViscosity() implements LaminarTerm {

  @Override
  public String name() {
    return "morris";
  }

  @Override
  public Force force(Pair pair) {
    Expr mu = pair.harmonicMean(Parameter.MU);
    return Force.friction(pair.j().volume().over(pair.i().density()).times(mu.times(2)));
  }
}
