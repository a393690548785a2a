package org.visco.fit.stress;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.fit.FitOption;
import org.visco.fit.FlowFit;
import org.visco.fit.FlowKind;
import org.visco.fit.data.CorrelationBlock;
import org.visco.fit.data.Fact;
import org.visco.fit.data.FitInputs;
import org.visco.fit.data.Role;
import org.visco.fit.data.RunData;
import org.visco.fit.data.TimeSeries;
import org.visco.fit.recording.Noise;
import org.visco.numerics.series.Correlation;
import org.visco.numerics.series.SeriesMean;

/** The viscosity of a fluid at rest: μ = V / (k T) ∫ ⟨p_xy(0) p_xy(t)⟩ dt. */
public final class GreenKuboFit {
  /** A series is so many times as long as its last lag. */
  private static final int LENGTH_IN_LAGS = 8;

  private static final int FEWEST_SAMPLES = 40;

  /** Samples that are less correlated than this with the next miss the correlation's peak. */
  private static final double LEAST_CORRELATION = 0.3;

  /** A mean stress of so many standard errors is no chance. */
  private static final double SHEARED = 6;

  /** A spike of this share of the variance, in a stress of every step, is a random force's. */
  private static final double RANDOM_SPIKE = 0.5;

  /** At most this share of a series' intervals may differ from the usual one. */
  private static final double UNEVEN = 0.02;

  private final FitInputs inputs;
  private final Set<String> names = new LinkedHashSet<>();
  private double interval;
  private boolean countsSteps = true;
  private boolean snapshots = true;

  /** A record of every step misses nothing, however quickly it forgets. */
  private boolean everyStep = true;

  private GreenKuboFit(FitInputs inputs) {
    this.inputs = inputs;
  }

  public static boolean hasData(RunData data) {
    return !data.correlations().isEmpty()
        || data.series().stream().anyMatch(TimeSeries::hasShearStress);
  }

  public static FlowFit fit(FitInputs inputs) {
    if (!hasData(inputs.data())) {
      throw new BadInputException(
          "Green-Kubo needs a shear stress against time, such as pxy, or its correlation from fix"
              + " ave/correlate. The files hold neither; --columns pxy=NAME names one");
    }
    return new GreenKuboFit(inputs).run();
  }

  private FlowFit run() {
    Plateau plateau = inputs.data().correlations().isEmpty() ? ofSeries() : ofCorrelations();
    // Every step of a DPD fluid has a spike of random stress, on top of a part that is resolved.
    if (everyStep && snapshots) {
      requireDense(plateau.memory(), "these files", interval);
    }
    double volume = inputs.need(FitOption.VOLUME, "X, the box's volume (in 2D, its area)");
    double temperature = inputs.need(FitOption.TEMPERATURE, "X");
    if (inputs.style().isEmpty()) {
      inputs.lack("--units STYLE, such as lj, real or si, for Boltzmann's constant");
    }
    double step = interval * inputs.tick(countsSteps);
    inputs.requireNeeded(FlowKind.GREEN_KUBO);
    plateau.judge(step, inputs.notes());
    if (inputs.data().fact(Fact.RANDOM_FORCES).isPresent()
        || (everyStep && plateau.spike() > RANDOM_SPIKE)) {
      inputs
          .notes()
          .warn(
              "dpd_stress",
              "the stress holds random and dissipative forces, as DPD's does, for which this"
                  + " formula is not exact. A driven flow gives that fluid's viscosity");
    }
    inputs.notes().infer("the components are " + String.join(", ", names));

    double factor = volume * step / (inputs.consistentStyle().boltzmann() * temperature);
    double sampling = snapshots && !everyStep ? plateau.unresolved() : 0;
    return FlowFit.ofMu(
        factor * plateau.limit().value(),
        factor * Math.hypot(plateau.limit().error(), sampling),
        "A run four times as long, or three more runs, would halve that",
        plateau.comparisons(step, factor));
  }

