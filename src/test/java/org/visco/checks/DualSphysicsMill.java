package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.card;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.write;
import static org.visco.checks.Rival.edited;

import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.visco.Fixtures;
import org.visco.base.Disk;
import org.visco.engines.Engine;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.specimen.Specimen;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.solver.Model;
import org.visco.physics.solver.Simulation;
import org.visco.physics.solver.StableStep;

/**
 * SPS and shifting against the real DualSPHysics. It has no force that varies in space, so the mill
 * runs down freely, from the same velocities in both programs. Its viscosity is the rate at which
 * it does so.
 */
public record DualSphysicsMill(Settings settings, double strain) {
  static final String PART = "dualsphysics-mill";

  private static final int ROWS = 24;
  private static final double SPACING = 0.01;
  private static final double WAVENUMBER = 2 * Math.PI / (ROWS * SPACING);
  private static final double NOISE = 1e-3;

  public static DualSphysicsMill of(String words, double strain) {
    return new DualSphysicsMill(
        Fixtures.settings("scheme=dualsphysics c0=10 d=0.24 h=" + SPACING + " " + words), strain);
  }

  static void run(Scorecard card) {
    card.table(
        "fluid",
        "strain",
        "DualSPHysics",
        "against the same without the part",
        "Visco's difference");
    compare(card, "viscosity=laminar mu=0.01 coefh=1.8", 0.6, "sps=true");
    compare(card, "viscosity=laminar mu=0.01 coefh=1.8", 1, "sps=true");
    compare(card, "viscosity=laminar mu=0.3", 5, "shifting=full", "shifting=full sps=true");
    compare(
        card,
        "q1=0.05 coefh=1.2 density-diffusion=fourtakas",
        5,
        "shifting=full",
        "shifting=full shift-coef=-10 shift-tfs=1.5");
  }

  private static void compare(Scorecard card, String fluid, double strain, String... parts) {
    double plain = of(fluid, strain).inEngine();
    for (String part : parts) {
      DualSphysicsMill mill = of(fluid + " " + part, strain);
      double real = mill.inEngine();
      card.row(
          fluid + " " + part,
          strain,
          real,
          Scorecard.difference(real, plain),
          card.versus(mill.inVisco(), real, 0.05));
    }
  }

  public double inVisco() {
    Fluid fluid = Fluid.of(settings);
    Particles particles = new Specimen(fluid, 1).addBlock(ROWS, ROWS, 1, 0).particles();
    IntToDoubleFunction x = i -> particles.get(Field.X, i) - SPACING / 2;
    IntToDoubleFunction y = i -> particles.get(Field.Y, i) - SPACING / 2;
    for (int i = 0; i < particles.count(); i++) {
      double[] state = start(x.applyAsDouble(i), y.applyAsDouble(i));
      particles.set(Field.VX, i, state[0]);
      particles.set(Field.VY, i, state[1]);
      particles.set(Field.DENSITY, i, state[2]);
    }
    Model model = Model.withoutWalls(fluid, new Box(2, ROWS * SPACING, ROWS * SPACING, SPACING));
    try (Simulation simulation = new Simulation(model, particles, FAST.withThreads(1))) {
      simulation.advanceTo(time());
      return viscosity(
          i ->
              along(
                  x.applyAsDouble(i),
                  y.applyAsDouble(i),
                  particles.get(Field.VX, i),
                  particles.get(Field.VY, i)));
    }
  }

  private double inEngine() {
    Path folder = Engines.folder(PART);
    write(folder, "Mill_Def.xml", definition());
    Engines.run(folder, Engines.named("GENCASE").orElseThrow(), "Mill_Def", "case/Mill");
    Path file = folder.resolve("case/Mill.bi4");
    ByteBuffer first = DualSphysicsRival.bytes(file);
    DoubleBuffer sites = DualSphysicsRival.array(first, "Posd").asDoubleBuffer();
    FloatBuffer velocities = DualSphysicsRival.array(first, "Vel").asFloatBuffer();
    FloatBuffer densities = DualSphysicsRival.array(first, "Rhop").asFloatBuffer();
    for (int i = 0; i < ROWS * ROWS; i++) {
      double[] state = start(sites.get(3 * i), sites.get(3 * i + 2));
      velocities.put((float) state[0]).put(0).put((float) state[1]);
      densities.put((float) state[2]);
    }
    Disk.write(file, out -> out.write(first.array()));
    Engines.run(
        folder,
        Engines.named("DUALSPHYSICS").orElseThrow(),
        "case/Mill",
        "out",
        "-sv:binx",
        "-ompthreads:1");
    ByteBuffer last = DualSphysicsRival.bytes(folder.resolve("out/data/Part_0001.bi4"));
    DoubleBuffer x = DualSphysicsRival.array(last, "Posd").asDoubleBuffer();
    FloatBuffer v = DualSphysicsRival.array(last, "Vel").asFloatBuffer();
    return viscosity(i -> along(x.get(3 * i), x.get(3 * i + 2), v.get(3 * i), v.get(3 * i + 2)));
  }

  /** The exported case, without its walls, and periodic both ways. Its steps end on the time. */
  private String definition() {
    double side = (ROWS - 1) * SPACING;
    double step = time() / Math.ceil(time() / StableStep.ofSound(Fluid.of(settings)) * 1.25);
    String xml =
        Engine.exportNamed("dualsphysics").files(card(settings, step)).get("Couette_Def.xml");
    xml = edited(xml, "(?s)<setmkbound.*</drawbox>|<motion>.*</motion>", "");
    xml = edited(xml, "<size [^>]*>", "<size x=\"" + side + "\" y=\"0\" z=\"" + side + "\" />");
    xml = edited(xml, "<pointmax [^>]*>", "<pointmax x=\"1\" y=\"0\" z=\"1\" />");
    xml = edited(xml, "(\"Dt(?:Ini|Min|Fixed)\" value=)\"[^\"]*\"", "$1\"" + step + "\"");
    xml =
        edited(xml, "(\"Time(?:Max|Out)\" value=)\"[^\"]*\"", "$1\"" + (time() - step / 2) + "\"");
    return edited(xml, "XPeriodicIncZ", "XZPeriodic");
  }

  /**
   * The mill's velocity at 1 m/s, with a little noise that breaks its symmetry, and the density of
   * its pressure.
   */
  private double[] start(double x, double y) {
    SplittableRandom random =
        new SplittableRandom(Math.round(x / SPACING) * ROWS + Math.round(y / SPACING));
    double pressure = (Math.cos(2 * WAVENUMBER * x) + Math.cos(2 * WAVENUMBER * y)) / 4;
    return new double[] {
      along(x, y, 1, 0) + random.nextDouble(-NOISE, NOISE),
      along(x, y, 0, 1) + random.nextDouble(-NOISE, NOISE),
      settings.number(Parameter.RHO) * (1 + pressure / Math.pow(settings.number(Parameter.C0), 2))
    };
  }

  private double time() {
    return strain / (Math.sqrt(2) * WAVENUMBER);
  }

  /** A velocity times the mill's. */
  private static double along(double x, double y, double vx, double vy) {
    return vx * Math.sin(WAVENUMBER * x) * Math.cos(WAVENUMBER * y)
        - vy * Math.cos(WAVENUMBER * x) * Math.sin(WAVENUMBER * y);
  }

  private double viscosity(IntToDoubleFunction along) {
    double amplitude =
        2 * IntStream.range(0, ROWS * ROWS).mapToDouble(along).average().orElseThrow();
    return -Math.log(amplitude) / (2 * WAVENUMBER * WAVENUMBER * time());
  }
}
