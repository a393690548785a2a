package org.visco.checks;

import static org.visco.Fixtures.FAST;
import static org.visco.checks.Timing.ROUNDS;
import static org.visco.checks.Timing.figure;
import static org.visco.checks.Timing.median;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.visco.base.Text;

/** Visco's speed over that of the engine whose scheme it runs, from the same particles. */
final class Ratios {
  /** A scheme in two or three dimensions, and the ratio that it should reach in disorder. */
  record Contest(String scheme, int dim, double target, Function<Snapshot, Rival> rival) {
    String name() {
      return scheme + ", " + dim + "D";
    }

    Snapshot start(boolean disordered) {
      return Workload.start(Workload.usual(scheme, dim), disordered, FAST.withThreads(2));
    }
  }

  static final List<Contest> CONTESTS =
      List.of(
          new Contest("lammps-smd", 2, 20, LammpsRival::new),
          new Contest("lammps-smd", 3, 15, LammpsRival::new),
          new Contest("lammps-taitwater", 2, 7, LammpsRival::new),
          new Contest("lammps-taitwater", 3, 6, LammpsRival::new),
          new Contest("lammps-morris", 2, 7, LammpsRival::new),
          new Contest("lammps-morris", 3, 6, LammpsRival::new),
          new Contest("lammps-rheo", 2, 10, LammpsRival::new),
          new Contest("lammps-rheo", 3, 10, LammpsRival::new),
          new Contest("dualsphysics", 2, 5, DualSphysicsRival::new),
          new Contest("dualsphysics", 3, 5, DualSphysicsRival::new));

  /** A cold run does the job that would take the other engine this long. */
  private static final double JOB_SECONDS = 60;

  /** The length of one of the other engine's timed runs. */
  private static final double STRETCH_SECONDS = 0.6;

  /** A run of this many steps finds how many fill a stretch. */
  private static final int TRIAL_STEPS = 6;

  /** A shorter stretch might never make its lists again. */
  private static final int FEWEST_STEPS = 30;

  /** Medians of the rounds, in million particle-steps a second. */
  private record Warm(double ours, double theirs, double ratio) {}

  private Ratios() {}

  static void disordered(Scorecard card, List<Contest> contests) {
    card.table(
        "disordered; million particle-steps a second",
        "cores",
        "beside",
        "its rate",
        "Visco, warm",
        "Visco, cold",
        "steps of the cold job",
        "warm ratio",
        "cold ratio",
        "target");
    SameWork sameWork = new SameWork(card);
    for (Contest contest : contests) {
      Snapshot start = contest.start(true);
      Rival rival = contest.rival().apply(start);
      for (int cores = 1; cores <= 2; cores++) {
        disorderedRow(card, contest, start, rival, cores);
      }
      Stream.of(2, 1)
          .filter(rival::runsOn)
          .findFirst()
          .ifPresent(cores -> sameWork.compare(contest.name(), start, rival, cores));
    }
    System.out.println(
        "\nA step is one evaluation of the forces: DualSPHysics's symplectic step counts as two."
            + "\nCold is a fresh JVM, on a job of "
            + Text.number(JOB_SECONDS)
            + " s for the other engine, timed from before the simulation is built.");
    sameWork.print();
  }

  static void lattice(Scorecard card, List<Contest> contests) {
    card.table(
        "lattice, two cores; million particle-steps a second",
        "beside",
        "its rate",
        "Visco, warm",
        "ratio");
    for (Contest contest : contests) {
      Snapshot start = contest.start(false);
      Rival rival = contest.rival().apply(start);
      if (rival.runsOn(2)) {
        Warm warm = warm(start, rival, 2);
        card.row(
            contest.name(),
            rival.name(),
            figure(warm.theirs()),
            figure(warm.ours()),
            figure(warm.ratio()));
      } else {
        card.row(contest.name(), absent(rival), "", figure(alone(start, 2)), "");
      }
    }
  }

  private static void disorderedRow(
      Scorecard card, Contest contest, Snapshot start, Rival rival, int cores) {
    double target = contest.target();
    if (!rival.runsOn(cores)) {
      String ours = figure(alone(start, cores));
      card.row(contest.name(), cores, absent(rival), "", ours, "", "", "", "", target);
      return;
    }
    Warm warm = warm(start, rival, cores);
    long job = Math.round(JOB_SECONDS * warm.theirs() * 1e6 / start.points().size());
    double cold = FreshJvm.coldRate(start.saved(), cores, job);
    card.row(
        contest.name(),
        cores,
        rival.name(),
        figure(warm.theirs()),
        figure(warm.ours()),
        figure(cold),
        Text.count(job),
        card.judge(warm.ratio() >= target, figure(warm.ratio())),
        card.judge(cold / warm.theirs() >= target, figure(cold / warm.theirs())),
        target);
  }

  private static Warm warm(Snapshot start, Rival rival, int cores) {
    double trial = rival.seconds(cores, TRIAL_STEPS);
    int steps = Math.max(FEWEST_STEPS, (int) (TRIAL_STEPS * STRETCH_SECONDS / trial));
    long evaluations = (long) steps * rival.evaluationsAStep();
    double[] ours = new double[ROUNDS];
    double[] theirs = new double[ROUNDS];
    double[] ratios = new double[ROUNDS];
    try (Workload work = new Workload(start, FAST.withThreads(cores)).warmed()) {
      for (int k = 0; k < ROUNDS; k++) {
        theirs[k] = Timing.rate(evaluations, start.points().size(), rival.seconds(cores, steps));
        ours[k] = work.rate();
        ratios[k] = ours[k] / theirs[k];
      }
    }
    return new Warm(median(ours), median(theirs), median(ratios));
  }

  private static double alone(Snapshot start, int cores) {
    try (Workload work = new Workload(start, FAST.withThreads(cores)).warmed()) {
      return median(ROUNDS, work::rate);
    }
  }

  private static String absent(Rival rival) {
    return "no " + rival.name();
  }
}
