package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.card;
import static org.visco.Fixtures.read;
import static org.visco.Fixtures.settings;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.visco.base.Text;
import org.visco.engines.pysph.Pysph;
import org.visco.input.Settings;
import org.visco.measure.plates.CouetteCell;
import org.visco.measure.plates.CouetteSimulation;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.wall.MonaghanKajtarWall;

/** The same particles between Monaghan-Kajtar walls, stepped by Visco and by PySPH. */
final class KajtarWalls {
  private static final Settings FLUID = settings("scheme=pysph h=1e-2 c0=10 q1=1 d=0.12");
  private static final Settings CELL =
      FLUID.overriddenBy(settings("wall=monaghan-kajtar length=0.1 U0=0.3 dt=2e-5"));
  private static final double STEP = 2e-5;

  /** The wall passes three of its own particles. */
  private static final int STEPS = 5000;

  private static final String SCRIPT =
      """
      from fluid_pysph import *
      from pysph.base.nnps import DomainManager
      from pysph.solver.application import Application
      from pysph.solver.solver import Solver
      from pysph.sph.boundary_equations import MonaghanKajtarBoundaryForce
      from pysph.sph.integrator import EPECIntegrator
      from pysph.sph.integrator_step import WCSPHStep

      class Cell(Application):
          def create_particles(self):
              table = np.loadtxt("start.txt")
              arrays = []
              for name, rows in (("fluid", table[table[:, 0] == 0]), ("wall", table[table[:, 0] > 0])):
                  array = particles(name, rows[:, 2].copy(), rows[:, 3].copy())
                  array.add_property("label", data=rows[:, 1].copy())
                  array.u[:], array.m[:], array.rho[:] = rows[:, 4], rows[:, 5], rows[:, 6]
                  arrays.append(array)
              return arrays

          def create_domain(self):
              return DomainManager(xmin=0, xmax=0.1, periodic_in_x=True)

          def create_equations(self):
              state, rates = equations("fluid", [])
              wall = MonaghanKajtarBoundaryForce("fluid", ["wall"], K=%s, beta=1.0, h=H)
              return [state, Group(rates.equations + [wall, XSPHCorrection("wall", ["fluid"], eps=0.0)])]

          def create_solver(self):
              steppers = EPECIntegrator(fluid=WCSPHStep(), wall=WCSPHStep())
              solver = Solver(dim=2, kernel=kernel(), integrator=steppers, dt=%s, tf=%s)
              solver.set_disable_output(True)
              return solver

      app = Cell()
      app.run()
      fluid = app.particles[0]
      np.savetxt("end.txt", np.c_[fluid.y, fluid.u, fluid.v][np.argsort(fluid.label)])
      """;

  private KajtarWalls() {}

  static void check(Scorecard card) {
    Engines.named("PYSPH")
        .ifPresentOrElse(
            python -> compare(python, card),
            () -> System.out.println("PYSPH names no Python, so the walls were not compared"));
  }

  private static void compare(List<String> python, Scorecard card) {
    Path folder = Engines.folder("kajtar");
    new Pysph()
        .export()
        .files(card(FLUID, STEP))
        .forEach((name, text) -> write(folder, name, text));
    CouetteCell cell = CouetteCell.of(CELL);
    try (CouetteSimulation apparatus = new CouetteSimulation(cell, 0.1, FAST)) {
      apparatus.moveWall(cell.speed());
      Particles particles = apparatus.simulation().particles();
      write(folder, "start.txt", table(particles));
      double strength = MonaghanKajtarWall.of(CELL).strength(cell.fluid());
      write(folder, "cell.py", String.format(Locale.ROOT, SCRIPT, strength, STEP, STEPS * STEP));
      Engines.run(folder, python, "cell.py");
      apparatus.loop().advanceTo(STEPS * STEP);
      List<double[]> theirs =
          read(folder.resolve("end.txt"))
              .lines()
              .map(
                  line -> Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray())
              .toList();
      double worst = 0;
      double[] momentum = new double[2];
      for (int i : particles.fluid().toArray()) {
        double[] row = theirs.get((int) particles.get(Field.ID, i));
        double u = particles.get(Field.VX, i);
        worst = Math.max(worst, Math.hypot(u - row[1], particles.get(Field.VY, i) - row[2]));
        momentum[0] += u / theirs.size() / cell.speed();
        momentum[1] += row[1] / theirs.size() / cell.speed();
      }
      card.table("mean velocity over U0", "PySPH's", "difference", "worst particle, over U0");
      card.row(
          momentum[0],
          momentum[1],
          card.versus(momentum[0], momentum[1], 0.01),
          card.judge(worst < 0.01 * cell.speed(), Text.number(worst / cell.speed(), 2)));
    }
  }

  private static String table(Particles particles) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < particles.count(); i++) {
      for (Field field :
          List.of(Field.BODY, Field.ID, Field.X, Field.Y, Field.VX, Field.MASS, Field.DENSITY)) {
        text.append(particles.get(field, i)).append(' ');
      }
      text.append('\n');
    }
    return text.toString();
  }
}
