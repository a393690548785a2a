package org.visco.physics.dpd;

import java.util.List;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.physics.DensityUpdate;
import org.visco.physics.EquationOfState;
import org.visco.physics.Fluid;
import org.visco.physics.Particle;

/**
 * DPD's beads have neither a density nor a pressure of their own. A bead's mass and the cut-off are
 * 1, and the spacing and the speed of sound follow from the number of beads.
 */
public record DpdState() implements EquationOfState, DensityUpdate {
  private static final List<Parameter> SPH_ONLY =
      List.of(
          Parameter.H,
          Parameter.RHO,
          Parameter.MASS,
          Parameter.C0,
          Parameter.SUPPORT,
          Parameter.XSPH,
          Parameter.WATER,
          Parameter.EOS,
          Parameter.DENSITY);

  @Override
  public String name() {
    return "dpd";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.NUMBER_DENSITY);
  }

  @Override
  public Settings complete(Settings settings) {
    for (Parameter parameter : SPH_ONLY) {
      if (settings.has(parameter)) {
        throw settings.refuse(
            parameter,
            "has no meaning for dpd, which is in reduced units: set number-density, repulsion,"
                + " friction and kT");
      }
    }
    double dim = settings.number(Parameter.DIM);
    double density = settings.number(Parameter.NUMBER_DENSITY);
    // The mean-field equation of state, p = n kT + alpha a n².
    double alpha = dim == 2 ? Math.PI / 24 : Math.PI / 30;
    double sound2 =
        settings.number(Parameter.KT) + 2 * alpha * settings.number(Parameter.REPULSION) * density;
    return settings
        .with(Parameter.RHO, density)
        .with(Parameter.H, Math.pow(density, -1 / dim))
        .with(Parameter.SUPPORT, Math.pow(density, 1 / dim))
        .with(Parameter.C0, Math.sqrt(sound2));
  }

  @Override
  public Expr pressure(Fluid fluid, Particle particle, Expr rho) {
    return Expr.ZERO;
  }

  @Override
  public Expr sound(Fluid fluid, Particle particle, Expr rho) {
    return Expr.of(fluid.c0());
  }

  @Override
  public Expr fastestSound(Fluid fluid, Particle particle) {
    return Expr.of(fluid.c0());
  }
}
