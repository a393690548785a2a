package org.visco.physics.extra;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Assignments;
import org.visco.numerics.particles.Field;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Particle;
import org.visco.physics.Pass;
import org.visco.physics.Rates;
import org.visco.physics.Variable;

/**
 * {@code adjust_radius F MIN MAX} of LAMMPS's {@code smd/integrate_ulsph}. Each step, a particle
 * with under MIN neighbours has its radius multiplied by F, and one with over MAX has it divided by
 * F. It is then held between 1.25 and 4 contact radii. A pair's reach is the sum of its radii.
 */
public record AdjustRadius() implements Part {
  /** The word that turns it off. */
  public static final String NONE = "none";

  /** The contact radius, in spacings, at which particles just touch. */
  public static final double TOUCHING = 0.5;

  /** A particle's reach over the fluid's, less one, so that it starts at zero. */
  private static final Field EXCESS = Field.scalar("REACH_EXCESS");

  private static final Field NEIGHBOURS = Field.scalar("NEIGHBOURS");

  /** The least and the most reach, in contact radii. */
  private static final double SHORTEST = 2.5;

  private static final double LONGEST = 8;

  /** Enough steps for a factor as near to 1 as 1.001 to cross the whole range. */
  private static final int SETTLING_STEPS = 2000;

  private static final Pattern RULE =
      Pattern.compile("(\\d{1,9}\\.?\\d{0,20})[\\s,]+(\\d{1,3})[\\s,]+(\\d{1,3})");

  /** What a fluid's radii follow. The bounds are on the reach over the fluid's. */
  private record Rule(double factor, int fewest, int most, double shortest, double longest) {

    static Rule of(Fluid fluid) {
      MatchResult words = parse(fluid.settings());
      int most = Integer.parseInt(words.group(3));
      double support = fluid.get(Parameter.SUPPORT);
      double contact = fluid.settings().numberOr(Parameter.CONTACT_RADIUS, TOUCHING) / support;
      // The neighbour lists must hold the longest reach. Only spray would grow beyond the one that
      // gives a particle on a free surface MAX neighbours.
      double surface =
          (fluid.dim() == 2 ? Math.sqrt(2 * most / Math.PI) : Math.cbrt(1.5 * most / Math.PI))
              / support;
      double longest =
          Math.max(SHORTEST * contact, Math.min(LONGEST * contact, Math.max(1, surface)));
      return new Rule(
          Double.parseDouble(words.group(1)),
          Integer.parseInt(words.group(2)),
          most,
          SHORTEST * contact,
          longest);
    }

    Expr next(Expr stretch, Expr neighbours) {
      Expr change =
          Expr.ifLess(
              neighbours,
              Expr.of(fewest),
              Expr.of(factor),
              Expr.ifLess(Expr.of(most), neighbours, Expr.of(1 / factor), Expr.ONE));
      return stretch.times(change).max(Expr.of(shortest)).min(Expr.of(longest));
    }
  }

  /**
   * The support at which the radii come to rest. Where they never do, the larger of those between
   * which they swing.
   *
   * @param neighbours how many lie within a support
   */
  public double settledSupport(Fluid fluid, DoubleUnaryOperator neighbours) {
    Rule rule = Rule.of(fluid);
    double support = fluid.get(Parameter.SUPPORT);
    double before = 0;
    double stretch = 1;
    for (int step = 0; step < SETTLING_STEPS && stretch != before; step++) {
      before = stretch;
      stretch =
          rule.next(Expr.of(stretch), Expr.of(neighbours.applyAsDouble(support * stretch))).value();
    }
    return support * Math.max(before, stretch);
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.ADJUST_RADIUS, Parameter.CONTACT_RADIUS);
  }

  @Override
  public Settings complete(Settings settings) {
    if (!settings.has(Parameter.ADJUST_RADIUS)
        || settings.text(Parameter.ADJUST_RADIUS).equals(NONE)) {
      return settings.without(Parameter.ADJUST_RADIUS, Parameter.CONTACT_RADIUS);
    }
    if (!List.of("", "smd", "artificial").contains(settings.text(Parameter.VISCOSITY))) {
      throw settings.refuse(
          Parameter.ADJUST_RADIUS,
          "is not possible with " + settings.describe(Parameter.VISCOSITY));
    }
    MatchResult words = parse(settings);
    String plain =
        Text.exact(Double.parseDouble(words.group(1)))
            + " "
            + words.group(2)
            + " "
            + words.group(3);
    return plain.equals(settings.text(Parameter.ADJUST_RADIUS))
        ? settings
        : settings.with(Parameter.ADJUST_RADIUS, plain);
  }

  @Override
  public boolean isActive(Fluid fluid) {
    return fluid.has(Parameter.ADJUST_RADIUS);
  }

  /** A wall takes on the radius of the fluid that it meets. */
  @Override
  public Expr stretch(Pair pair) {
    Expr own = pair.i().get(EXCESS);
    Expr other = pair.j().get(EXCESS);
    return Expr.ifLess(Expr.ZERO, pair.i().isFluid(), own, other)
        .plus(Expr.ifLess(Expr.ZERO, pair.j().isFluid(), other, own))
        .times(0.5)
        .plus(1);
  }

  @Override
  public double longestStretch(Fluid fluid) {
    return Math.max(1, Rule.of(fluid).longest);
  }

  @Override
  public List<Pass> passes(Pair pair) {
    Particle self = pair.i();
    Expr next = Rule.of(pair.fluid()).next(self.get(EXCESS).plus(1), self.get(NEIGHBOURS)).minus(1);
    Expr stepped = Variable.DT.value().plus(Variable.STAGE_DT.value()).times(self.isFluid());
    return List.of(
        new Pass(
            new Assignments(pair.fluid().dim())
                .set(EXCESS, Expr.ifLess(Expr.ZERO, stepped, next, self.get(EXCESS))),
            Pass.Stage.REACH));
  }

  @Override
  public void addRates(Pair pair, Rates rates) {
    rates
        .stored()
        .set(
            NEIGHBOURS,
            Expr.ifLess(pair.distance(), pair.reach(), pair.coupled(), Expr.ZERO).sum());
  }

  private static MatchResult parse(Settings settings) {
    Matcher words = RULE.matcher(settings.text(Parameter.ADJUST_RADIUS));
    if (!words.matches()
        || Double.parseDouble(words.group(1)) < 1
        || Double.parseDouble(words.group(1)) > 2
        || Integer.parseInt(words.group(2)) > Integer.parseInt(words.group(3))) {
      throw settings.refuse(
          Parameter.ADJUST_RADIUS,
          "is not possible: it must be none, or a factor from 1 to 2 and the fewest and the most"
              + " neighbours, such as \"1.01 10 15\"");
    }
    return words;
  }
}
