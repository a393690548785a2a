package org.visco.measure.wave;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.visco.base.Curve;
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
import org.visco.measure.experiment.FlowNumbers;
import org.visco.measure.experiment.Limits;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.experiment.Remedy;
import org.visco.measure.experiment.RunLoop;
import org.visco.measure.experiment.Window;
import org.visco.measure.specimen.Specimen;
import org.visco.measure.specimen.WalledCell;
import org.visco.numerics.exact.GravityWave;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.Variable;
import org.visco.physics.solver.Execution;
import org.visco.physics.solver.Simulation;
import org.visco.physics.wall.Wall;
import org.visco.result.Axis;
import org.visco.result.Citation;
import org.visco.result.DataTable;
import org.visco.result.Methods;
import org.visco.result.Plot;
import org.visco.result.ReportFile;
import org.visco.result.Section;
import org.visco.result.Snapshot;

/**
 * Measures the viscosity that damps a standing wave. That takes a normal stress at the surface,
 * which a viscous force that ignores the direction between two particles lacks.
 */
public record WaveExperiment(WalledCell cell) implements Experiment {
  public static final Kind KIND =
      new Kind(List.of("wave"), Schemes::areInSi, WaveExperiment::of, WalledCell::ofProduction);

  private static final ReportFile AMPLITUDE = ReportFile.both("wave");
  private static final ReportFile PICTURE = ReportFile.picture("flow-wave");

  public static final List<ReportFile> FILES = List.of(AMPLITUDE, PICTURE);

  /** The usual wavelength in spacings, at which the kernel's width matters little. */
  private static final int USUAL_LENGTH = 48;

  /** The amplitude times the wave number: small for the theory, yet most of a spacing. */
  private static final double STEEPNESS = 0.1;

  private static final double PERIODS = 2.5;
  private static final int SAMPLES = 200;

  /**
   * Above this ν k²/ω too little is left after a period, and heavier particles bring it down to the
   * next.
   */
  private static final double THICKEST = 0.25;

  private static final double USUAL_THICKNESS = 0.125;

  /** A record that misses the damped wave by more than this share of its start is not one. */
  private static final double RESIDUAL = 0.05;

  public static WaveExperiment of(Settings given) {
    WalledCell cell = WalledCell.of(given, USUAL_LENGTH);
    if (cell.fluid().law().isPresent()) {
      throw given
          .refuse(Parameter.LAW, "has no one viscosity to damp a wave. Use --flow film")
          .mendedBy("--flow", "film");
    }
    double bearable =
        WalledCell.BEARABLE * Math.pow(cell.fluid().c0(), 2) / new WaveExperiment(cell).depth();
    cell = cell.withDefault(Parameter.GRAVITY, Text.roundDown(bearable, 2));
    if (cell.settings().number(Parameter.GRAVITY) == 0) {
      throw given.refuse(Parameter.GRAVITY, "makes no wave: leave it out, or make it above 0");
    }
    double thickness = new WaveExperiment(cell).exact().thickness(cell.predictedViscosity(0));
    // Heavier particles of the same weight slow the wave and sound alike, so no Mach number limits
    // them.
    cell = thickness > THICKEST ? cell.heavier(Math.pow(thickness / USUAL_THICKNESS, 2), 0) : cell;
    return new WaveExperiment(cell);
  }

  @Override
  public Settings inputs() {
    return cell.inputs();
  }

  @Override
  public double cost() {
    double h = cell.fluid().spacing();
    return cell.cost(length() / h * (depth() / h + cell.thickness()) * cell.depth(), duration());
  }

  @Override
  public List<ReportFile> files() {
    return FILES;
  }

  @Override
  public String size() {
    return "wavelength";
  }

  @Override
  public Optional<Wall> wall() {
    return Optional.of(cell.wall());
  }

  @Override
  public List<CheaperWay> cheaperWays(Remedy same) {
    return List.of(
        CheaperWay.without(
            Parameter.GRAVITY, "the wave is then as quick as the speed of sound allows"),
        CheaperWay.of(
            same.gap(USUAL_LENGTH), "the kernel's width counts for more in a shorter wave"));
  }

