package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.csv;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.reference;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.visco;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.visco.Plays;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.measure.Viscometer;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.law.Channels;
import org.visco.physics.law.Law;
import org.visco.physics.law.LawFlows;
import org.visco.physics.law.RegularisedLaw;
import org.visco.scene.Scene;

/** Fluids with flow laws, against exact solutions and LAMMPS. Arguments choose among its parts. */
final class FlowLaws {
  private static final Scorecard CARD = new Scorecard();

  private FlowLaws() {}

  public static void main(String[] args) {
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("channels", FlowLaws::channels);
    parts.put("waves", FlowLaws::waves);
    parts.put("cost", FlowLaws::cost);
    parts.put("card", FlowLaws::roundTrip);
    parts.put("slump", FlowLaws::slump);
    parts.forEach(
        (name, part) -> {
          if (args.length == 0 || List.of(args).contains(name)) {
            part.run();
          }
        });
    CARD.exit();
  }

  private static void channels() {
    CARD.table("channel of 60 rows", "power law", "Bingham");
    for (String scheme :
        List.of(
            "lammps-rheo",
            "lammps-morris",
            "lammps-sdpd",
            "muller",
            "dualsphysics viscosity=laminar",
            "pysph viscosity=laminar",
            "lammps-rheo dim=3")) {
      Function<Channels, String> error =
          channel -> {
            double value = channel.error(settings("scheme=" + scheme));
            return CARD.judge(value <= 0.02, Text.percent(value));
          };
      CARD.row(scheme, error.apply(Channels.POWER), error.apply(Channels.BINGHAM));
    }
  }

  /** The speed is the one at which the continuum takes the row's force, so the force is that. */
  private static void waves() {
    CARD.table("ETA GD0 K N", "nu", "against RHEO", "exact, against the table's");
    double k = 2 * Math.PI / 3e-3;
    for (Map<String, String> row : reference("rheology")) {
      ToDoubleFunction<String> value = key -> Double.parseDouble(row.get(key));
      double cutoff = value.applyAsDouble("GD0");
      double yield =
          value.applyAsDouble("ETA") * cutoff
              - value.applyAsDouble("K") * Math.pow(cutoff, value.applyAsDouble("N"));
      RegularisedLaw law =
          new RegularisedLaw(
              Law.HERSCHEL_BULKLEY.with(yield, value.applyAsDouble("K"), value.applyAsDouble("N")),
              cutoff);
      double g = value.applyAsDouble("g");
      double speed = new LawFlows(law).rateOfWave(1000 * g / k) / k;
      double nu =
          Viscometer.read(
                  settings(
                          "scheme=lammps-rheo shift=true h=1e-4 c0=0.5 flow=shear d=3e-3 strain=20")
                      .overriddenBy(law.settings())
                      .with("U0", speed),
                  FAST)
              .nu();
      CARD.row(
          String.join(" ", row.get("ETA"), row.get("GD0"), row.get("K"), row.get("N")),
          nu,
          CARD.versus(nu, value.applyAsDouble("nu_rheo"), 0.03),
          CARD.versus(g / (k * k * speed), value.applyAsDouble("nu_continuum"), 0.002));
    }
  }

  private static void cost() {
    CARD.table("a step with a law over one without", "power", "Carreau");
    for (String scheme :
        List.of("lammps-rheo", "lammps-rheo shift=true", "lammps-morris", "lammps-morris dim=3")) {
      String cell = "scheme=" + scheme + " d=4e-4 length=4e-4 depth=4e-5 ";
      double plain = stepSeconds(cell + "mu=0.01");
      Function<String, String> ratio =
          law -> {
            double value = stepSeconds(cell + law) / plain;
            return CARD.judge(value <= 2.5, Text.number(value, 2));
          };
      CARD.row(
          scheme,
          ratio.apply("law=power K=0.01 n=0.5 cutoff-rate=1"),
          ratio.apply("law=carreau mu-0=0.01 lambda=1 n=0.4"));
    }
  }

