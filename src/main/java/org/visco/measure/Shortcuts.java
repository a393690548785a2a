package org.visco.measure;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.CheaperWay;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.Remedy;
import org.visco.physics.Schemes;
import org.visco.result.job.Shortcut;

/** Finds cheaper ways to measure conditions. Each is set up and costed before it is offered. */
public final class Shortcuts {
  /** Options that cost nothing where they are left out, and what is then lost. */
  private static final List<CheaperWay> OMISSIONS =
      List.of(
          CheaperWay.without(Parameter.DT, "the time step is then Visco's own"),
          CheaperWay.without(Parameter.LENGTH, "the cell then has its usual length"),
          CheaperWay.without(Parameter.DEPTH, "the cell then has its usual depth"),
          CheaperWay.without(Parameter.PRE_SHEAR, "the fluid then starts from its lattice"));

  private Shortcuts() {}

  /**
   * The options that suit the dearest of the conditions, costed on them all.
   *
   * @param varied what no option may pin
   */
  public static List<Shortcut> of(List<Settings> conditions, Collection<Parameter> varied) {
    Settings dearest = Collections.max(conditions, Comparator.comparingDouble(Viscometer::cost));
    Experiment experiment = Viscometer.experiment(dearest);
    double whole = cost(conditions.stream());
    return Stream.concat(
            OMISSIONS.stream(), experiment.cheaperWays(Remedy.of(experiment.inputs())).stream())
        .filter(way -> Collections.disjoint(way.touched(), varied))
        .filter(way -> !way.apply().apply(dearest).equals(dearest))
        .flatMap(way -> costed(way, conditions, whole).stream())
        .toList();
  }

  /**
   * For DPD, whose work goes as the inverse square of its error bar; none for other fluids.
   *
   * @param coarsest the widest error bar with which the job still does its work
   */
  public static List<Shortcut> ofPrecision(Settings settings, double coarsest) {
    double precision = settings.number(Parameter.PRECISION);
    if (Schemes.areInSi(settings) || precision >= coarsest) {
      return List.of();
    }
    CheaperWay way = CheaperWay.coarser(Remedy.of(settings), coarsest);
    return List.of(new Shortcut(way.how(), Math.pow(precision / coarsest, 2), way.loss()));
  }

  private static Optional<Shortcut> costed(
      CheaperWay way, List<Settings> conditions, double whole) {
    try {
      return Optional.of(
          new Shortcut(way.how(), cost(conditions.stream().map(way.apply())) / whole, way.loss()));
    } catch (BadInputException | NoAnswerException doesNotRun) {
      return Optional.empty();
    }
  }

  private static double cost(Stream<Settings> conditions) {
    return conditions.mapToDouble(Viscometer::cost).sum();
  }
}
