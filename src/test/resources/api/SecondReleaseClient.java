import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.visco.Visco;
import org.visco.base.BadInputException;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fit.FitOptions;
import org.visco.fluid.Target;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.scene.SceneRun;
import org.visco.sweep.Outcome;
import org.visco.sweep.SweepResult;

/** Uses every type and member that release 1.1.0 added to the promise. It must never need a change. */
public class SecondReleaseClient implements Function<Path, Map<String, Object>> {
  private static final List<Parameter> PARAMETERS =
      List.of(
          Parameter.EOS, Parameter.DENSITY, Parameter.PRESSURE, Parameter.VISCOSITY,
          Parameter.COEFH, Parameter.LAW, Parameter.YIELD_STRESS, Parameter.K, Parameter.N,
          Parameter.MU_0, Parameter.MU_INF, Parameter.LAMBDA, Parameter.M, Parameter.CUTOFF_RATE,
          Parameter.MASS, Parameter.COMPRESSION, Parameter.ADJUST_RADIUS, Parameter.CONTACT_RADIUS,
          Parameter.GRADIENT_CORRECTION, Parameter.SHIFT, Parameter.ARTIFICIAL_VISC,
          Parameter.RHO_DAMP, Parameter.TEMPERATURE, Parameter.DENSITY_DIFFUSION, Parameter.DELTA,
          Parameter.FLOW, Parameter.WALL_FORCE, Parameter.WALL_PACKING, Parameter.WALL_ROUGHNESS,
          Parameter.SOLID_FRACTION, Parameter.BEAD_SIZE, Parameter.SALT_FRACTION,
          Parameter.SALT_SIZE);

  private static final List<Key> KEYS =
      List.of(
          Key.WALL_SPEED, Key.NU_IN_SHEAR, Key.NU_IN_SHEAR_UNCERTAINTY, Key.NU_IN_DIAGONAL,
          Key.NU_IN_DIAGONAL_UNCERTAINTY, Key.NU_IN_MILL, Key.NU_IN_MILL_UNCERTAINTY,
          Key.NU_IN_CHANNEL, Key.NU_IN_CHANNEL_UNCERTAINTY, Key.NU_OVER_TEXTBOOK,
          Key.DISORDER_SHARE, Key.PARTICLE_REYNOLDS, Key.PEAK_SPEED, Key.STRAIN_RUN, Key.DRIFT,
          Key.STRAY_SPEED, Key.MASS_SCALE, Key.MU_UNCERTAINTY, Key.SLIP_LENGTH_UNCERTAINTY,
          Key.NU_LIQUID, Key.RELATIVE_VISCOSITY, Key.RELATIVE_VISCOSITY_UNCERTAINTY,
          Key.KRIEGER_DOUGHERTY, Key.BEADS, Key.BEAD_DIAMETER, Key.BEAD_FRACTION, Key.FELT_FRACTION);

  private static final String SCENE =
      """
      until = 0.1
      frame-interval = 0.025
      gravity = [0, -10]
      [fluid]
      scheme = "pysph"
      h = 0.1
      c0 = 30
      [container]
      min = [0, 0]
      max = [0.6, 0.4]
      [[region]]
      max = [0.3, 0.3]
      """;

  private final Map<String, Object> found = new TreeMap<>();

  public static void main(String[] args) {
    System.out.println(new SecondReleaseClient().apply(Path.of(args[0])));
  }

  @Override
  public Map<String, Object> apply(Path folder) {
    Target target = Target.of(5e-6, Settings.reference()).matching(Target.Match.FLOWS);
    found.put("names", List.of(PARAMETERS.size(), KEYS.size(), target != null));
    try {
      sweep(Files.writeString(folder.resolve("study.toml"), "[grid]\nq1 = [5, 10]"), folder);
      fit(Files.writeString(folder.resolve("couette.csv"), startUp()));
      run(Files.writeString(folder.resolve("tank.toml"), SCENE), folder.resolve("run"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return found;
  }

  private void sweep(Path study, Path out) {
    Settings cell = Settings.reference().with("d", 2e-4);
    Visco.sweep(study, cell.with(Parameter.Q1, 5), out);
    SweepResult sweep = Visco.sweep(study, cell, out);
    List<Outcome> outcomes = sweep.outcomes();
    int computed = sweep.computed();
    int reused = sweep.reused();
    long failed = sweep.failed();
    found.put("sweep", List.of(outcomes.size(), computed, reused, failed));
    Outcome last = outcomes.get(1);
    Settings settings = last.settings();
    boolean ok = last.isOk();
    String status = last.status();
    Reading reading = last.reading();
    found.put("outcome", List.of(settings.number(Parameter.Q1), ok, status));
    found.put("swept nu", reading.nu());
  }

  private void fit(Path recording) {
    FitOptions options =
        FitOptions.NONE
            .withWalls(0, 1e-3)
            .withWallSpeeds(0, 1e-3)
            .withStart(0.0)
            .withFlow("couette")
            .withDensity(900.0)
            .withUnits("si")
            .withColumns("t=1,y=2,u=3");
    Reading fitted = Visco.fit(List.of(recording), options);
    found.put("fitted nu", fitted.nu());
    found.put("fitted mu", fitted.get(Key.MU).getAsDouble());
    FitOptions others =
        options
            .withDt(1e-6)
            .withGap(1e-3)
            .withAveragedOver(100.0)
            .withRunningFrames(12)
            .withAcceleration(1.8)
            .withStress(0.5)
            .withMomentum(2.0)
            .withVolume(1e-9)
            .withTemperature(300.0)
            .withSelection("type=1");
    found.put("copies", others != options && options != FitOptions.NONE);
    try {
      Visco.fit(List.of(recording.resolveSibling("missing.csv")), FitOptions.NONE);
    } catch (BadInputException e) {
      found.put("bad input", e.getMessage());
    }
  }

  private void run(Path scene, Path out) {
    Settings overrides = Settings.reference().with("q1", 1);
    SceneRun.Result shorter = Visco.run(scene, overrides, 0.05, out);
    SceneRun.Result run = Visco.run(scene, overrides, out);
    int particles = run.particles();
    int fluidParticles = run.fluidParticles();
    long steps = run.steps();
    double seconds = run.seconds();
    long escaped = run.escaped();
    List<String> warnings = run.warnings();
    double[] times = run.history().curve("front").x();
    double[] front = run.history().curve("front").y();
    found.put("run", List.of(fluidParticles, escaped, times.length, times[times.length - 1]));
    found.put("run warnings", warnings);
    found.put(
        "run grows",
        List.of(particles > fluidParticles, steps > shorter.steps(), seconds > 0, front[4] > front[0]));
  }

  /** Start-up Couette flow with a viscosity of 1e-6 m²/s, in a gap of 1 mm. */
  private static String startUp() {
    StringBuilder table = new StringBuilder("t,y,u\n");
    for (int frame = 1; frame <= 40; frame++) {
      for (int row = 0; row < 20; row++) {
        double t = 0.005 * frame;
        double y = (row + 0.5) / 20;
        double u = y;
        for (int n = 1; n <= 40; n++) {
          double k = n * Math.PI;
          u += 2 / k * Math.cos(k) * Math.sin(k * y) * Math.exp(-k * k * t);
        }
        table.append(t + "," + 1e-3 * y + "," + 1e-3 * u + "\n");
      }
    }
    return table.toString();
  }
}
