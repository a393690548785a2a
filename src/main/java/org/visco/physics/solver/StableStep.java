package org.visco.physics.solver;

import java.util.List;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Force;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Particle;
import org.visco.physics.Variable;
import org.visco.physics.lattice.LatticeSound;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.law.RegularisedLaw;

/**
 * The longest stable time step for the particles as they now lie: the least of the limits set by
 * pair damping, sound, gravity and each part.
 *
 * <p>The damping limit comes from the pairs and not from ν, because a central viscous force damps
 * compression far more than shear. The integrator is stable while λ dt ≤ 1, and by Gershgorin's
 * theorem the fastest decay rate λ is at most twice the norm of any particle's damping tensor.
 */
public final class StableStep {
  /** Sound may cross this share of the kernel's reach in a step. */
  private static final double COURANT = 0.125;

  /** The approach speed, over c0, at which damping is probed, so that q2 counts too. */
  private static final double PROBE_MACH = 0.1;

  /**
   * A fluid with no viscosity would need a step of zero to keep its sound from growing. At this
   * share of the Courant step, sound grows 64 times more slowly than at the whole.
   */
  private static final double LEAST_COURANT_SHARE = 0.25;

  private StableStep() {}

  /** The step that sound allows in a fluid at rest. */
  public static double ofSound(Fluid fluid) {
    return Math.min(COURANT * fluid.reach() / fluid.c0(), quietStep(fluid));
  }

  /**
   * The longest super-step for a fluid with a flow law, up to a shear rate. Being first order, it
   * feeds sound unless it is under 2 ν / c0² where the fluid is thinnest. This is half of that.
   */
  public static double ofSuperSteps(Fluid fluid, double rate) {
    RegularisedLaw law = fluid.law().orElseThrow();
    return Math.min(law.atRest(), law.viscosity(rate)) / (fluid.rho() * fluid.c0() * fluid.c0());
  }

  /**
   * The longest super-step at which viscosity keeps sound on a lattice from growing, however far
   * sound travels in it: half of γ/ω² for a wave of frequency ω that is damped at the rate γ. It is
   * zero where not every wave is sure to be damped.
   */
  public static double ofDampedSound(Fluid fluid) {
    boolean damped =
        fluid.density().isIntegrated()
            && fluid.compression() == 1
            && fluid.law().isEmpty()
            && !LatticeSum.isOneSided(fluid);
    return damped ? LatticeSound.longestStepWithOldDensity(fluid) / 4 : 0;
  }

  private static double quietStep(Fluid fluid) {
    return fluid.density().isIntegrated()
        ? Math.max(
            LatticeSound.longestStep(fluid),
            LEAST_COURANT_SHARE * COURANT * fluid.reach() / fluid.c0())
        : Double.POSITIVE_INFINITY;
  }

  /**
   * One over the step that a particle allows: for damping, for everything else, and for that
   * without sound.
   */
  static List<Expr> rates(Model model, Pair pair) {
    Fluid fluid = model.fluid();
    Vec velocity = pair.i().vector(Field.VX, fluid.dim());
    Expr sound = fluid.equationOfState().fastestSound(fluid, pair.i());
    Expr speed = velocity.dot(velocity).sqrt();
    Expr acoustic = sound.plus(speed).times(1 / (COURANT * fluid.reach()));
    Expr crossing = speed.times(1 / (COURANT * fluid.reach()));
    Vec gravity = Variable.gravity(fluid.dim());
    Expr falling = gravity.dot(gravity).sqrt().times(1 / fluid.spacing()).sqrt().times(4);
    Expr rate = falling.max(Expr.of(1 / quietStep(fluid)));
    Expr damping = damping(atStiffest(pair)).plus(Variable.DRAG.value());
    for (Part part : model.parts()) {
      rate = rate.max(part.fastestRate(pair));
      damping = damping.plus(part.dampingRate(pair));
    }
    Expr heft = model.heft(pair.i());
    Expr mobility =
        model.hasFreeBodies() ? Expr.ifLess(Expr.ZERO, heft, Expr.ONE.over(heft), Expr.ZERO) : heft;
    // Sound rings faster on a body that is lighter than the fluid, as on a lighter spring.
    Expr ringing =
        model.hasFreeBodies() ? acoustic.times(mobility.times(0.5).sqrt().max(Expr.ONE)) : acoustic;
    Expr moves = model.hasFreeBodies() ? Expr.ONE : heft;
    return List.of(
        damping.times(mobility), rate.times(moves).max(ringing), rate.times(moves).max(crossing));
  }

  private static Expr damping(Pair pair) {
    Vec x = pair.separation();
    Expr approach = Expr.of(-PROBE_MACH * pair.fluid().c0()).over(pair.distance());
    Force force = pair.fluid().viscousForce(pair.withVelocity(x.times(approach)));
    // The tensor is the sum of alongPair x x + everyWay I.
    Expr alongPair =
        force.central().over(pair.distance()).times(1 / (PROBE_MACH * pair.fluid().c0()));
    Expr everyWay = force.viscous().times(-1).sum();
    Expr norm = Expr.ZERO;
    for (int row = 0; row < pair.fluid().dim(); row++) {
      Expr sum = everyWay;
      for (int column = 0; column < pair.fluid().dim(); column++) {
        Expr element = x.get(Math.min(row, column)).times(x.get(Math.max(row, column)));
        sum = sum.plus(element.times(alongPair).sum().abs());
      }
      norm = norm.max(sum);
    }
    return norm.times(2);
  }

  /**
   * Under a flow law, a particle may come to rest between two looks at the step, so it counts with
   * at least its viscosity at rest. A fluid that thickens counts with the slope of its flow curve.
   */
  private static Pair atStiffest(Pair pair) {
    Fluid fluid = pair.fluid();
    return fluid
        .law()
        .map(
            law ->
                new Pair(
                    fluid,
                    atStiffest(pair.i(), law),
                    atStiffest(pair.j(), law),
                    pair.separation(),
                    pair.velocity(),
                    pair.coupled()))
        .orElse(pair);
  }

  private static Particle atStiffest(Particle particle, RegularisedLaw law) {
    Expr slope = particle.get(Fluid.VISCOSITY_CHANGE).plus(law.atRest()).times(law.steepness());
    return field ->
        field.equals(Fluid.VISCOSITY_CHANGE)
            ? slope.minus(law.atRest()).positivePart()
            : particle.get(field);
  }
}
