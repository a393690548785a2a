package org.visco.fluid.generate;

import java.util.Comparator;
import java.util.Optional;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.fluid.Card;
import org.visco.fluid.Target;
import org.visco.fluid.validate.Alternatives;
import org.visco.fluid.validate.WallTrial;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.experiment.Remedy;
import org.visco.physics.Fluid;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Execution;

/** Looks among the schemes of a card's engine for one that takes far fewer steps. */
public final class CheaperScheme {
  /** A smaller gain than this is not worth changing a deck for. */
  private static final double MUCH = 2;

  private record Offer(Remedy remedy, double dt) {}

  private CheaperScheme() {}

  /**
   * A warning that names the cheapest, if it is much cheaper. A fluid that meets a free surface
   * gets none, since the cheap schemes damp its waves too little.
   *
   * @param asked what the card was made for
   * @param dt the step of its export
   */
  public static Optional<Warning> of(Target asked, Card card, double dt, Execution execution) {
    if (asked.curve().isPresent() || asked.boundaries().surface()) {
      return Optional.empty();
    }
    Settings run =
        asked
            .settings()
            .overriddenBy(
                card.settings().only(each -> each == Parameter.H || each == Parameter.SUPPORT));
    Remedy same = Remedy.of(run);
    return Alternatives.of(
            card.wall().onlyRepels() ? same.set(Parameter.WALL, "frozen") : same, card.fluid())
        .flatMap(remedy -> offer(asked, card, remedy, execution).stream())
        .max(Comparator.comparingDouble(Offer::dt))
        .filter(best -> best.dt >= MUCH * dt)
        .map(
            best ->
                best.remedy.warning(
                    "cheaper_scheme",
                    best.remedy.applied().text(Parameter.SCHEME)
                        + " would give this viscosity at this spacing with a step of about "
                        + Text.number(best.dt, 2)
                        + " s, and so in "
                        + Text.number(best.dt / dt, 2)
                        + " times fewer steps"));
  }

  /** None for a fluid that its engine cannot run, or that has no one viscosity in flow. */
  private static Optional<Offer> offer(
      Target asked, Card card, Remedy remedy, Execution execution) {
    try {
      Settings other =
          remedy
              .applied()
              .only(
                  each ->
                      remedy.changes().has(each)
                          || each == Parameter.SUPPORT
                          || !Translation.OF_THE_SCHEME.contains(each));
      Settings guess = Generator.guess(asked.fixing(other));
      Fluid fluid = Fluid.of(guess);
      if (LatticeSum.isOneSided(fluid) || !fluid.foreignParts().isEmpty()) {
        return Optional.empty();
      }
      double factor = card.wall().onlyRepels() ? WallTrial.FIRST_GUESS : card.wall().factor();
      return Optional.of(
          new Offer(
              remedy,
              Generator.step(
                  StandInCells.startUp(
                      guess.with(Parameter.WALL, "frozen").with(Parameter.WALL_FACTOR, factor)),
                  execution)));
    } catch (BadInputException | NoAnswerException doesNotRun) {
      return Optional.empty();
    }
  }
}
