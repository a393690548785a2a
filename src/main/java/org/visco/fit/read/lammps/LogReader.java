package org.visco.fit.read.lammps;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.visco.base.text.Lines;
import org.visco.base.text.Numbers;
import org.visco.base.units.UnitStyle;
import org.visco.fit.data.Fact;
import org.visco.fit.data.Role;
import org.visco.fit.data.RunData;
import org.visco.fit.data.SeriesBuilder;
import org.visco.fit.data.TimeSeries;
import org.visco.fit.read.ColumnChoice;
import org.visco.fit.read.Intake;

/** Reads a LAMMPS log: its thermo output, and what its commands and messages say of the run. */
public final class LogReader {
  private static final String NUMBER = "([-+]?\\d*\\.?\\d+(?:[eE][-+]?\\d{1,2})?)";
  private static final Pattern BOX =
      Pattern.compile(
          ".*box = \\((\\S+) (\\S+) (\\S+)\\) to \\((\\S+) (\\S+) (\\S+)\\).*"
              .replace("(\\S+)", NUMBER));
  private static final Pattern STEP = Pattern.compile("(?:timestep |Time step : )" + NUMBER);
  private static final Pattern SHEAR =
      Pattern.compile("fix \\S+ \\S+ deform .*\\b(?:xy|xz|yz) erate " + NUMBER + "(?: .*)?");
  private static final Pattern SWAP =
      Pattern.compile("fix (\\S+) \\S+ viscosity \\S+ [xyz] ([xyz]) .*");
  private static final Pattern BINS =
      Pattern.compile(
          "(?:compute \\S+ \\S+ chunk/atom bin/1d|fix \\S+ \\S+ ave/spatial \\S+ \\S+ \\S+) ([xyz])"
              + " .*");
  private static final Pattern GRAVITY = Pattern.compile("fix \\S+ \\S+ gravity " + NUMBER + " .*");
  private static final Pattern MASS = Pattern.compile("mass \\S+ " + NUMBER);
  private static final Pattern ATOMS = Pattern.compile("Loop time of .* with (\\d{1,15}) atoms");

  /** After one of these commands, the next run is another stage. */
  private static final Pattern CHANGE =
      Pattern.compile("(?:fix|unfix|velocity|reset_timestep|timestep|change_box|clear) .*|clear");

  /** A log of more stages keeps the latest. */
  private static final int MOST_STAGES = 8;

  private final Lines lines;
  private final Intake intake;
  private final Numbers numbers;
  private final Deque<TimeSeries> stages = new ArrayDeque<>();
  private final Map<Fact, Double> facts = new EnumMap<>(Fact.class);
  private final Set<Double> masses = new HashSet<>();
  private double[] sides = {};
  private int axis = 1;
  private double atoms;
  private String units = "";
  private String swaps = "";
  private boolean echoes;
  private boolean changed;
  private boolean afterMemory;
  private List<String> header = List.of();
  private @Nullable SeriesBuilder stage;
  private double step = Double.NEGATIVE_INFINITY;

  /**
   * Starts within a log.
   *
   * @param above the lines that were read before it was known to be a log
   */
  public LogReader(Lines lines, Intake intake, List<String> above) {
    this.lines = lines;
    this.intake = intake;
    numbers = new Numbers(lines);
    above.forEach(this::note);
  }

  /** Whether a line is a log's first, or the one above its thermo output. */
  public static boolean isSign(String line) {
    return line.startsWith("LAMMPS (") || isMemory(line);
  }

  /** Reads to the end, from the current line. */
  public void read() {
    do {
      String line = lines.text().strip();
      if (afterMemory
          && line.matches("(?:\\S+\\s+)*(?:Step|Time)(?:\\s+\\S+)*")
          && !line.contains("--")) {
        readTable(List.of(line.split("\\s+")));
      } else {
        note(line);
      }
    } while (lines.nextFilled());
    endStage();
    RunData data = intake.data();
    data.series().addAll(stages);
    // A script that sets neither has LAMMPS's defaults, but only an echo shows that it set none.
    String style = units.isEmpty() && echoes ? "lj" : units;
    if (!style.isEmpty()) {
      data.stateUnits(style, lines.name());
    }
    UnitStyle.find(style)
        .filter(known -> echoes)
        .ifPresent(known -> facts.putIfAbsent(Fact.DT, known.defaultStep()));
    if (sides.length > 0) {
      double volume =
          sides[0] * sides[1] * (facts.getOrDefault(Fact.DIMENSION, 3.0) == 2 ? 1 : sides[2]);
      facts.put(Fact.VOLUME, volume);
      facts.put(Fact.SIDE, sides[axis]);
      if (masses.size() == 1 && atoms > 0) {
        facts.put(Fact.MASS_OVER_VOLUME, masses.iterator().next() * atoms / volume);
      }
    }
    facts.forEach((fact, value) -> data.state(fact, value, lines.name()));
  }

