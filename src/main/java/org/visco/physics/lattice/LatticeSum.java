package org.visco.physics.lattice;

import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.MathArrays;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Particle;
import org.visco.physics.extra.AdjustRadius;

/**
 * The viscosity of the undisturbed lattice, without simulation: ν = ½ Σ g y² over the neighbours,
 * where g is the viscous acceleration along the flow per unit of relative velocity.
 *
 * <p>It is exact for schemes that act on every pair, and within a few percent for those that act on
 * approaching pairs only. It is a first guess and a cross-check, never a measurement.
 */
public final class LatticeSum {
  /** So slow a shear, as a velocity over c0, that quadratic terms and limiters play no part. */
  static final double CREEP = 1e-9;

  private LatticeSum() {}

  public static double viscosity(Fluid fluid, Lattice lattice) {
    return sum(fluid, lattice, y -> 0.5 * y);
  }

  /** The viscosity that a wave of shear meets, over the bulk's. A wide kernel smooths it. */
  public static double resolvedShare(Fluid fluid, double wavenumber) {
    Lattice isotropic = Lattice.closePacked(fluid.dim());
    return sum(
            fluid,
            isotropic,
            y -> y == 0 ? 0 : (1 - Math.cos(wavenumber * y)) / (wavenumber * wavenumber * y))
        / viscosity(fluid, isotropic);
  }

  /** Σ g y times a function of y. */
  private static double sum(Fluid given, Lattice lattice, DoubleUnaryOperator weight) {
    Fluid fluid = settled(given, lattice);
    double h = fluid.spacing();
    double shearRate = CREEP * fluid.c0() / h;
    double sum = 0;
    for (double[] offset : lattice.neighbours(fluid.get(Parameter.SUPPORT))) {
      Vec separation = Vec.of(offset[0], offset[1], offset[2]).times(h);
      double y = offset[1] * h;
      Pair pair = atRest(fluid, separation, Vec.of(shearRate * y, 0, 0));
      sum -= weight.applyAsDouble(y) * fluid.viscousForce(pair).on(pair).x().value() / shearRate;
    }
    return sum;
  }

  /** The fluid with the fixed reach at which its own comes to rest on a lattice. */
  public static Fluid settled(Fluid fluid, Lattice lattice) {
    if (!fluid.has(Parameter.ADJUST_RADIUS) || !fluid.uses(Parameter.ADJUST_RADIUS)) {
      return fluid;
    }
    double[] distances =
        lattice.neighbours(fluid.longestReach() / fluid.spacing()).stream()
            .mapToDouble(MathArrays::safeNorm)
            .toArray();
    double support =
        new AdjustRadius()
            .settledSupport(
                fluid, reach -> (double) Arrays.stream(distances).filter(r -> r < reach).count());
    return Fluid.of(
        fluid
            .settings()
            .without(Parameter.ADJUST_RADIUS)
            .with(Parameter.SUPPORT, Math.max(1, Math.min(support, Parameter.SUPPORT.most()))));
  }

  /** How many neighbours lie within the kernel's reach. */
  public static int neighbours(Fluid fluid, Lattice lattice) {
    return lattice.neighbours(settled(fluid, lattice).get(Parameter.SUPPORT) * (1 - 1e-9)).size();
  }

  /** Whether the viscous force spares pairs that part, which makes it nonlinear. */
  public static boolean isOneSided(Fluid fluid) {
    Fluid viscous = Fluid.of(fluid.settings().with(fluid.coefficient(), 1));
    Pair parting =
        atRest(viscous, Vec.of(fluid.reach() / 2, 0, 0), Vec.of(CREEP * fluid.c0(), 0, 0));
    return viscous.viscousTerms().stream()
        .anyMatch(term -> term.force(parting).on(parting).x().value() == 0);
  }

  /** A pair of particles at the rest density, whose formulas all fold to numbers. */
  public static Pair atRest(Fluid fluid, Vec separation, Vec velocity) {
    double rho = fluid.rho() * fluid.compression();
    Particle resting = field -> Expr.of(field.equals(Field.REST_DENSITY) ? fluid.rho() : 0);
    Map<Field, Double> values =
        Map.of(
            Field.MASS,
            fluid.mass(),
            Field.RHO,
            rho,
            Field.REST_DENSITY,
            fluid.rho(),
            Field.VOLUME,
            fluid.mass() / rho,
            Field.SOUND,
            rho == fluid.rho()
                ? fluid.c0()
                : fluid.equationOfState().sound(fluid, resting, Expr.of(rho)).value(),
            Field.FLUID,
            1.0);
    Particle site = field -> Expr.of(values.getOrDefault(field, 0.0));
    return new Pair(fluid, site, site, separation, velocity, Expr.ONE);
  }
}
