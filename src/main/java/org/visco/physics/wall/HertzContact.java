package org.visco.physics.wall;

import org.visco.numerics.formula.Expr;
import org.visco.physics.Fluid;
import org.visco.physics.Force;
import org.visco.physics.Kernel;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;

/**
 * Repulsion between a fluid particle and a wall bead, both of radius R = h/2: F = (16/15) E δ √(δ
 * R/2) at overlap δ, as in LAMMPS's {@code smd/hertz}.
 *
 * @param impactSpeed the fastest collision that the time step must resolve
 */
public record HertzContact(double stiffness, double impactSpeed) implements Part {
  private static final double STEPS_A_RADIAN = 2.5;

  @Override
  public void addRates(Pair pair, Rates rates) {
    Expr overlap = Kernel.left(pair.distance(), pair.fluid().spacing());
    Expr oneIsWall = pair.i().isFluid().minus(pair.j().isFluid()).abs();
    Expr size = overlap.times(overlap.sqrt()).times(strength(pair.fluid()));
    rates.addForce(
        Force.central(size.times(oneIsWall).over(pair.distance()).over(pair.i().mass())));
  }

  @Override
  public Expr fastestRate(Pair pair) {
    return Expr.of(1 / longestStep(pair.fluid()));
  }

  /** From the stiffness at the deepest overlap of an impact: contacts come and go between looks. */
  public double longestStep(Fluid fluid) {
    double perMass = strength(fluid) / fluid.mass();
    double overlap = Math.pow(1.25 * impactSpeed * impactSpeed / perMass, 0.4);
    return 1 / (STEPS_A_RADIAN * Math.sqrt(1.5 * perMass * Math.sqrt(overlap)));
  }

  /** The stiffness at which a pressure pushes a particle this share of a spacing into a bead. */
  public static double stiffnessFor(Fluid fluid, double pressure, double overlap) {
    double force = pressure * Math.pow(fluid.spacing(), fluid.dim() - 1);
    return force
        / (new HertzContact(1, 0).strength(fluid) * Math.pow(overlap * fluid.spacing(), 1.5));
  }

  private double strength(Fluid fluid) {
    return 16.0 / 15 * stiffness * Math.sqrt(fluid.spacing() / 4);
  }
}
