package org.visco.physics.wall;

import java.util.List;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Assignments;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Force;
import org.visco.physics.Kernel;
import org.visco.physics.Pair;
import org.visco.physics.Pass;
import org.visco.physics.Rates;
import org.visco.physics.kernel.QuinticKernel;

/**
 * RHEO's {@code interface/reconstruct}: Palermo, Wolf, Clemmer and O'Connor (2024). The share χ of
 * its own phase around a particle tells how far it is from the wall's face. The velocity is carried
 * on in a straight line from each fluid particle, through the face, to each wall particle. The
 * pressure is that of {@link NoSlipWall}, but never negative.
 */
public record ReconstructedWall(double factor) implements Wall {
  private static final Field OWN_PHASE = Field.scalar("OWN_PHASE");

  /** A fluid particle counts as no nearer to the face than this, in χ − ½. */
  private static final double NEAREST = Math.sqrt(3) / 24;

  /** A wall particle with more of its own phase around it repels fluid that comes within H/2. */
  private static final double BURIED = 0.9;

  @Override
  public String name() {
    return "reconstructed";
  }

  @Override
  public String description() {
    return "were reconstructed from their particles, as in RHEO";
  }

  @Override
  public boolean followsTheFluid() {
    return true;
  }

  @Override
  public List<Pass> passes(Pair pair) {
    Fluid fluid = pair.fluid();
    Expr weight = new QuinticKernel().weight(pair.distance(), fluid.reach(), fluid.dim());
    Expr share =
        Expr.ONE.minus(weight.times(pair.oneIsWall()).sum().over(weight.sum().plus(1e-100)));
    return List.of(
        new Pass(new Assignments(fluid.dim()).set(OWN_PHASE, share), Pass.Stage.STATE),
        new Pass(NoSlipWall.state(pair, weight, Expr::positivePart), Pass.Stage.WALLS));
  }

  @Override
  public Expr steepening(Pair pair) {
    return beyond(pair).plus(1);
  }

  @Override
  public Expr grip(Pair pair) {
    return Wall.super.grip(pair).times(steepening(pair));
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    Fluid fluid = pair.fluid();
    Expr flux = pair.slope().times(pair.withTrueVelocity().parting()).times(beyond(pair)).times(-1);
    rates.addDensityRate(pair.j().volume().times(flux).sum().times(pair.i().density()));
    Expr push =
        ofWall(pair)
            .minus(BURIED)
            .positivePart()
            .times(Kernel.left(pair.distance(), fluid.reach() / 2))
            .times(pair.oneIsWall());

    rates.addForce(
        Force.central(
            push.times(fluid.rho() * fluid.c0() * fluid.c0() * fluid.reach())
                .over(pair.distance().times(pair.i().mass()))));
  }

  /**
   * The wall particle's depth behind the face over the fluid particle's height; 0 for other pairs.
   */
  private static Expr beyond(Pair pair) {
    Expr ofFluid = pair.i().get(OWN_PHASE).plus(pair.j().get(OWN_PHASE)).minus(ofWall(pair));
    return ofWall(pair)
        .minus(0.5)
        .positivePart()
        .over(ofFluid.minus(0.5).max(Expr.of(NEAREST)))
        .times(pair.oneIsWall());
  }

  private static Expr ofWall(Pair pair) {
    return Expr.ifLess(
        Expr.ZERO, pair.i().isFluid(), pair.j().get(OWN_PHASE), pair.i().get(OWN_PHASE));
  }
}
