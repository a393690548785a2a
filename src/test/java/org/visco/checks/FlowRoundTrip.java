package org.visco.checks;

import static org.visco.Fixtures.visco;

import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.engines.run.ForcedFlow;
import org.visco.fluid.Card;
import org.visco.measure.specimen.Specimen;
import org.visco.numerics.particles.Box;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;

/**
 * Matches fluids in the flows, and puts their exports into periodic flows in the real engines: in
 * boxes, at speeds and in patterns that the calibration did not use, starting on the lattice.
 */
final class FlowRoundTrip {
  private static final double ALLOWED = 0.03;

  /** A target, in SI. */
  private record Goal(double nu, double h, double speed, int dim) {}

  /** The velocity of a by b pairs of rolls, or of a wave along (a, b). */
  private record Stirring(String name, boolean rolls, int a, int b, int side, double strain) {
    /** As a formula in x and y. */
    String shape(int axis, double h) {
      String form =
          rolls ? (axis == 0 ? "sin(%s*x)*cos(%s*y)" : "cos(%s*x)*sin(%s*y)") : "sin(%s*x+%s*y)";
      return "(" + size(axis) + ")*" + form.formatted(a * wavenumber(h), b * wavenumber(h));
    }

    double at(int axis, double h, double x, double y) {
      double along = a * wavenumber(h) * x;
      double across = b * wavenumber(h) * y;
      return size(axis)
          * (rolls
              ? (axis == 0
                  ? Math.sin(along) * Math.cos(across)
                  : Math.cos(along) * Math.sin(across))
              : Math.sin(along + across));
    }

    double wavenumber(double h) {
      return 2 * Math.PI / (side * h);
    }

    private double size(int axis) {
      return (axis == 0 ? b : -a) / (rolls ? Math.max(a, b) : Math.hypot(a, b));
    }
  }

  private static final List<Goal> GOALS =
      List.of(
          new Goal(5e-5, 1e-4, 0.05, 2),
          new Goal(2e-3, 5e-3, 0.08, 2),
          new Goal(1e-6, 2e-5, 0.006, 3));

  private static final List<Stirring> IN_2D =
      List.of(
          new Stirring("shear along y", false, 1, 0, 36, 60),
          new Stirring("the other diagonal", false, 1, 1, 38, 40),
          new Stirring("mill", true, 1, 1, 42, 30));

  private static final List<Stirring> IN_3D = List.of(new Stirring("mill", true, 1, 1, 28, 16));

  private FlowRoundTrip() {}

  /** Each scheme is given as its options, such as {@code --scheme=lammps-smd}. */
  static void run(Scorecard card, String export, List<String> engine, List<String> schemes) {
    card.table("matched in the flows", "target", "support", "flow and side", "in the engine");
    for (String scheme : schemes) {
      for (Goal goal : GOALS) {
        Path folder = Engines.folder("flows" + scheme.replace(" ", "") + goal.nu);
        Stream<Object> command =
            Stream.of(
                "fluid",
                "--match=flows",
                "--nu",
                goal.nu,
                "--h",
                goal.h,
                "--U0",
                goal.speed,
                "--dim",
                goal.dim,
                "--export",
                export,
                "--out",
                folder,
                "--json");
        JsonObject fluid =
            visco(Stream.concat(command, Stream.of(scheme.split(" "))).toArray()).json();
        Card exported = Engines.card(folder);
        for (Stirring flow : goal.dim == 2 ? IN_2D : IN_3D) {
          card.row(
              scheme.replaceAll("--\\w+=", "") + ", " + goal.dim + "D",
              goal.nu,
              fluid.get("support").getAsDouble(),
              flow.name + ", " + flow.side,
              card.versus(
                  Engines.driven(folder, engine, exported, driven(exported.fluid(), goal, flow)),
                  goal.nu,
                  ALLOWED));
        }
      }
    }
  }

  private static ForcedFlow driven(Fluid fluid, Goal goal, Stirring flow) {
    double k = Math.hypot(flow.a, flow.b) * flow.wavenumber(goal.h);
    // Faster than this, rolls feed the box's longer waves.
    double speed = Math.min(goal.speed, goal.nu * k);
    int deep = goal.dim == 3 ? 6 : 1;
    Supplier<Particles> start =
        () -> {
          Particles particles =
              new Specimen(fluid, 77)
                  .addBlock(flow.side, flow.side, deep, Specimen.DISORDER)
                  .particles();
          particles
              .fluid()
              .forEach(
                  i ->
                      IntStream.of(0, 1)
                          .forEach(
                              axis ->
                                  particles.set(
                                      Field.VX.along(axis),
                                      i,
                                      speed
                                          * flow.at(
                                              axis,
                                              goal.h,
                                              particles.get(Field.X, i),
                                              particles.get(Field.Y, i)))));
          return particles;
        };
    return new ForcedFlow(
        "flow",
        new Box(goal.dim, flow.side * goal.h, flow.side * goal.h, deep * goal.h),
        start,
        new ForcedFlow.Drive(
            List.of(flow.shape(0, goal.h), flow.shape(1, goal.h)),
            speed * goal.nu * k * k,
            k * k,
            0,
            false),
        flow.strain / (speed * k));
  }
}