  private Plateau ofCorrelations() {
    List<CorrelationBlock> blocks = new ArrayList<>();
    for (RunData.Correlations file : inputs.data().correlations()) {
      requireInterval(file.interval(), file.file());
      countsSteps = file.countsSteps();
      Map<Role, Double> variances =
          file.blocks().stream()
              .collect(
                  Collectors.groupingBy(
                      CorrelationBlock::component,
                      Collectors.averagingDouble(block -> block.values()[0])));
      double shear =
          Role.SHEAR_STRESSES.stream()
              .mapToDouble(role -> variances.getOrDefault(role, 0.0))
              .filter(variance -> variance > 0)
              .average()
              .orElse(0);
      if (shear == 0) {
        throw new NoAnswerException(file.file() + " has no shear stress that varies");
      }
      double samples =
          file.blocks().stream().mapToDouble(CorrelationBlock::samples).sum() / variances.size();
      // Normal stresses less the pressure sum to zero, so only one of them is sure to be
      // independent.
      Optional<Role> normal =
          Stream.of(Role.PXX, Role.PYY, Role.PZZ).filter(variances::containsKey).findFirst();
      for (CorrelationBlock block : file.blocks()) {
        Role role = block.component();
        double variance = variances.getOrDefault(role, 0.0);
        OptionalDouble scale =
            Role.SHEAR_STRESSES.contains(role)
                ? OptionalDouble.of(1)
                : normal.equals(Optional.of(role))
                    ? StressComponents.deviatorScale(variance / shear, samples, isFlat())
                    : OptionalDouble.empty();
        if (scale.isPresent() && variance > 0) {
          names.add(
              Text.word(role) + (Role.SHEAR_STRESSES.contains(role) ? "" : " less the pressure"));
          blocks.add(
              new CorrelationBlock(
                  role,
                  Arrays.stream(block.values()).map(value -> value * scale.getAsDouble()).toArray(),
                  block.samples()));
        }
      }
    }
    Plateau plateau = Plateau.of(blocks);
    everyStep = countsSteps && interval == 1;
    if (!everyStep) {
      requireDense(
          plateau.correlation()[1] / plateau.correlation()[0],
          inputs.data().correlations().get(0).file(),
          interval);
    }
    return plateau;
  }

  private Plateau ofSeries() {
    // Of a log's stages, the longest is the one that was meant, and the others equilibrate.
    Map<String, TimeSeries> runs = new LinkedHashMap<>();
    StressSeries.with(inputs, TimeSeries::hasShearStress)
        .forEach(
            series ->
                runs.merge(
                    series.file(),
                    series,
                    (earlier, later) -> later.size() >= earlier.size() ? later : earlier));
    if (runs.size() > 1) {
      inputs.notes().infer("the " + runs.size() + " files are independent runs of one state");
    }
    double coarsest =
        runs.values().stream().mapToDouble(GreenKuboFit::interval).max().orElseThrow();
    List<double[]> components = new ArrayList<>();
    for (TimeSeries series : runs.values()) {
      int by = (int) Math.rint(coarsest / interval(series));
      requireInterval(by * interval(series), series.file());
      components(series)
          .forEach(values -> components.add(by == 1 ? values : Correlation.coarsened(values, by)));
    }
    int lags = Math.max(2, shortest(components) / LENGTH_IN_LAGS);
    return Plateau.of(components.stream().map(values -> correlated(values, lags)).toList());
  }

