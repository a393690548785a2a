package org.visco.measure.suspension;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.experiment.CheaperWay;
import org.visco.measure.experiment.Detail;
import org.visco.measure.experiment.Experiment;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.specimen.Beads;
import org.visco.numerics.exact.SuspensionLaws;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Execution;
import org.visco.physics.wall.Wall;
import org.visco.result.Citation;
import org.visco.result.Methods;
import org.visco.result.ReportFile;

/** Measures a fluid with its beads, and again without them in the same cell and flow. */
public record SuspensionExperiment(Experiment withBeads, Experiment liquid) implements Experiment {

  /** The diameter of a small bead, in spacings. The usual cell shrinks with it. */
  private static final double SMALL_BEAD = 6;

  /**
   * The pair of experiments for settings that have a solid fraction.
   *
   * @param chosen the experiment that suits any settings
   */
  public static Experiment of(Settings settings, Function<Settings, Experiment> chosen) {
    return new SuspensionExperiment(
        chosen.apply(settings), chosen.apply(settings.with(Parameter.SOLID_FRACTION, 0)));
  }

  @Override
  public Settings inputs() {
    Settings inputs = withBeads.inputs();
    return inputs.withDefault(Parameter.BEAD_SIZE, Beads.askedDiameter(inputs, Fluid.of(inputs)));
  }

  @Override
  public double cost() {
    return liquid.cost() + (fraction() > 0 ? withBeads.cost() : 0);
  }

  @Override
  public String cheaper() {
    return "Smaller beads need a smaller cell. " + withBeads.cheaper();
  }

  @Override
  public List<ReportFile> files() {
    return withBeads.files();
  }

  @Override
  public String size() {
    return withBeads.size();
  }

  @Override
  public Optional<Wall> wall() {
    return withBeads.wall();
  }

  @Override
  public List<CheaperWay> cheaperWays(Remedy same) {
    double small = Text.round(SMALL_BEAD * same.condition().number(Parameter.H), 12);
    List<CheaperWay> ways = new ArrayList<>();
    ways.add(CheaperWay.without(Parameter.BEAD_SIZE, "fewer particles then make a bead"));
    ways.add(
        CheaperWay.of(
            same.set(Parameter.BEAD_SIZE, small),
            "the kernel does not resolve so small a bead well"));
    ways.addAll(withBeads.cheaperWays(same));
    if (!(withBeads instanceof SuspensionShear)) {
      ways.add(
          CheaperWay.of(
              same.set(Parameter.FLOW, "couette"),
              "that shear is too short for the beads to rearrange"));
    }
    return ways;
  }

  @Override
  public String headline(Reading reading) {
    OptionalDouble ratio = reading.get(Key.RELATIVE_VISCOSITY);
    return withBeads.headline(reading)
        + (ratio.isPresent()
            ? ", which is " + Text.number(ratio.getAsDouble(), 3) + " times the liquid's"
            : "");
  }

  @Override
  public void describe(Methods methods, List<Reading> readings) {
    methods.say(
        "The fluid held free rigid beads. Its relative viscosity was the viscosity with them over"
            + " that without them, in the same cell and flow, and was compared with Krieger and"
            + " Dougherty's law"
            + methods.cite(Citation.KRIEGER)
            + ".");
    withBeads.describe(methods, readings);
  }

  @Override
  public Measurement run(Detail detail, Execution execution) {
    double share = withBeads.cost() / cost();
    Measurement measured = withBeads.run(detail, execution.part(0, share));
    Reading reading = measured.reading();
    double predicted =
        new SuspensionLaws((int) inputs().number(Parameter.DIM)).kriegerDougherty(fraction());
    if (fraction() == 0) {
      reading =
          reading
              .with(Key.RELATIVE_VISCOSITY, 1)
              .with(Key.NU_LIQUID, reading.require(isSheared(reading) ? Key.NU_APPARENT : Key.NU));
    } else {
      reading =
          compared(reading, execution.part(share, 1))
              .with(Key.NU_PREDICTED, predicted * reading.require(Key.NU_PREDICTED))
              .without(Key.DISORDER_SHARE);
    }
    return new Measurement(
        this, reading.with(Key.KRIEGER_DOUGHERTY, predicted), measured.sections());
  }

  private Reading compared(Reading suspension, Execution execution) {
    try {
      Reading alone = liquid.run(Detail.NUMBERS, execution).reading();
      boolean sheared = isSheared(suspension);
      Key nu = sheared ? Key.NU_APPARENT : Key.NU;
      Key uncertainty = sheared ? Key.NU_APPARENT_UNCERTAINTY : Key.NU_UNCERTAINTY;
      double relative = suspension.require(nu) / alone.require(nu);
      double error =
          Math.hypot(
              suspension.require(uncertainty) / suspension.require(nu),
              alone.require(uncertainty) / alone.require(nu));
      return suspension
          .with(Key.NU_LIQUID, alone.require(nu))
          .with(Key.RELATIVE_VISCOSITY, relative)
          .with(Key.RELATIVE_VISCOSITY_UNCERTAINTY, relative * error)
          .warning(
              alone.doubts().stream()
                  .filter(each -> !suspension.doubts().contains(each))
                  .map(each -> each.after("without the beads, "))
                  .toList());
    } catch (NoAnswerException e) {
      return suspension.warning(
          new Warning("no_value", "there is no relative_viscosity: " + e.getMessage()));
    }
  }

  /** Whether it has the wall stress of a steady shear, by which the two are then compared. */
  private boolean isSheared(Reading reading) {
    return withBeads instanceof SuspensionShear && reading.get(Key.NU_APPARENT).isPresent();
  }

  private double fraction() {
    return withBeads.inputs().number(Parameter.SOLID_FRACTION);
  }
}
