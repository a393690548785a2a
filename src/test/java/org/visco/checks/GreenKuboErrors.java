package org.visco.checks;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.visco.Fixtures;
import org.visco.base.Text;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.fit.SeededStresses;
import org.visco.fit.recording.Noise;

/** Sets Green-Kubo's error bar against the truth over seeded families, beside STACIE's. */
final class GreenKuboErrors {
  private static final int SEEDS = 100;

  /** The estimator's priors were chosen on the seeds before this. */
  private static final int FIRST_SEED = 200;

  /** STACIE takes seconds a series, so it gets the first seeds alone. */
  private static final int SHARED_SEEDS = 15;

  private static final List<SeededStresses> PLAIN =
      List.of(SeededStresses.ONE_RELAXATION, SeededStresses.ONE_IN_A_SHORT_RUN);
  private static final List<String> MODELS = List.of("Lorentz", "ExpPoly(0, 2)");

  private record Estimate(double value, double error) {
    boolean covers() {
      return Math.abs(value - 1) <= 2 * error;
    }
  }

  private GreenKuboErrors() {}

  public static void main(String[] args) {
    Scorecard card = new Scorecard();
    Path folder = Engines.folder("green-kubo");
    Map<SeededStresses, List<Optional<Reading>>> ours = new EnumMap<>(SeededStresses.class);
    card.table(
        "family",
        "answered, of " + SEEDS,
        "within two error bars",
        "said too short",
        "wrong in silence",
        "median error",
        "median error bar");
    for (SeededStresses family : SeededStresses.values()) {
      List<Optional<Reading>> runs =
          IntStream.range(FIRST_SEED, FIRST_SEED + SEEDS)
              .mapToObj(seed -> SeededStresses.fit(family.write(seed, folder)))
              .toList();
      ours.put(family, runs);
      List<Reading> readings = runs.stream().flatMap(Optional::stream).toList();
      List<Estimate> estimates = estimates(runs);
      long silent =
          readings.stream()
              .filter(each -> !estimate(each).covers() && !SeededStresses.isCalledShort(each))
              .count();
      card.row(
          name(family),
          readings.size(),
          covering(estimates),
          SEEDS - readings.size() + readings.stream().filter(SeededStresses::isCalledShort).count(),
          family == SeededStresses.TOO_SHORT
              ? silent
              : card.judge(10 * silent <= SEEDS, String.valueOf(silent)),
          Text.percent(Noise.median(estimates.stream().mapToDouble(Estimate::value)) - 1),
          Text.percent(bar(estimates)));
    }
    Engines.named("STACIE").ifPresent(python -> compare(card, folder, python, ours));
    card.exit();
  }

  private static void compare(
      Scorecard card,
      Path folder,
      List<String> python,
      Map<SeededStresses, List<Optional<Reading>>> ours) {
    String script =
        Fixtures.write(folder, "compare.py", Fixtures.resource("green_kubo_stacie.py")).toString();
    card.table(
        "within two error bars, and the median bar",
        "Visco",
        "STACIE, " + MODELS.get(0),
        "STACIE, " + MODELS.get(1),
        "Visco's bar over the narrower");
    ours.forEach(
        (family, runs) -> {
          List<String> lines =
              Engines.run(
                      folder,
                      python,
                      script,
                      Text.word(family),
                      String.valueOf(FIRST_SEED),
                      String.valueOf(SHARED_SEEDS))
                  .lines()
                  .toList();
          List<Estimate> own = estimates(runs.subList(0, SHARED_SEEDS));
          List<List<Estimate>> theirs =
              IntStream.range(0, MODELS.size())
                  .mapToObj(
                      model ->
                          lines.stream()
                              .map(line -> line.split(" "))
                              .filter(words -> words[0].equals("model" + model))
                              .map(
                                  words ->
                                      new Estimate(
                                          Double.parseDouble(words[1]),
                                          Double.parseDouble(words[2])))
                              .toList())
                  .toList();
          double ratio = bar(own) / Math.min(bar(theirs.get(0)), bar(theirs.get(1)));
          card.row(
              name(family),
              summary(own),
              summary(theirs.get(0)),
              summary(theirs.get(1)),
              PLAIN.contains(family) ? card.judge(ratio <= 1.2, Text.number(ratio, 3)) : "");
        });
  }

  private static List<Estimate> estimates(List<Optional<Reading>> runs) {
    return runs.stream().flatMap(Optional::stream).map(GreenKuboErrors::estimate).toList();
  }

  private static Estimate estimate(Reading reading) {
    return new Estimate(reading.require(Key.MU), reading.require(Key.MU_UNCERTAINTY));
  }

  private static String summary(List<Estimate> estimates) {
    return covering(estimates) + " of " + estimates.size() + ", " + Text.percent(bar(estimates));
  }

  private static long covering(List<Estimate> estimates) {
    return estimates.stream().filter(Estimate::covers).count();
  }

  private static double bar(List<Estimate> estimates) {
    return Noise.median(estimates.stream().mapToDouble(Estimate::error));
  }

  private static String name(SeededStresses family) {
    return Text.word(family).replace('-', ' ');
  }
}
