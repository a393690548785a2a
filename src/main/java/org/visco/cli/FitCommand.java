package org.visco.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.run.FitJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = "Find the viscosity in somebody else's run.",
    footer =
        "%nThe flow, its walls and its axes are inferred where the files show them. Plain numbers"
            + " are in the files' own units.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class FitCommand extends ViscoCommand {
  /** The words of LAMMPS's {@code ave} keyword. */
  private static final Pattern AVERAGING_MODE =
      Pattern.compile(
          "[,;\\s]*(?:ave\\s+)?(one|running|cumulative|window[:=\\s]*([1-9]\\d{0,8}))[,;\\s]*",
          Pattern.CASE_INSENSITIVE);

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "LAMMPS dumps, logs and averages; XYZ; VTK; PySPH; tables and xlsx. gzip is fine.")
  List<Path> files;

  @Option(
      names = "--dt",
      paramLabel = "X",
      description = "The time step, where frames have step numbers.")
  @Nullable String dt;

  @Option(
      names = "--walls",
      paramLabel = "LO,HI",
      description = "The wall planes, in the file's own coordinates.")
  @Nullable String walls;

  @Option(
      names = "--wall-speeds",
      paramLabel = "VLO,VHI",
      description = "The speeds of the lower and the upper wall.")
  @Nullable String wallSpeeds;

  @Option(
      names = "--d",
      paramLabel = "X",
      description = "The real gap or the box's side, where the coordinates are reduced.")
  @Nullable String gap;

  @Option(
      names = "--averaged-over",
      paramLabel = "STEPS",
      description =
          "Each frame is a mean over so many steps before it. For ave running or ave window 12,"
              + " give running or window:12, alone or as in 1000,running (default: inferred).")
  @Nullable String averagedOver;

  @Option(
      names = "--start",
      paramLabel = "X",
      description = "The time at which the walls started (default: inferred).")
  @Nullable String start;

  @Option(
      names = "--flow",
      paramLabel = "NAME",
      description =
          "couette, steady-couette, lees-edwards, muller-plathe, channel, periodic-poiseuille,"
              + " shear, diagonal, mill, shear-wave, taylor-green or green-kubo (default:"
              + " inferred).")
  @Nullable String flow;

  @Option(
      names = "--acceleration",
      paramLabel = "X",
      description = "The body force per unit mass; of a wave, its peak.")
  @Nullable String acceleration;

  @Option(
      names = "--stress",
      paramLabel = "X|FILE",
      description = "The steady shear stress, or a log or series that holds it.")
  @Nullable String stress;

  @Option(
      names = "--momentum",
      paramLabel = "X",
      description = "The momentum that a Müller-Plathe run exchanges in unit time.")
  @Nullable String momentum;

  @Option(names = "--volume", paramLabel = "X", description = "The box's volume; in 2D, its area.")
  @Nullable String volume;

  @Option(
      names = "--temperature",
      paramLabel = "X",
      description = "The temperature, for Green-Kubo.")
  @Nullable String temperature;

  @Option(
      names = "--rho",
      paramLabel = "X",
      description = "The mass density, which gives both nu and mu.")
  @Nullable String rho;

  @Option(
      names = "--units",
      paramLabel = "STYLE",
      description = "The files' LAMMPS unit style, such as lj, real or metal.")
  @Nullable String units;

  @Option(
      names = "--columns",
      paramLabel = "KEY=COLUMN,...",
      description = "Which column is which, by number or name, as in t=1,y=3,u=5.")
  @Nullable String columns;

  @Option(
      names = "--select",
      paramLabel = "MARKER=VALUES",
      description = "The particles that are the fluid, as in type=1 or fluid.")
  @Nullable String select;

  @Override
  int run() {
    List<Path> all = new ArrayList<>(files);
    stressFile().ifPresent(all::add);
    return print(new FitJob(all, options(), typed()).run(destination(), this));
  }

  private Optional<Path> stressFile() {
    try {
      return Optional.ofNullable(stress).map(Path::of).filter(Files::isRegularFile);
    } catch (InvalidPathException noFile) {
      return Optional.empty();
    }
  }

  private FitOptions options() {
    FitOptions options = averaging();
    options =
        pair(
            options,
            FitOption.WALLS,
            walls,
            (given, planes) -> given.withWalls(planes[0], planes[1]));
    options =
        pair(
            options,
            FitOption.WALL_SPEEDS,
            wallSpeeds,
            (given, speeds) -> given.withWallSpeeds(speeds[0], speeds[1]));
    options = number(options, FitOption.DT, dt, FitOptions::withDt);
    options = number(options, FitOption.GAP, gap, FitOptions::withGap);
    options = number(options, FitOption.START, start, FitOptions::withStart);
    options = number(options, FitOption.ACCELERATION, acceleration, FitOptions::withAcceleration);
    options =
        number(
            options,
            FitOption.STRESS,
            stressFile().isPresent() ? null : stress,
            FitOptions::withStress);
    options = number(options, FitOption.MOMENTUM, momentum, FitOptions::withMomentum);
    options = number(options, FitOption.VOLUME, volume, FitOptions::withVolume);
    options = number(options, FitOption.TEMPERATURE, temperature, FitOptions::withTemperature);
    options = number(options, FitOption.DENSITY, rho, FitOptions::withDensity);
    options = flow == null ? options : options.withFlow(flow);
    options = units == null ? options : options.withUnits(units);
    options = columns == null ? options : options.withColumns(columns);
    return select == null ? options : options.withSelection(select);
  }

  private FitOptions averaging() {
    Matcher mode = AVERAGING_MODE.matcher(averagedOver == null ? "" : averagedOver);
    boolean hasMode = mode.find();
    FitOptions options =
        hasMode ? FitOptions.NONE.withRunningFrames(runningFrames(mode)) : FitOptions.NONE;
    String steps = hasMode ? mode.replaceFirst("") : averagedOver;
    OptionalDouble window = hasMode && "".equals(steps) ? OptionalDouble.empty() : window(steps);
    if (window.orElse(0) < 0) {
      throw new BadInputException(
          "--averaged-over " + averagedOver + " is out of range: it must be 0 or more");
    }
    return window.isPresent() ? options.withAveragedOver(window.getAsDouble()) : options;
  }

  private static FitOptions number(
      FitOptions options,
      FitOption option,
      @Nullable String text,
      BiFunction<FitOptions, Double, FitOptions> with) {
    return text == null
        ? options
        : marked(
            with.apply(options, quantity(option.flag(), text, option.dimension()).orElseThrow()),
            option,
            text);
  }

  /** A quantity with a unit has been read into SI, and a plain one is in the files' units. */
  private static FitOptions marked(FitOptions options, FitOption option, String text) {
    return Stream.of(text.split("[,;]")).anyMatch(part -> Dimension.ofQuantity(part).isPresent())
        ? options.typedInSi(option)
        : options;
  }

  private static int runningFrames(Matcher mode) {
    if (mode.group(2) != null) {
      return Integer.parseInt(mode.group(2));
    }
    return mode.group(1).equalsIgnoreCase("one") ? 1 : FitOptions.ALL_FRAMES;
  }

  private static OptionalDouble window(@Nullable String steps) {
    try {
      return quantity("--averaged-over", steps, Dimension.NONE);
    } catch (BadInputException e) {
      throw new BadInputException(
          e.getMessage()
              + ". Give a number of steps, running, window:FRAMES, or both as in 1000,running",
          e);
    }
  }

  private List<List<String>> typed() {
    List<List<String>> inputs = new ArrayList<>();
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (option.type() == String.class) {
        inputs.add(List.of(option.longestName(), String.join(" ", option.stringValues())));
      }
    }
    return inputs;
  }

  private static FitOptions pair(
      FitOptions options,
      FitOption option,
      @Nullable String text,
      BiFunction<FitOptions, double[], FitOptions> with) {
    if (text == null) {
      return options;
    }
    String[] parts = text.split(text.contains(";") ? ";" : ",", -1);
    if (parts.length != 2) {
      throw new BadInputException(
          option.flag()
              + " "
              + Text.quote(text)
              + " needs two values with a comma between them, such as 0,1e-3");
    }
    return marked(
        with.apply(
            options,
            Stream.of(parts)
                .mapToDouble(
                    part -> quantity(option.flag(), part, option.dimension()).orElseThrow())
                .toArray()),
        option,
        text);
  }
}