  /** The least processor time of a round, once the rounds have stopped getting faster. */
  private static double stepSeconds(String words) {
    try (CouetteSimulation apparatus =
        new CouetteSimulation(CouetteCell.of(settings(words)), 0.1, FAST)) {
      apparatus.shearSteadily();
      double dt = apparatus.simulation().stableStep();
      double best = Double.POSITIVE_INFINITY;
      for (int idle = 0; idle < 25; idle++) {
        long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        for (int k = 0; k < 100_000 / apparatus.cell().particles(); k++) {
          apparatus.simulation().step(dt);
        }
        double seconds =
            1e-9 * (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start);
        idle = seconds < 0.95 * best ? 0 : idle;
        best = Math.min(best, seconds);
      }
      return best;
    }
  }

  private static void roundTrip() {
    Path folder = Engines.folder("flow-law");
    visco(
            "fluid",
            "--law",
            "herschel-bulkley",
            "--yield-stress",
            15,
            "--K",
            6,
            "--n",
            0.4,
            "--rates",
            "3,30",
            "--h",
            "1mm",
            "--export",
            "lammps",
            "--out",
            folder,
            "--json")
        .json();
    CARD.table("exported card in RHEO, rate", "stress against the target");
    Engines.named("LMP")
        .ifPresentOrElse(
            lammps -> {
              Engines.run(folder, lammps, "-in", "in.shear", "-log", "none");
              for (Map<String, String> row : csv(read(folder.resolve("shear.csv")))) {
                double rate = Double.parseDouble(row.get("shear rate (1/s)"));
                CARD.row(
                    rate,
                    CARD.versus(
                        Double.parseDouble(row.get("shear stress (Pa)")),
                        15 + 6 * Math.pow(rate, 0.4),
                        0.05));
              }
            },
            () -> System.out.println("LMP names no LAMMPS, so the export was not run"));
  }

  /**
   * A thin layer stops where ρ g H |dH/dx| is the yield stress: H² = 2 ℓ (L − |x|), with ℓ the
   * yield stress over ρ g. Its area fixes L. The theory fails at the steep front.
   */
  private static void slump() {
    Scene scene = Plays.shipped("slump", "");
    Particles particles = Plays.play(scene, FAST).particles();
    double h = scene.fluid().spacing();
    double length =
        scene.fluid().get(Parameter.YIELD_STRESS)
            / (scene.fluid().rho() * scene.forces().gravitySize());
    double[] distances =
        particles.fluid().mapToDouble(i -> Math.abs(particles.get(Field.X, i))).toArray();
    double halfArea = distances.length * h * h / 2;
    double reach = Math.cbrt(9 * halfArea * halfArea / (8 * length));
    DoubleUnaryOperator areaBeyond = x -> halfArea * Math.pow(1 - x / reach, 1.5);
    CARD.table("slump, x / L", "mean depth", "thin-layer theory", "difference");
    int parts = 4;
    for (int k = 0; k < parts; k++) {
      double from = reach * k / parts;
      double to = reach * (k + 1) / parts;
      double depth =
          (double) Arrays.stream(distances).filter(x -> x >= from && x < to).count()
              * h
              * h
              / 2
              / (to - from);
      double exact =
          (areaBeyond.applyAsDouble(from) - areaBeyond.applyAsDouble(Math.min(reach, to)))
              / (to - from);
      CARD.row(
          Text.number((double) k / parts) + " to " + Text.number((k + 1.0) / parts),
          depth,
          exact,
          k < parts - 1 ? CARD.versus(depth, exact, 0.1) : Scorecard.difference(depth, exact));
    }
    double front = Arrays.stream(distances).max().orElseThrow() + h / 2;
    CARD.row("front", front, reach, CARD.versus(front, reach, 0.1));
  }
}
