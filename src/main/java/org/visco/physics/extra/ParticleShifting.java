package org.visco.physics.extra;

import java.util.List;
import java.util.Optional;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Particle;
import org.visco.physics.Rates;
import org.visco.physics.gradient.VelocityGradient;

/**
 * RHEO's shifting. A particle drifts away from a crowd, at δ = (2H/3) |v| Σ V_j (1 + 0.2 f⁴) G e
 * with f = W/W(H/3), and takes on the velocity and density of where it goes: δ·∇v and δ·∇ρ.
 */
public record ParticleShifting() implements Part {
  private static final double CLOSE_PAIRS = 0.2;

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.SHIFT);
  }

  @Override
  public boolean isActive(Fluid fluid) {
    return fluid.settings().flag(Parameter.SHIFT);
  }

  @Override
  public List<Part> needs(Fluid fluid) {
    return List.of(new VelocityGradient());
  }

  @Override
  public Optional<String> ratchet(Fluid fluid) {
    return Optional.of(
            "falls as its square: the flow crowds particles, which raises their density, and"
                + " shifting parts them again without lowering it. --density summation, which is"
                + " RHEO's rho/sum, does not drift")
        .filter(reason -> fluid.density().isIntegrated());
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    int dim = pair.fluid().dim();
    Particle self = pair.i();
    Vec velocity = self.vector(Field.UX, dim);
    Vec weighted = pair.separation().times(pair.slope().times(pair.j().volume()));
    Expr strength =
        velocity.dot(velocity).sqrt().times(self.isFluid()).times(2 * pair.fluid().reach() / 3);
    Vec shift = weighted.times(pair.crowding().times(CLOSE_PAIRS).plus(1)).sum().times(strength);
    rates.addDrift(shift);
    rates.addAcceleration(VelocityGradient.along(self, shift, dim));
    rates.addDensityRate(weighted.times(self.density().minus(pair.j().density())).sum().dot(shift));
  }
}
