package org.visco.physics.wall;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;

/**
 * Lets a {@link FreeBody} that is wholly under a laminar fluid turn as it should.
 *
 * <p>A friction that is not along the pair resists a rigid turn too. Within the fluid that cancels,
 * but on a body's surface it leaves a false torque: a disc in shear would turn twice too fast, and
 * thicken the fluid half as much. The same friction between the body's own particles cancels it
 * again. A force along the pair needs none of this, and gets none.
 */
public record ImmersedBody() implements Part {
  @Override
  public void addRates(Pair pair, Rates rates) {
    Expr apart = pair.i().get(Field.BODY).minus(pair.j().get(Field.BODY)).abs().min(Expr.ONE);
    Expr within =
        Expr.ifLess(Expr.ZERO, pair.i().get(FreeBody.HEFT), Expr.ONE.minus(apart), Expr.ZERO);
    Pair inside =
        new Pair(
            pair.fluid(),
            pair.i(),
            pair.j(),
            pair.separation(),
            pair.withTrueVelocity().velocity(),
            within);
    rates.addPull(inside.velocity().times(pair.fluid().viscousForce(inside).viscous()));
  }
}
