package org.visco.fluid.mixture;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Target;
import org.visco.fluid.generate.Translation;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Execution;

/** Makes cards into targets that differ in nothing but their density and viscosity. */
public final class CommonGround {
  private CommonGround() {}

  /**
   * Unless the options say otherwise, all get the finest spacing, the narrowest gap, the highest
   * speed, the strictest match, the widest kernel and the fastest sound that any has or needs. A
   * match in the flows looks for its kernel anew.
   */
  public static List<Translation> of(
      List<FluidClaim> cards, Settings options, Optional<Target.Match> match, Execution execution) {
    List<Settings> own = cards.stream().map(FluidClaim::production).toList();
    List<Settings> fluids = own.stream().map(each -> Fluid.of(each).settings()).toList();
    Stream.of(Parameter.SCHEME, Parameter.DIM)
        .filter(each -> !options.has(each))
        .forEach(each -> requireSame(fluids, each));
    Settings shared =
        options
            .withDefault(Parameter.H, range(own, Parameter.H).getMin())
            .withDefault(Parameter.D, range(own, Parameter.D).getMin())
            .withDefault(Parameter.U0, range(own, Parameter.U0).getMax());
    Target.Match strictest =
        match.orElseGet(() -> Collections.max(cards.stream().map(FluidClaim::match).toList()));
    List<Translation> alone =
        cards.stream().map(card -> Translation.of(card, shared, strictest, execution)).toList();
    boolean free = strictest == Target.Match.FLOWS && !options.has(Parameter.SUPPORT);
    UnaryOperator<Settings> freed = each -> free ? each.without(Parameter.SUPPORT) : each;
    List<Settings> asked =
        alone.stream().map(each -> freed.apply(each.target().settings())).toList();
    Settings most = Settings.reference();
    for (Parameter parameter : List.of(Parameter.C0, Parameter.SUPPORT, Parameter.GRAVITY)) {
      List<Settings> having = asked.stream().filter(each -> each.has(parameter)).toList();
      most = having.isEmpty() ? most : most.with(parameter, range(having, parameter).getMax());
    }
    Settings common = balanced(most, asked);
    return alone.stream()
        .map(
            each ->
                new Translation(
                    each.target()
                        .fixing(freed.apply(each.target().settings()).overriddenBy(common)),
                    each.remarks().stream()
                        .filter(remark -> !remark.code().equals(Translation.SOUND_RAISED))
                        .toList()))
        .toList();
  }

  /**
   * Under a one-sided force, the sound that a thick fluid needs makes a thin one ring. So they meet
   * halfway.
   */
  private static Settings balanced(Settings most, List<Settings> asked) {
    if (!Schemes.areInSi(asked.get(0)) || !LatticeSum.isOneSided(Fluid.of(asked.get(0)))) {
      return most;
    }
    DoubleSummaryStatistics sound = range(asked, Parameter.C0);
    return sound.getMin() == sound.getMax()
        ? most
        : most.with(Parameter.C0, Text.roundUp(Math.sqrt(sound.getMin() * sound.getMax()), 3));
  }

  /**
   * Refuses targets that one pair style cannot give, or whose particles would not lie at rest side
   * by side.
   */
  static void requireAlike(List<Target> targets) {
    List<Settings> all = targets.stream().map(Target::settings).toList();
    Fluid first = Fluid.of(all.get(0));
    List<Settings> fluids =
        all.stream()
            .map(
                each ->
                    Fluid.of(each)
                        .settings()
                        .with(Parameter.PACKING, Text.word(Lattice.of(each, first.dim()))))
            .toList();
    Stream.of(Parameter.values())
        .filter(each -> each != Parameter.RHO && each != first.coefficient())
        .forEach(each -> requireSame(fluids, each));
    if (range(all, Parameter.RHO).getMin() < range(all, Parameter.RHO).getMax()
        && (first.density().isSummed() || first.has(Parameter.MASS))) {
      throw first.has(Parameter.MASS)
          ? all.get(0)
              .refuse(
                  Parameter.MASS,
                  "cannot serve fluids of unlike densities at one spacing: leave it out")
          : first
              .settings()
              .refuse(
                  Parameter.DENSITY,
                  "cannot hold fluids of unlike densities: the sum blurs the step between them,"
                      + " which gives a false pressure. Make the cards without it");
    }
  }

  private static void requireSame(List<Settings> fluids, Parameter parameter) {
    List<String> values =
        fluids.stream()
            .map(each -> each.text(parameter))
            .map(text -> text.isEmpty() ? "none" : text)
            .distinct()
            .toList();
    if (values.size() > 1) {
      throw new BadInputException(
          "the cards differ in "
              + parameter.key()
              + ", with "
              + String.join(" and ", values)
              + ", and the fluids of one run share it. Choose with --"
              + parameter.key());
    }
  }

  private static DoubleSummaryStatistics range(List<Settings> all, Parameter parameter) {
    return all.stream().mapToDouble(each -> each.number(parameter)).summaryStatistics();
  }
}
