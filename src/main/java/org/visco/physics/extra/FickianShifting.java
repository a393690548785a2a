package org.visco.physics.extra;

import java.util.List;
import java.util.Optional;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;

/**
 * DualSPHysics's shifting. A particle drifts at A ℓ |v| Σ V_j ∇W, with ℓ the smoothing length and A
 * negative, and keeps its velocity and density. The drift fades out as the divergence of position
 * falls from dim to a threshold, which spares a free surface. DualSPHysics also limits it to a
 * tenth of a spacing a step, which only spray reaches.
 */
public record FickianShifting() implements Part {
  public static final double USUAL_COEFFICIENT = -2;

  /** In the order of DualSPHysics's {@code Shifting}: beside which walls nothing is shifted. */
  public enum Mode {
    NONE,
    NO_BOUND,
    NO_FIXED,
    FULL;

    public static Mode of(Settings settings) {
      return settings.has(Parameter.SHIFTING)
          ? settings.choice(Parameter.SHIFTING, List.of(values()), Text::word)
          : NONE;
    }
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.SHIFTING, Parameter.SHIFT_COEF, Parameter.SHIFT_TFS);
  }

  @Override
  public Settings complete(Settings settings) {
    if (Mode.of(settings) == Mode.NONE) {
      return settings;
    }
    if (settings.numberOr(Parameter.SHIFT_TFS, 0) >= settings.number(Parameter.DIM)) {
      throw settings.refuse(
          Parameter.SHIFT_TFS, "is not possible: it must be under the number of dimensions");
    }
    return settings
        .withDefault(Parameter.SHIFT_COEF, USUAL_COEFFICIENT)
        .withDefault(Parameter.SHIFT_TFS, 0.0);
  }

  @Override
  public boolean isActive(Fluid fluid) {
    return Mode.of(fluid.settings()) != Mode.NONE;
  }

  @Override
  public Optional<String> ratchet(Fluid fluid) {
    return Optional.of(
            "drifts with it: the flow crowds particles, which raises their density, and shifting"
                + " parts them again without lowering it")
        .filter(reason -> fluid.density().isIntegrated());
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    Fluid fluid = pair.fluid();
    Vec weighted = pair.separation().times(pair.slope().times(pair.j().volume()));
    Expr strength = diffusivity(pair);
    double threshold = fluid.get(Parameter.SHIFT_TFS);
    if (threshold > 0) {
      strength =
          strength
              .times(weighted.dot(pair.separation()).sum().minus(threshold).positivePart())
              .times(1 / (fluid.dim() - threshold));
    }
    Expr beside = pair.weight().times(stops(pair)).sum();
    rates.addDrift(weighted.sum().times(Expr.ifLess(Expr.ZERO, beside, Expr.ZERO, strength)));
  }

  @Override
  public Expr fastestRate(Pair pair) {
    return pair.slope().times(pair.j().volume()).sum().times(diffusivity(pair));
  }

  private static Expr diffusivity(Pair pair) {
    Fluid fluid = pair.fluid();
    Vec velocity = pair.i().vector(Field.UX, fluid.dim());
    return velocity
        .dot(velocity)
        .sqrt()
        .times(pair.i().isFluid())
        .times(-fluid.get(Parameter.SHIFT_COEF) * fluid.smoothingLength());
  }

  /** 1 for a neighbour beside which there is no shifting, else 0. */
  private static Expr stops(Pair pair) {
    Expr wall = Expr.ONE.minus(pair.j().isFluid());
    Vec velocity = pair.j().vector(Field.UX, pair.fluid().dim());
    return switch (Mode.of(pair.fluid().settings())) {
      case NO_BOUND -> wall;
      case NO_FIXED -> Expr.ifLess(Expr.ZERO, velocity.dot(velocity), Expr.ZERO, wall);
      case NONE, FULL -> Expr.ZERO;
    };
  }
}
