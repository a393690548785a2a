package org.visco.fluid.generate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Stages;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.Card;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Target;
import org.visco.fluid.validate.WallTrial;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.physics.wall.Walls;

/**
 * How far the flow rate through a run's narrowest gap, between its walls, may be from the target's.
 *
 * @param choosesSpacing whether the spacing is free, and is to be the coarsest that meets it
 */
public record Tolerance(double share, boolean choosesSpacing) {
  /** The rows that are tried across the gap. Validation fails under 10. */
  private static final List<Integer> ROWS =
      IntStream.of(1, 10, 100, 1000)
          .boxed()
          .flatMap(
              decade ->
                  Stream.of(10, 12, 16, 20, 25, 32, 40, 50, 64, 80).map(rows -> decade * rows))
          .toList();

  /** So many places on among the rows, they have doubled. */
  private static final int DOUBLING = 3;

  /** A search that has met nothing in so many tries is up against more than the spacing. */
  private static final int MOST_MISSES = 4;

  /** What a spacing gave. The error includes its own error bar, and is infinite without a card. */
  private record Try(Optional<Card> card, double error, String account) {}

  /** Refuses a target whose error cannot be measured, or whose spacing is not free. */
  public void requireFits(Target target) {
    Settings given = target.settings();
    if (!Schemes.areInSi(given) || target.curve().isPresent()) {
      throw new BadInputException(
          "--tolerance needs an SPH fluid with one viscosity, and not dpd or a flow law");
    }
    if (choosesSpacing && !given.has(Parameter.D)) {
      throw new BadInputException(
          "--tolerance needs --d, the narrowest gap of your run, to choose a spacing");
    }
    if (choosesSpacing && given.has(Parameter.MASS)) {
      throw given.refuse(
          Parameter.MASS,
          "belongs to one spacing, so --tolerance cannot choose another. Leave it out, or give"
              + " --h");
    }
  }

  /**
   * The card, with its error.
   *
   * @throws NoAnswerException if no spacing meets it
   */
  public Card generate(Target target, Execution execution) {
    if (Walls.of(target.boundaries().around(target.settings())).onlyRepels()) {
      throw new BadInputException(
              "--tolerance needs walls that hold the fluid, and at any spacing it slides along"
                  + " these: add --wall frozen")
          .mendedBy("--wall", "frozen");
    }
    if (choosesSpacing) {
      return search(target, execution);
    }
    Try only = measure(target, execution);
    Card card = only.card.orElseThrow();
    return only.error <= share
        ? card
        : card.knowing(
            Reading.EMPTY.warning(
                new Warning(
                    "over_tolerance",
                    only.account
                        + ", which is over --tolerance. Leave out --h, and a spacing is looked"
                        + " for")));
  }

  /** Goes finer until a spacing meets it, and then narrows the span back to one that did not. */
  private Card search(Target target, Execution execution) {
    double gap = target.settings().number(Parameter.D);
    double fewest =
        target.settings().number(Parameter.U0)
            * gap
            / (target.nu() * ProductionRun.PARTICLE_REYNOLDS);
    Stages stages = new Stages(execution.progress(), 2);
    List<String> misses = new ArrayList<>();
    Optional<Card> best = Optional.empty();
    int missed = place(fewest) - 1;
    int met = ROWS.size();
    for (int next = missed + 1;
        missed + 1 < met && (best.isPresent() || misses.size() < MOST_MISSES); ) {
      Try tried =
          attempt(
              target.fixing(
                  target.settings().with(Parameter.H, Text.round(gap / ROWS.get(next), 10))),
              execution.withProgress(stages.next(1)));
      if (tried.error <= share) {
        met = next;
        best = tried.card;
      } else {
        missed = next;
        misses.add("At " + ROWS.get(next) + " rows, " + tried.account);
      }
      // What the walls miss goes as one over the rows.
      int foreseen =
          Double.isFinite(tried.error)
              ? place(ROWS.get(next) * tried.error / share)
              : best.isPresent() ? (missed + met) / 2 : next + DOUBLING;
      next = Math.max(missed + 1, Math.min(met - 1, foreseen));
    }
    return best.orElseThrow(
        () ->
            new NoAnswerException(
                "no spacing was found that meets a tolerance of "
                    + Text.percent(share)
                    + ". "
                    + (misses.isEmpty()
                        ? "This flow needs over " + Text.count(fewest) + " rows across its gap"
                        : String.join(". ", misses))));
  }

  /** The place of the first number of rows that is no less. */
  private static int place(double rows) {
    return (int) ROWS.stream().filter(each -> each < rows * (1 - 1e-9)).count();
  }

  private static Try attempt(Target target, Execution execution) {
    try {
      return measure(target, execution);
    } catch (NoAnswerException e) {
      return new Try(Optional.empty(), Double.POSITIVE_INFINITY, String.valueOf(e.getMessage()));
    }
  }

  /** With a seed that the calibration has not used. */
  private static Try measure(Target target, Execution execution) {
    Card card = Generator.generate(target, execution);
    WallTrial trial = WallTrial.inChannel(FluidClaim.of(card).walled()).afresh();
    Reading found = trial.measure(execution.part(1, 1)).reading();
    double error = trial.apparent(found) / target.nu() - 1;
    double bar = found.require(Key.NU_APPARENT_UNCERTAINTY) / target.nu();
    return new Try(
        Optional.of(card.knowing(Reading.EMPTY.with(Key.ERROR_BETWEEN_WALLS, error))),
        Math.abs(error) + bar,
        "the viscosity between the walls is off by "
            + Text.percent(Math.abs(error))
            + " ± "
            + Text.percent(bar));
  }
}
