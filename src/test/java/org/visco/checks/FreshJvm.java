package org.visco.checks;

import static org.visco.Fixtures.FAST;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.visco.numerics.particles.Particles;
import org.visco.physics.solver.Execution;

/** Steps a saved snapshot in a JVM of its own, which has this one's options. */
final class FreshJvm {
  private static final String WARM = "warm";

  private FreshJvm() {}

  /** The rate over one job, from before its simulation is built: compiling is part of it. */
  static double coldRate(Path snapshot, int threads, long steps) {
    return run(List.of(), snapshot, threads, String.valueOf(steps));
  }

  /** The rate on one thread once the loops are compiled, with further options for the JVM. */
  static double warmRate(Path snapshot, String... options) {
    return run(List.of(options), snapshot, 1, WARM);
  }

  private static double run(List<String> options, Path snapshot, int threads, String job) {
    List<String> java = new ArrayList<>();
    java.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    java.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    java.addAll(options);
    java.addAll(List.of("-cp", System.getProperty("java.class.path"), FreshJvm.class.getName()));
    return Engines.find(
        Engines.run(Path.of("."), java, snapshot.toString(), String.valueOf(threads), job),
        "rate (\\S+)");
  }

  public static void main(String[] args) {
    Snapshot start = Snapshot.read(Path.of(args[0]));
    Execution execution = FAST.withThreads(Integer.parseInt(args[1]));
    Particles particles = start.particles();
    long started = System.nanoTime();
    try (Workload work = new Workload(start, particles, execution)) {
      if (args[2].equals(WARM)) {
        System.out.println("rate " + Timing.median(Timing.ROUNDS, work.warmed()::rate));
      } else {
        long steps = Long.parseLong(args[2]);
        work.advance(steps);
        System.out.println("rate " + Timing.rate(steps, particles.count(), Timing.since(started)));
      }
    }
  }
}
