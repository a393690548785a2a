package org.visco.fit.read.lammps;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.visco.base.text.Lines;
import org.visco.fit.data.Role;
import org.visco.fit.data.RunData;
import org.visco.fit.data.RunLog;
import org.visco.fit.data.SeriesBuilder;
import org.visco.fit.data.TimeSeries;
import org.visco.fit.read.Intake;

/** Reads a LAMMPS log: its thermo output, and the settings of each of its runs. */
public final class LogReader {
  private static final Pattern ATOMS = Pattern.compile("Loop time of .* with (\\d{1,15}) atoms");

  /** After one of these commands, the next run is another stage. */
  private static final Pattern CHANGE =
      Pattern.compile("(?:fix|unfix|velocity|reset_timestep|timestep|change_box|clear) .*|clear");

  /** A log of more stages or runs keeps the latest. */
  private static final int MOST_STAGES = 8;

  private static final int MOST_RUNS = 10_000;

  /** The rows of a run with an adaptive step whose times are kept. */
  private static final int MOST_TIMES = 100_000;

  private final Lines lines;
  private final Intake intake;
  private final Deque<RunLog.Stage> stages = new ArrayDeque<>();
  private final Deque<RunLog.Run> runs = new ArrayDeque<>();
  private LogScript script;
  private double atoms = Double.NaN;
  private boolean changed;
  private boolean afterMemory;

  /** The YAML that {@code fix ave/time} writes has no more of a log than its table. */
  private boolean isLog;

  private List<String> header = List.of();
  private @Nullable SeriesBuilder stage;
  private double step = Double.NEGATIVE_INFINITY;
  private int epoch;

  /**
   * Starts within a log.
   *
   * @param above the lines that were read before it was known to be a log
   */
  public LogReader(Lines lines, Intake intake, List<String> above) {
    this.lines = lines;
    this.intake = intake;
    script = new LogScript(lines.name());
    above.forEach(this::note);
  }

  /** Whether a line is a log's first, or the one above its thermo output. */
  public static boolean isSign(String line) {
    return line.startsWith("LAMMPS (")
        || isMemory(line)
        || !ThermoTable.yamlNames(line.strip()).isEmpty();
  }

  /** Reads to the end, from the current line. */
  public void read() {
    do {
      String line = lines.text().strip();
      List<String> names =
          afterMemory
                  && line.matches("(?:\\S+\\s+)*(?:Step|Time)(?:\\s+\\S+)*")
                  && !line.contains("--")
              ? List.of(line.split("\\s+"))
              : ThermoTable.yamlNames(line);
      if (names.contains("Step") || names.contains("Time")) {
        readRun(names);
      } else {
        note(line);
      }
    } while (lines.nextFilled());
    endStage();
    RunData data = intake.data();
    if (!isLog) {
      stages.forEach(each -> data.series().add(each.series()));
      return;
    }
    if (!script.units().isEmpty()) {
      data.stateUnits(script.units(), lines.name());
    }
    if (runs.isEmpty()) {
      runs.add(new RunLog.Run(0, 0, 0, false, script.facts(atoms, false), Map.of()));
    }
    data.logs().add(new RunLog(lines.name(), List.copyOf(runs), List.copyOf(stages)));
  }

  private static boolean isMemory(String line) {
    return line.startsWith("Per MPI rank memory") || line.startsWith("Memory usage per processor");
  }

  private void note(String text) {
    afterMemory = isMemory(text) || (afterMemory && text.startsWith("WARNING"));
    isLog |= afterMemory || text.startsWith("LAMMPS (");
    String line =
        text.substring(0, Math.min(text.length(), 400))
            .replaceFirst("#.*", "")
            .strip()
            .replaceAll("\\s+", " ");
    changed |= CHANGE.matcher(line).matches();
    Matcher count = ATOMS.matcher(line);
    atoms = count.matches() ? Double.parseDouble(count.group(1)) : atoms;
    script = line.equals("clear") ? new LogScript(lines.name()) : script;
    script.note(line);
  }

  private void readRun(List<String> names) {
    afterMemory = false;
    if (changed || !names.equals(header)) {
      endStage();
    }
    changed = false;
    header = names;
    ThermoTable table =
        new ThermoTable(lines, names, intake.columns().only(Role.OF_SERIES::contains), script);
    int clock = names.indexOf(names.contains("Step") ? "Step" : "Time");
    int time = script.adaptsItsStep() && names.contains("Step") ? names.indexOf("Time") : -1;
    Map<Double, Double> times = new HashMap<>();
    Map<String, Double> last = Map.of();
    double first = Double.NaN;
    boolean ended = false;
    while (!ended && lines.nextFilled() && !lines.isUnfinished()) {
      if (table.read()) {
        add(table.row[clock], table);
        first = Double.isNaN(first) ? step : first;
        if (time >= 0 && times.size() < MOST_TIMES) {
          times.put(step, table.row[time]);
        }
      } else if (lines.text().startsWith("Loop time") || lines.text().startsWith("ERROR")) {
        note(lines.text());
        last = lines.text().startsWith("Loop time") ? table.byName() : last;
        ended = true;
      } else if (lines.text().matches("(?i)[\\s\\[-]*\\d+[\\s,].*\\b(nan|inf)\\b.*")) {
        throw lines.error("a value is not a finite number: the run had blown up");
      }
    }
    if (!ended && isLog) {
      intake
          .data()
          .notes()
          .warn(
              "cut_short",
              lines.name() + " is cut short, as by a killed job, and was read as far as it goes");
    }
    if (!Double.isNaN(first)) {
      script.box.move(step > first ? script.fixes() : List.of());
      keep(
          new RunLog.Run(
              epoch,
              first,
              step,
              script.records(),
              script.facts(atoms, table.showsForce()),
              times));
      script.box.see(last);
      script
          .gravity()
          .ifPresent(
              size -> intake.data().hints().add(lines.name() + " has a fix gravity of " + size));
    }
  }

  /** A run that goes on as the one before it is joined to that. */
  private void keep(RunLog.Run run) {
    RunLog.Run before = runs.peekLast();
    boolean goesOn =
        before != null
            && before.epoch() == run.epoch()
            && before.records() == run.records()
            && before.facts().equals(run.facts())
            && run.times().isEmpty();
    runs.add(
        goesOn
            ? new RunLog.Run(
                run.epoch(),
                runs.removeLast().from(),
                run.to(),
                run.records(),
                run.facts(),
                run.times())
            : run);
    if (runs.size() > MOST_RUNS) {
      runs.remove();
    }
  }

  private void add(double time, ThermoTable table) {
    if (time < step) {
      endStage();
      epoch++;
    }
    // A run starts with the last step of the one before.
    if (stage == null || time > step) {
      stage = stage == null ? new SeriesBuilder(table.found, intake.seriesBudget() / 2) : stage;
      stage.add(time, table.row);
    }
    step = time;
  }

  private void endStage() {
    if (stage != null && stage.size() > 0) {
      TimeSeries series = stage.build(lines.name(), isLog, header.contains("Step"));
      script.sawTemperature(
          series.has(Role.TEMPERATURE) ? series.laterMean(Role.TEMPERATURE) : Double.NaN);
      stages.add(new RunLog.Stage(epoch, series));
      while (stages.size() > MOST_STAGES
          || (stages.size() > 1
              && stages.stream()
                      .map(RunLog.Stage::series)
                      .mapToLong(each -> (long) each.size() * (1 + each.columns().size()))
                      .sum()
                  > intake.seriesBudget())) {
        stages.remove();
      }
    }
    stage = null;
  }
}