  @Override
  public String headline(Reading reading) {
    return "The wave's damping shows a viscosity of " + FlowNumbers.inWords(reading, true);
  }

  @Override
  public void describe(Methods methods, List<Reading> readings) {
    methods.say(
        "A standing gravity wave died away on a layer half a wavelength deep. Its viscosity was"
            + " that of a Newtonian liquid whose wave is damped at the same rate"
            + methods.cite(Citation.LAMB)
            + ". The uncertainty is the change when the fit starts half a period later.");
  }

  @Override
  public Measurement run(Detail detail, Execution execution) {
    if (exact().thickness(predicted()) > THICKEST) {
      throw new NoAnswerException(
          "this fluid is too thick to swing at this wavelength, and with "
              + (cell.settings().has(Parameter.DT) ? "a fixed dt" : "noise or water")
              + " its particles cannot be made heavier. Raise d or c0");
    }
    double h = cell.fluid().spacing();
    double[] low = {0, -cell.thickness(), 0};
    double[] high = {length() / h, depth() / h, cell.depth()};
    try (Simulation simulation =
        cell.fill(
            low,
            high,
            new boolean[] {true, true},
            site -> site[1] < low[1] || site[1] > high[1] ? Specimen.NOTHING : site[1] > 0 ? 0 : 1,
            execution)) {
      return execution
          .progress()
          .following(() -> simulation.time() / duration(), () -> record(simulation));
    }
  }

  private Measurement record(Simulation simulation) {
    Particles particles = simulation.particles();
    RunLoop loop =
        new RunLoop(simulation)
            .unstableAbove(simulation.model().fluid().c0(), "the particles move faster than sound");
    double stable = simulation.stableStep();
    simulation.set(Variable.GRAVITY_Y, -exact().gravity());
    cell.settling(depth()).run(simulation, loop);
    double speed = STEEPNESS * exact().frequency() / exact().wavenumber();
    for (int i : particles.fluid().toArray()) {
      particles.set(Field.VX, i, speed * mode(particles, i, 0));
      particles.set(Field.VY, i, speed * mode(particles, i, 1));
    }
    simulation.refresh();
    double start = simulation.time();
    double interval = PERIODS * period() / SAMPLES;
    DoubleSupplier amplitude =
        () ->
            particles
                .fluid()
                .mapToDouble(
                    i ->
                        particles.get(Field.VX, i) * mode(particles, i, 0)
                            + particles.get(Field.VY, i) * mode(particles, i, 1))
                .sum();
    List<Snapshot> picture = new ArrayList<>();
    List<Double> values =
        loop.watch(
            k -> start + k * interval,
            () -> {
              if (picture.isEmpty() && simulation.time() - start > period() / 8) {
                picture.add(
                    new Window(0, -length() / 5, length(), speed)
                        .of(
                            simulation,
                            PICTURE,
                            "The wave, an eighth of a period after its start. U₀ is its first"
                                + " speed"));
              }
              return amplitude.getAsDouble();
            },
            RunLoop.after(SAMPLES + 1));
    // The fit is made in radians of the undamped wave, which keeps its numbers near 1.
    Curve record =
        Curve.of(
            "measured",
            IntStream.rangeClosed(0, SAMPLES).boxed().toList(),
            k -> k * interval * exact().frequency(),
            k -> values.get(k) / values.get(0));
    return read(record, picture, loop.effort().warning(Limits.onStep(cell.settings(), stable)));
  }

