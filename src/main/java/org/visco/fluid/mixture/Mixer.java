package org.visco.fluid.mixture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.base.units.Dimension;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Boundaries;
import org.visco.fluid.Card;
import org.visco.fluid.Mixture;
import org.visco.fluid.Target;
import org.visco.fluid.generate.Generator;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.solver.Execution;

/** Calibrates fluids for one run, and tries each two of them side by side. */
public final class Mixer {
  /** How far two-layer flow may be from the exact one without a warning. */
  private static final double LIMIT = 0.05;

  /** The share of the work that goes to the calibrations, roughly. */
  private static final double CALIBRATING = 0.9;

  private Mixer() {}

  /**
   * The targets between the walls that they are to share.
   *
   * @throws BadInputException if they cannot be in one run
   */
  public static List<Target> fitted(List<Target> targets, OptionalDouble factor) {
    CommonGround.requireAlike(targets);
    Settings asked = targets.get(0).boundaries().walls().withDefault(Parameter.WALL, "frozen");
    if (!asked.text(Parameter.WALL).equals("frozen")) {
      throw asked.refuse(
          Parameter.WALL,
          "cannot hold several fluids: only frozen particles can be given a grip on each. Leave it"
              + " out");
    }
    if (factor.isPresent()
        && asked.numberOr(Parameter.WALL_FACTOR, factor.getAsDouble()) != factor.getAsDouble()) {
      throw asked.refuse(
          Parameter.WALL_FACTOR,
          "is not possible: with several fluids, this scheme's walls always have "
              + Text.number(factor.getAsDouble()));
    }
    Settings walls =
        factor.isPresent() ? asked.with(Parameter.WALL_FACTOR, factor.getAsDouble()) : asked;
    return targets.stream().map(each -> each.within(Boundaries.of(walls, false))).toList();
  }

  /**
   * Calibrates each, and again where another needs a wider kernel.
   *
   * @param targets as {@link #fitted} gives them
   * @throws NoAnswerException if a target is out of reach, or two fluids do not hold side by side
   */
  public static Mixture mix(List<Target> targets, Execution execution) {
    Stages stages = new Stages(execution.progress().part(0, CALIBRATING), targets.size());
    List<Card> cards = new ArrayList<>();
    targets.forEach(target -> cards.add(calibrate(target, execution.withProgress(stages.next(1)))));
    double widest = cards.stream().mapToDouble(Mixer::support).max().orElseThrow();
    for (int k = 0; k < cards.size(); k++) {
      if (support(cards.get(k)) < widest) {
        cards.set(
            k,
            calibrate(
                targets.get(k).fixing(targets.get(k).settings().with(Parameter.SUPPORT, widest)),
                execution.withProgress(stages.next(1))));
      }
    }
    return tried(cards, execution.part(CALIBRATING, 1));
  }

  private static Card calibrate(Target target, Execution execution) {
    try {
      return Generator.generate(target, execution);
    } catch (NoAnswerException e) {
      throw new NoAnswerException(
          "the fluid of "
              + Dimension.KINEMATIC_VISCOSITY.format(target.nu())
              + ", at the shared "
              + target.settings().describe(Parameter.C0)
              + ": "
              + e.getMessage());
    }
  }

  /** The cards with one time step, and with what their layers showed at that step. */
  static Mixture tried(List<Card> cards, Execution execution) {
    Mixture untried = new Mixture(cards, List.of());
    Map<List<Integer>, LayerTrial> trials = new LinkedHashMap<>();
    for (int first = 0; first < cards.size(); first++) {
      for (int second = first + 1; second < cards.size(); second++) {
        trials.put(
            List.of(first, second), new LayerTrial(untried, cards.get(first), cards.get(second)));
      }
    }
    double dt =
        DoubleStream.concat(
                cards.stream().mapToDouble(Card::dt),
                trials.values().stream()
                    .mapToDouble(trial -> Text.roundDown(trial.stableStep(execution), 3)))
            .min()
            .orElseThrow();
    Stages stages = new Stages(execution.progress(), trials.size());
    List<Mixture.Meeting> meetings = new ArrayList<>();
    trials.forEach(
        (pair, trial) -> {
          try {
            meetings.add(
                new Mixture.Meeting(
                    pair.get(0),
                    pair.get(1),
                    trial.rows(),
                    trial.error(dt, execution.withProgress(stages.next(1)))));
          } catch (NoAnswerException unstable) {
            throw new NoAnswerException(
                "fluids of "
                    + Text.number(cards.get(pair.get(0)).fluid().rho())
                    + " and "
                    + Text.number(cards.get(pair.get(1)).fluid().rho())
                    + " kg/m³ do not hold side by side in "
                    + cards.get(0).fluid().scheme().name()
                    + ": their two-layer flow went unstable. Bring the densities closer, or try"
                    + " another --scheme");
          }
        });
    return new Mixture(
        IntStream.range(0, cards.size())
            .mapToObj(k -> cards.get(k).steppedAt(dt).knowing(worst(k, meetings)))
            .toList(),
        List.copyOf(meetings));
  }

  private static Reading worst(int fluid, List<Mixture.Meeting> meetings) {
    Mixture.Meeting worst =
        meetings.stream()
            .filter(each -> each.first() == fluid || each.second() == fluid)
            .max(Comparator.comparingDouble(each -> Math.abs(each.error())))
            .orElseThrow();
    Reading reading = Reading.EMPTY.with(Key.TWO_LAYER_ERROR, worst.error());
    return Math.abs(worst.error()) <= LIMIT
        ? reading
        : reading.warning(
            new Warning(
                "layers_differ",
                "in two-layer flow across "
                    + worst.rows()
                    + " rows, a layer's flow rate is "
                    + Text.percent(Math.abs(worst.error()))
                    + (worst.error() > 0 ? " above" : " below")
                    + " the exact one. A smaller --h lowers that"));
  }

  private static double support(Card card) {
    return card.fluid().get(Parameter.SUPPORT);
  }
}
