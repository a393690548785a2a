package org.visco.fit.data;

import java.util.List;
import java.util.Map;

/** A log's runs. Only those in which the data was recorded have a say in its facts. */
public record RunLog(String file, List<Run> runs, List<Stage> stages) {
  /**
   * Steps through which the settings stayed the same.
   *
   * @param epoch how often the step count had been set back
   * @param records whether a dump or an average was being written
   * @param times the time at some steps, where the time step adapts
   */
  public record Run(
      int epoch,
      double from,
      double to,
      boolean records,
      Map<Fact, Evidence.Claim> facts,
      Map<Double, Double> times) {
    boolean overlaps(double first, double last) {
      return first == last ? from < first && first <= to : from < last && first < to;
    }

    /** The time from its start to a step; NaN if it is not known. */
    double elapsed(double step) {
      Evidence.Claim dt = facts.get(Fact.DT);
      return step <= from
          ? 0
          : dt != null && dt.doubt().isEmpty()
              ? dt.value() * (Math.min(step, to) - from)
              : times.getOrDefault(Math.min(step, to), Double.NaN)
                  - times.getOrDefault(from, Double.NaN);
    }
  }

  /** Thermo output between two commands that change the run. */
  public record Stage(int epoch, TimeSeries series) {
    boolean holds(Run run) {
      return epoch == run.epoch && run.overlaps(series.times()[0], series.end());
    }
  }

  /** The part in which these steps were recorded. Of two such parts, it is the later. */
  RunLog around(double first, double last) {
    List<Run> found = recording(runs.stream().filter(run -> run.overlaps(first, last)).toList());
    List<Run> reaching = found.stream().filter(run -> run.to >= last).toList();
    return found.isEmpty() ? recorded() : inEpochOf(reaching.isEmpty() ? found : reaching, found);
  }

  /** The part in which something with no step numbers was recorded. */
  RunLog recorded() {
    List<Run> found = recording(runs);
    return inEpochOf(found, found);
  }

  /**
   * The stage to fit where the log is all there is: the longest, or the longest sheared one if the
   * log ends so.
   */
  RunLog alone() {
    List<Stage> useful =
        stages.stream()
            .filter(stage -> stage.series.hasShearStress() || stage.series.has(Role.AMPLITUDE))
            .toList();
    if (useful.isEmpty()) {
      return recorded();
    }
    Stage last = useful.get(useful.size() - 1);
    Stage longest =
        useful.stream()
            .filter(stage -> stage.epoch == last.epoch && (isDriven(stage) || !isDriven(last)))
            .reduce(
                (earlier, later) -> later.series.size() >= earlier.series.size() ? later : earlier)
            .orElseThrow();
    List<Run> within = runs.stream().filter(longest::holds).toList();
    return new RunLog(file, within.isEmpty() ? recorded().runs : within, List.of(longest));
  }

  /** The time since its first step; NaN if it is not known. */
  double timeAt(double step) {
    return step < runs.get(0).from || step > end()
        ? Double.NaN
        : runs.stream().mapToDouble(run -> run.elapsed(step)).sum();
  }

  double end() {
    return runs.stream().mapToDouble(Run::to).max().orElse(0);
  }

  private boolean isDriven(Stage stage) {
    return runs.stream()
        .anyMatch(
            run ->
                stage.holds(run)
                    && (run.facts.containsKey(Fact.SHEAR_RATE)
                        || run.facts.containsKey(Fact.COSINE)));
  }

  private static List<Run> recording(List<Run> all) {
    return all.stream().anyMatch(Run::records) ? all.stream().filter(Run::records).toList() : all;
  }

  private RunLog inEpochOf(List<Run> deciding, List<Run> all) {
    int epoch = deciding.get(deciding.size() - 1).epoch;
    List<Run> kept = all.stream().filter(run -> run.epoch == epoch).toList();
    return new RunLog(
        file, kept, stages.stream().filter(stage -> kept.stream().anyMatch(stage::holds)).toList());
  }
}
