package org.visco.checks;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.checks.Ratios.Contest;
import org.visco.numerics.formula.Backend;

/** Speed against its targets. Arguments choose parts, and the schemes and dimensions of ratios. */
final class Benchmark {
  /** This part takes as long as all the others, so it runs only when it is named. */
  private static final String BOWL = "bowl";

  private Benchmark() {}

  public static void main(String[] args) {
    List<String> words = Stream.of(args).map(Text::lower).toList();
    List<Contest> contests =
        Ratios.CONTESTS.stream()
            .filter(chosen(words, Contest::scheme).and(chosen(words, Benchmark::dimensions)))
            .toList();
    Scorecard card = new Scorecard();
    Map<String, Runnable> parts = new LinkedHashMap<>();
    parts.put("ratios", () -> Ratios.disordered(card, contests));
    parts.put("lattice", () -> Ratios.lattice(card, contests));
    parts.put("limit", () -> PairLimit.run(card));
    parts.put("precision", () -> Precisions.run(card));
    parts.put("processors", () -> Processors.run(card));
    parts.put("size", () -> Sizes.cost(card));
    parts.put("memory", () -> Sizes.memory(card));
    parts.put("tahini", () -> TahiniSpeed.run(card));
    parts.put("commands", () -> CommandTimes.everyday(card));
    parts.put(BOWL, () -> CommandTimes.bowl(card));
    requireKnown(words, List.copyOf(parts.keySet()));

    List<String> named = words.stream().filter(parts::containsKey).toList();
    if (named.isEmpty()) {
      named =
          words.isEmpty()
              ? parts.keySet().stream().filter(name -> !name.equals(BOWL)).toList()
              : List.of("ratios");
    }
    System.out.println("Java " + Runtime.version() + ", " + Backend.fastest().lanes() + " lanes");
    // Other work slows LAMMPS's two ranks most, since each waits for the other at every step.
    double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    System.out.println("Load average " + Timing.figure(load) + ": ratios hold on an idle machine");
    for (String name : named) {
      long started = System.nanoTime();
      parts.get(name).run();
      System.out.println("\n(" + name + " took " + Math.round(Timing.since(started)) + " s)");
    }
    card.exit();
  }

  /** The contests whose trait is among the words; all of them, if none is. */
  private static Predicate<Contest> chosen(List<String> words, Function<Contest, String> trait) {
    Predicate<Contest> named = contest -> words.contains(trait.apply(contest));
    return Ratios.CONTESTS.stream().anyMatch(named) ? named : contest -> true;
  }

  private static String dimensions(Contest contest) {
    return contest.dim() + "d";
  }

  private static void requireKnown(List<String> words, List<String> parts) {
    List<String> known = new ArrayList<>(parts);
    known.addAll(Ratios.CONTESTS.stream().map(Contest::scheme).distinct().toList());
    known.addAll(Ratios.CONTESTS.stream().map(Benchmark::dimensions).distinct().toList());
    for (String word : words) {
      if (!known.contains(word)) {
        System.err.println(
            "the benchmark has no "
                + Text.quote(word)
                + ": choose from "
                + String.join(", ", known));
        System.exit(2);
      }
    }
  }
}
