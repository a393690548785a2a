package org.visco.measure.experiment;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.visco.estimate.Reading;
import org.visco.input.Settings;
import org.visco.physics.Schemes;
import org.visco.physics.solver.Execution;
import org.visco.physics.wall.Wall;
import org.visco.result.Methods;
import org.visco.result.ReportFile;

/** One way to measure a fluid, set up for one condition. Setting it up checks the condition. */
public interface Experiment {
  /**
   * The conditions that are an experiment's own, and how it is set up for one.
   *
   * @param flows the words after {@code --flow} that it answers to
   * @param standIn the small cell that it takes for a production run, whose gap may be far too wide
   */
  record Kind(
      List<String> flows,
      Predicate<Settings> suits,
      Function<Settings, Experiment> setUp,
      UnaryOperator<Settings> standIn) {
    public Kind(
        List<String> flows, Predicate<Settings> suits, Function<Settings, Experiment> setUp) {
      this(flows, suits, setUp, UnaryOperator.identity());
    }
  }

  /** Every input, defaults included, as it is used. */
  Settings inputs();

  /** The work in particle-steps, foreseen without running it. */
  double cost();

  /**
   * Moves the particles, and reads the result.
   *
   * @throws org.visco.base.NoAnswerException if the run holds no viscosity
   */
  Measurement run(Detail detail, Execution execution);

  /** Says how it measures, for a report of these readings, all of its kind. */
  void describe(Methods methods, List<Reading> readings);

  /** The answer in one sentence, without its full stop. */
  default String headline(Reading reading) {
    return "The viscosity is " + FlowNumbers.inWords(reading, Schemes.areInSi(inputs()));
  }

  /** All that the sections of its measurement may hold. */
  default List<ReportFile> files() {
    return List.of();
  }

  /** What {@code d} is in it. */
  default String size() {
    return "gap";
  }

  /** The wall that its fluid meets, if any. */
  default Optional<Wall> wall() {
    return Optional.empty();
  }

  /** What would make it far cheaper, as a sentence, for when it is beyond all reach. */
  default String cheaper() {
    return "Lower d, or raise h or U0";
  }

  /**
   * Changes that may save work, first the one that gives up least.
   *
   * @param same its inputs, as yet unchanged
   */
  default List<CheaperWay> cheaperWays(Remedy same) {
    return List.of();
  }
}
