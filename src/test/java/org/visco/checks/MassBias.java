package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.settings;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fluid.generate.Generator;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.numerics.series.SeriesMean;

/**
 * How far heavier particles move the viscosity of a forced flow, over seeds. Arguments choose the
 * fluids that have them.
 */
final class MassBias {
  private static final double MOST = 0.01;
  private static final int SEEDS = 3;

  /** In the usual box, each of these flows creeps. */
  private static final List<String> FLUIDS =
      List.of(
          "scheme=lammps-smd q1=1.5 c0=1 support=4 U0=0.008",
          "scheme=lammps-smd q1=4.5 c0=0.5 U0=0.008",
          "scheme=lammps-morris mu=0.05 c0=0.5 U0=0.008",
          "scheme=lammps-morris mu=0.05 c0=1 support=4 U0=0.008",
          "scheme=lammps-smd q1=4.5 c0=0.5 U0=0.001");

  private MassBias() {}

  public static void main(String[] args) {
    Scorecard card = new Scorecard();
    card.table(
        "h = 0.1 mm",
        "flow",
        "times as heavy",
        "against the fluid's own particles",
        "standard error");
    for (String flow : List.of("mill", "shear")) {
      for (String fluid :
          FLUIDS.stream().filter(each -> Stream.of(args).allMatch(each::contains)).toList()) {
        Settings heavy = settings(fluid + " h=1e-4 strain=60 flow=" + flow);
        // A time step that is given keeps the fluid's own particles.
        Settings own =
            heavy.with(
                Parameter.DT,
                Generator.step(heavy.only(Parameter::ofFluid).with(Parameter.D, 2e-3), FAST));
        List<Reading> scaled = overSeeds(heavy);
        SeriesMean with = mean(scaled);
        SeriesMean without = mean(overSeeds(own));
        card.row(
            fluid,
            flow,
            scaled.get(0).require(Key.MASS_SCALE),
            card.versus(with.mean(), without.mean(), MOST),
            Text.percent(Math.hypot(with.error(), without.error()) / without.mean()));
      }
    }
    card.exit();
  }

  private static List<Reading> overSeeds(Settings condition) {
    return IntStream.rangeClosed(1, SEEDS)
        .parallel()
        .mapToObj(
            seed -> Viscometer.read(condition.with(Parameter.SEED, seed), FAST.withThreads(1)))
        .toList();
  }

  private static SeriesMean mean(List<Reading> readings) {
    return SeriesMean.ofIndependent(readings.stream().mapToDouble(Reading::nu).toArray());
  }
}