  private List<double[]> components(TimeSeries series) {
    countsSteps = series.countsSteps();
    boolean flat = isFlat();
    Map<Role, double[]> outputs = new EnumMap<>(Role.class);
    Role.STRESSES.stream()
        .filter(series::has)
        .forEach(role -> outputs.put(role, StressSeries.outputs(inputs, series, series.get(role))));
    Map<String, double[]> parts = StressComponents.of(outputs, flat);
    if (parts.isEmpty()) {
      throw new NoAnswerException("the shear stress in " + series.file() + " is zero throughout");
    }
    parts.forEach(
        (name, values) -> {
          SeriesMean mean = SeriesMean.afterTransient(values);
          if (Math.abs(mean.mean()) > SHEARED * mean.error()) {
            throw new BadInputException(
                "the fluid in "
                    + series.file()
                    + " is not at rest: "
                    + name
                    + " has the mean "
                    + Text.number(mean.mean(), 3)
                    + ". If it is sheared, give its velocity profiles too. If not, the run is too"
                    + " short for its slowest relaxation");
          }
        });
    names.addAll(parts.keySet());
    double[] first =
        StressComponents.of(series.firstRows(), flat).values().stream()
            .findFirst()
            .orElse(new double[1]);
    double window = inputs.get(FitOption.AVERAGED_OVER).orElse(0);
    double[] written = Objects.requireNonNull(series.firstRows().get(Role.TIME));
    double every = (written[written.length - 1] - written[0]) / (written.length - 1);
    boolean ofMeans = window >= (1 - UNEVEN) * every;
    boolean stepByStep = countsSteps && every < 1 + UNEVEN;
    everyStep &= stepByStep;
    snapshots &= !ofMeans && interval(series) < 1.5 * every;
    if (!ofMeans && !stepByStep) {
      requireDense(
          Math.min(
              Correlation.coefficient(first, 1),
              first.length == series.size()
                  ? Correlation.coefficient(parts.values().iterator().next(), 1)
                  : 1),
          series.file(),
          every);
    }
    return List.copyOf(parts.values());
  }

  private boolean isFlat() {
    return inputs.data().fact(Fact.DIMENSION).filter(stated -> stated.value() == 2).isPresent();
  }

  private static void requireDense(double correlation, String file, double every) {
    if (!(correlation >= LEAST_CORRELATION)) {
      throw new NoAnswerException(
          "the stress in "
              + file
              + " is written too seldom for Green-Kubo: each value has forgotten the one before."
              + " Write it every few steps, or use fix ave/correlate. If each value is a mean over"
              + " its whole interval, give --averaged-over "
              + Text.exact(Text.round(every, 9)));
    }
  }

  private void requireInterval(double other, String file) {
    if (interval > 0 && Math.abs(other / interval - 1) > UNEVEN) {
      throw new BadInputException(
          file
              + " is sampled every "
              + Text.number(other)
              + ", and the file before it every "
              + Text.number(interval)
              + ". Fit each on its own");
    }
    interval = other;
  }

  private static double interval(TimeSeries series) {
    if (series.size() < FEWEST_SAMPLES) {
      throw new NoAnswerException(
          series.file()
              + " has only "
              + series.size()
              + " values of the stress. Green-Kubo needs thousands, a few steps apart");
    }
    double[] times = series.times();
    double[] steps =
        IntStream.range(1, times.length).mapToDouble(k -> times[k] - times[k - 1]).toArray();
    double usual = Noise.median(Arrays.stream(steps));
    // Times of few digits jitter. A log also writes the first and the last step of a run.
    if (!(usual > 0)
        || Arrays.stream(steps).filter(step -> Math.abs(step / usual - 1) > 0.5).count()
            > 2 + UNEVEN * steps.length) {
      throw new BadInputException(
          "the times in " + series.file() + " are not evenly spaced, as Green-Kubo needs them");
    }
    return Arrays.stream(steps, 1, steps.length - 1)
        .filter(step -> Math.abs(step / usual - 1) <= 0.5)
        .average()
        .orElse(usual);
  }

  private static int shortest(List<double[]> components) {
    return components.stream().mapToInt(values -> values.length).min().orElseThrow();
  }

  private static CorrelationBlock correlated(double[] values, int lags) {
    double[] means = Correlation.sums(values, lags);
    Arrays.setAll(means, lag -> means[lag] / (values.length - lag));
    return new CorrelationBlock(Role.PXY, means, values.length - lags / 2.0);
  }
}