  private static boolean isMemory(String line) {
    return line.startsWith("Per MPI rank memory") || line.startsWith("Memory usage per processor");
  }

  private void note(String text) {
    afterMemory = isMemory(text) || (afterMemory && text.startsWith("WARNING"));
    String line =
        text.substring(0, Math.min(text.length(), 400))
            .replaceFirst("#.*", "")
            .strip()
            .replaceAll("\\s+", " ");
    changed |= CHANGE.matcher(line).matches();
    echoes |= line.matches("(?:create_box|read_data) .*");
    if (line.matches("(?:units |Unit style : )[a-z]+")) {
      units = line.substring(line.lastIndexOf(' ') + 1);
    } else if (line.equals("dimension 2")) {
      facts.put(Fact.DIMENSION, 2.0);
    } else if (line.matches("fix \\S+ \\S+ (?:npt|nph|press/berendsen)\\b.*")) {
      // The box that the log printed is no longer the run's.
      sides = new double[0];
    } else if (line.matches("pair_style (?:.* )?s?dpd.*")) {
      facts.put(Fact.RANDOM_FORCES, 1.0);
    }
    when(STEP, line, match -> facts.put(Fact.DT, Double.valueOf(match.group(1))));
    when(
        GRAVITY,
        line,
        match ->
            intake.data().hints().add(lines.name() + " has a fix gravity of " + match.group(1)));
    when(MASS, line, match -> masses.add(Double.valueOf(match.group(1))));
    when(ATOMS, line, match -> atoms = Double.parseDouble(match.group(1)));
    when(BINS, line, match -> axis = "xyz".indexOf(match.group(1)));
    when(
        BOX,
        line,
        match ->
            sides =
                IntStream.rangeClosed(1, 3)
                    .mapToDouble(
                        k ->
                            Double.parseDouble(match.group(k + 3))
                                - Double.parseDouble(match.group(k)))
                    .toArray());
    when(
        SWAP,
        line,
        match -> {
          swaps = "f_" + match.group(1);
          axis = "xyz".indexOf(match.group(2));
        });
    when(
        SHEAR,
        line,
        match -> {
          facts.put(Fact.SHEAR_RATE, Double.valueOf(match.group(1)));
          endStage();
          stages.clear();
        });
  }

  private static void when(Pattern pattern, String line, Consumer<Matcher> action) {
    Matcher match = pattern.matcher(line);
    if (match.matches()) {
      action.accept(match);
    }
  }

  private void readTable(List<String> names) {
    afterMemory = false;
    ColumnChoice choice = intake.columns().only(Role.OF_SERIES::contains);
    Map<Role, Integer> found =
        (choice.fits(names) ? choice : ColumnChoice.NONE).find(names, lines.name());
    if (names.contains(swaps)) {
      found.putIfAbsent(Role.MOMENTUM, names.indexOf(swaps));
    }
    if (changed || !names.equals(header)) {
      endStage();
    }
    changed = false;
    header = names;
    int clock = names.indexOf(names.contains("Step") ? "Step" : "Time");
    boolean[] wanted = new boolean[names.size()];
    found.values().forEach(column -> wanted[column] = true);
    wanted[clock] = true;
    double[] row = new double[names.size()];
    while (lines.nextFilled() && !lines.isUnfinished()) {
      if (numbers.readPlain(' ', '.', wanted, row)) {
        add(row[clock], row, found);
      } else if (lines.text().startsWith("Loop time") || lines.text().startsWith("ERROR")) {
        note(lines.text());
        return;
      } else if (lines.text().matches("(?i)\\s*\\d+\\s.*\\b(nan|inf)\\b.*")) {
        throw lines.error("a value is not a finite number: the run had blown up");
      }
    }
    intake
        .data()
        .notes()
        .warn(
            "cut_short",
            lines.name() + " is cut short, as by a killed job, and was read as far as it goes");
  }

  private void add(double time, double[] row, Map<Role, Integer> found) {
    if (time < step) {
      // The clock was reset, so that earlier stages would be taken for later ones.
      endStage();
      stages.clear();
    }
    // A run starts with the last step of the one before.
    if (stage == null || time > step) {
      stage = stage == null ? new SeriesBuilder(found, intake.seriesBudget() / 2) : stage;
      stage.add(time, row);
    }
    step = time;
  }

  private void endStage() {
    if (stage != null && stage.size() > 0) {
      stages.add(stage.build(lines.name(), true, header.contains("Step")));
      while (stages.size() > MOST_STAGES
          || (stages.size() > 1
              && stages.stream()
                      .mapToLong(each -> (long) each.size() * (1 + each.columns().size()))
                      .sum()
                  > intake.seriesBudget())) {
        stages.remove();
      }
    }
    stage = null;
  }
}