  /** The surface's boundary layer takes about half a period to form, so that is left out. */
  private Measurement read(Curve record, List<Snapshot> picture, Reading effort) {
    double omega = exact().frequency();
    Complex expected = exact().rate(predicted()).divide(omega);
    DampedWave fitted =
        new DampedWave(-expected.getReal(), expected.getImaginary(), 1, 0)
            .fittedTo(record, Math.PI);
    double nu =
        exact()
            .viscosity(fitted.damping() * omega)
            .orElseThrow(
                () ->
                    new NoAnswerException(
                        fitted.damping() > 0
                            ? "the wave dies before it has swung"
                            : "the wave does not die away"));
    double later =
        exact().viscosity(fitted.fittedTo(record, 2 * Math.PI).damping() * omega).orElse(0);
    double residual =
        Math.sqrt(
            IntStream.range(0, record.size())
                .filter(k -> record.x()[k] > Math.PI)
                .mapToDouble(k -> Math.pow(record.y()[k] - fitted.at(record.x()[k]), 2))
                .average()
                .orElseThrow());
    Fluid fluid = cell.fluid();
    double scale = cell.massScale();
    Reading reading =
        cell.reading(length(), Parameter.GRAVITY)
            .plus(effort)
            .with(Key.NU, scale * nu)
            .with(Key.NU_UNCERTAINTY, scale * Math.abs(later - nu))
            .with(Key.RMS_RESIDUAL, residual)
            .with(Key.NU_PREDICTED, scale * predicted())
            .with(Key.MU, fluid.rho() * scale * nu)
            .with(Key.FREQUENCY_RATIO, fitted.frequency() * omega / exact().rate(nu).getImaginary())
            .warning(
                cell.onPressure(
                    fluid.rho() * cell.settings().number(Parameter.GRAVITY) * depth(),
                    "the layer's weight"))
            .warning(
                residual > RESIDUAL
                    ? List.of(
                        new Warning(
                            "poor_fit",
                            "the surface misses a damped wave by "
                                + Text.percent(residual)
                                + " of its first amplitude, so the viscosity is rough"))
                    : List.of());
    double end = record.x()[record.size() - 1];
    List<Curve> curves =
        Stream.of(record, Curve.of("fitted", Math.PI, end, fitted::at))
            .map(each -> each.scaled(1 / (2 * Math.PI), 1))
            .toList();
    Section section =
        new Section(
            "A wave on the surface",
            "The layer settles under its weight, and is then given the wave's velocity. The"
                + " viscosity follows from the rate at which that dies away."
                + cell.onMass(),
            List.of(
                new Plot(
                        AMPLITUDE,
                        "The wave's velocity, over its first.",
                        Axis.of("periods"),
                        Axis.of("amplitude"))
                    .add(curves.get(0).thinned(70), Plot.Style.POINTS, 0)
                    .add(curves.get(1), Plot.Style.LINE, Plot.BLACK)
                    .legend(Plot.Legend.TOP_RIGHT)),
            List.of(
                DataTable.ofCurves(AMPLITUDE, List.of("curve", "periods", "amplitude"), curves)),
            picture);
    return new Measurement(this, reading, () -> List.of(section));
  }

  /**
   * A component of the wave's velocity, which is 1 at the surface and has no flow through the
   * floor.
   */
  private double mode(Particles particles, int i, int axis) {
    double k = exact().wavenumber();
    double x = k * particles.get(Field.X, i);
    double y = k * particles.get(Field.Y, i);
    return (axis == 0 ? -Math.cosh(y) * Math.sin(x) : Math.sinh(y) * Math.cos(x))
        / Math.sinh(k * depth());
  }

  private double length() {
    return cell.wholePeriods(cell.settings().number(Parameter.D)) * cell.fluid().spacing();
  }

  private double depth() {
    return cell.wholeRows(length() / 2) * cell.fluid().spacing();
  }

  /** The wave and the viscosity of the particles that are run, which may be heavier. */
  private GravityWave exact() {
    return new GravityWave(
        2 * Math.PI / length(), cell.settings().number(Parameter.GRAVITY) / cell.massScale());
  }

  private double predicted() {
    return cell.predictedViscosity(0) / cell.massScale();
  }

  private double period() {
    return 2 * Math.PI / exact().frequency();
  }

  private double duration() {
    return cell.settling(depth()).time() + PERIODS * period();
  }
}
