package org.visco.physics.density;

import java.util.List;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Rates;
import org.visco.physics.Variable;

/**
 * DualSPHysics's density diffusion: δ H c0 Σ V_j (ρ_j − ρ_i) G r / (r² + 0.01 ℓ²), with ℓ the
 * smoothing length. Fourtakas's form leaves out the hydrostatic part of the difference, here to
 * first order in g H / c0².
 */
public record DensityDiffusion() implements Part {

  /** In the order of DualSPHysics's {@code DensityDT}. Only the last acts beside a wall. */
  public enum Form {
    NONE,
    MOLTENI,
    FOURTAKAS,
    FOURTAKAS_FULL;

    public static Form of(Settings settings) {
      return settings.choice(Parameter.DENSITY_DIFFUSION, List.of(values()), Text::word);
    }
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.DENSITY_DIFFUSION, Parameter.DELTA);
  }

  @Override
  public Settings complete(Settings settings) {
    return settings.with(Parameter.DENSITY_DIFFUSION, Text.word(Form.of(settings)));
  }

  @Override
  public boolean isActive(Fluid fluid) {
    return Form.of(fluid.settings()) != Form.NONE;
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    Fluid fluid = pair.fluid();
    Form form = Form.of(fluid.settings());
    Expr difference = pair.j().excessDensity().minus(pair.i().excessDensity());
    if (form != Form.MOLTENI) {
      Expr head =
          Variable.gravity(fluid.dim()).dot(pair.separation()).times(pair.mean(Field.REST_DENSITY));
      difference = difference.plus(head.over(pair.mean(Parameter.C0).squared()));
    }
    Expr rate = exchange(pair).times(difference).sum();
    Expr nearWall = pair.weight().times(Expr.ONE.minus(pair.j().isFluid())).sum();
    rates.addDensityRate(
        form == Form.FOURTAKAS_FULL ? rate : Expr.ifLess(Expr.ZERO, nearWall, Expr.ZERO, rate));
  }

  @Override
  public Expr fastestRate(Pair pair) {
    return exchange(pair).sum().times(2);
  }

  private static Expr exchange(Pair pair) {
    Fluid fluid = pair.fluid();
    return pair.slope()
        .times(pair.bothFluid())
        .times(pair.j().volume())
        .times(pair.distanceSquared())
        .over(pair.softened(fluid.smoothingLength()))
        .times(pair.mean(Parameter.C0))
        .times(fluid.get(Parameter.DELTA) * fluid.reach());
  }
}
