package org.visco.physics.viscosity;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.physics.Fluid;
import org.visco.physics.Force;
import org.visco.physics.Pair;
import org.visco.physics.Part;

/** Morris's force with the arithmetic mean of the pair's viscosities, as in LAMMPS's RHEO. */
public record RheoViscosity() implements LaminarTerm {

  @Override
  public String name() {
    return "rheo";
  }

  /** RHEO takes the shear rate from the plain sum. */
  @Override
  public List<Part> needs(Fluid fluid) {
    return fluid.law().<Part>map(law -> new ShearDependence(law, false)).stream().toList();
  }

  @Override
  public Force force(Pair pair) {
    Expr mu = pair.mean(Parameter.MU);
    return Force.friction(pair.j().volume().over(pair.i().density()).times(mu.times(2)));
  }
}
