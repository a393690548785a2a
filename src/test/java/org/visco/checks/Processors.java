package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.Fixtures.SCALAR;
import static org.visco.checks.Timing.figure;

import java.nio.file.Path;
import java.util.Set;

/** Speed on lesser processors than this one, which options of the JVM stand in for. */
final class Processors {
  /** How many times slower Visco may be where a product and a sum cannot be fused. */
  private static final double MOST_WITHOUT_FMA = 2;

  private static final boolean X86 =
      Set.of("amd64", "x86_64").contains(System.getProperty("os.arch"));

  private Processors() {}

  static void run(Scorecard card) {
    card.table(
        "disordered, one core, warm",
        "processor",
        "million particle-steps a second",
        "times slower",
        "target");
    for (int dim = 2; dim <= 3; dim++) {
      String name = "lammps-smd, " + dim + "D";
      Snapshot start = Workload.start(Workload.usual("lammps-smd", dim), true, FAST.withThreads(2));
      Path saved = start.saved();
      double usual = FreshJvm.warmRate(saved);
      card.row(name, "this one", figure(usual), "", "");
      double unfused = FreshJvm.warmRate(saved, "-XX:-UseFMA");
      card.row(
          name,
          "`-XX:-UseFMA`",
          figure(unfused),
          card.judge(usual / unfused <= MOST_WITHOUT_FMA, figure(usual / unfused)),
          MOST_WITHOUT_FMA);
      if (X86) {
        double narrow = FreshJvm.warmRate(saved, "-XX:UseAVX=2");
        card.row(name, "`-XX:UseAVX=2`", figure(narrow), figure(usual / narrow), "");
      }
      try (Workload work = new Workload(start, SCALAR).warmed()) {
        double scalar = work.rate();
        card.row(name, "the scalar twin", figure(scalar), figure(usual / scalar), "");
      }
    }
  }
}
