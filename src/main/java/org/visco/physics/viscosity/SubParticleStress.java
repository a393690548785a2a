package org.visco.physics.viscosity;

import java.util.List;
import org.visco.input.Parameter;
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
import org.visco.physics.gradient.VelocityGradient;

/**
 * DualSPHysics 5.4's sub-particle turbulence, SPS. With D the strain rate and γ̇ = √(2 D:D), its
 * stress over ρ is ν_t (2 D − tr D) − (2/3) C_I Δ² γ̇², where ν_t = (2/3) (C_s Δ)² γ̇ and Δ =
 * h/√dim. Walls carry none, and their factor does not act on it.
 */
public record SubParticleStress() implements Part {
  private static final double SMAGORINSKY = 0.12;
  private static final double BLIN = 0.0066;

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.SPS);
  }

  @Override
  public boolean isActive(Fluid fluid) {
    return fluid.has(Parameter.SPS) && fluid.settings().flag(Parameter.SPS);
  }

  @Override
  public List<Part> needs(Fluid fluid) {
    return List.of(new VelocityGradient());
  }

  @Override
  public List<Pass> passes(Pair pair) {
    Fluid fluid = pair.fluid();
    int dim = fluid.dim();
    Particle self = pair.i();
    double width = fluid.spacing() * fluid.spacing() / dim * 2 / 3;
    Expr squared = VelocityGradient.squaredShearRate(self, dim);
    Expr eddy = squared.sqrt().times(SMAGORINSKY * SMAGORINSKY * width);
    Expr normal = squared.times(BLIN * width);
    for (int a = 0; a < dim; a++) {
      normal = normal.plus(eddy.times(VelocityGradient.of(self, a, dim).get(a)));
    }
    Expr scale = self.isFluid().over(self.density()).times(1 / unit(fluid));
    Assignments results = new Assignments(dim);
    for (int a = 0; a < dim; a++) {
      for (int b = a; b < dim; b++) {
        Expr stress = eddy.times(VelocityGradient.twiceStrainRate(self, a, b, dim));
        results.set(component(a, b), (a == b ? stress.minus(normal) : stress).times(scale));
      }
    }
    return List.of(new Pass(results, Pass.Stage.GRADIENTS));
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    int dim = pair.fluid().dim();
    Vec weighted =
        pair.separation().times(pair.slope().times(pair.j().mass()).times(-2 * unit(pair.fluid())));
    rates.addPull(Vec.of(dim, a -> Vec.of(dim, b -> pair.mean(component(a, b))).dot(weighted)));
  }

  /** Of the stress over ρ², in the unit that keeps it within the range of floats. */
  private static Field component(int a, int b) {
    return Field.scalar("SPS_" + Math.min(a, b) + Math.max(a, b));
  }

  private static double unit(Fluid fluid) {
    return fluid.c0() * fluid.c0() / fluid.rho();
  }
}
