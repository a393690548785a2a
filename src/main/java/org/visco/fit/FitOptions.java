package org.visco.fit;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.base.units.UnitStyle;
import org.visco.input.Given;

/**
 * What the user says of a run, where its files do not. Immutable. Numbers are in the files' own
 * units.
 */
public final class FitOptions {
  public static final int ALL_FRAMES = Integer.MAX_VALUE;

  public static final FitOptions NONE = new FitOptions(Map.of());

  /** Numbers or a text. Numbers that were typed with a unit are in SI, and not the files' units. */
  private record Value(double[] numbers, boolean inSi, String text) {}

  private static final Set<FitOption> POSITIVE =
      EnumSet.of(
          FitOption.DT,
          FitOption.GAP,
          FitOption.RUNNING_FRAMES,
          FitOption.VOLUME,
          FitOption.TEMPERATURE,
          FitOption.DENSITY);

  /** The words of LAMMPS's {@code ave} keyword. */
  private static final Pattern AVERAGING_MODE =
      Pattern.compile(
          "[,;\\s]*(?:ave\\s+)?(one|running|cumulative|window[:=\\s]*([1-9]\\d{0,8}))[,;\\s]*",
          Pattern.CASE_INSENSITIVE);

  private final Map<FitOption, Value> values;

  private FitOptions(Map<FitOption, Value> values) {
    this.values = values;
  }

  /** The wall planes, in the file's own coordinates. */
  public FitOptions withWalls(double low, double high) {
    if (!(low < high)) {
      throw new BadInputException(
          "--walls "
              + Text.exact(low)
              + ","
              + Text.exact(high)
              + ": the lower wall comes first, and must lie below the upper");
    }
    return with(FitOption.WALLS, low, high);
  }

  /** The time step. */
  public FitOptions withDt(double step) {
    return with(FitOption.DT, step);
  }

  /** The speeds of the lower and the upper wall. */
  public FitOptions withWallSpeeds(double low, double high) {
    return with(FitOption.WALL_SPEEDS, low, high);
  }

  /** The real gap, or the side of a periodic box. */
  public FitOptions withGap(double width) {
    return with(FitOption.GAP, width);
  }

  /** The steps of each frame's window; without steps, its length in time. */
  public FitOptions withAveragedOver(double steps) {
    return with(FitOption.AVERAGED_OVER, steps);
  }

  /** Each frame is the mean of so many outputs, or of {@link #ALL_FRAMES} so far. */
  public FitOptions withRunningFrames(int frames) {
    return with(FitOption.RUNNING_FRAMES, frames);
  }

  /** When the walls started, on the clock of the result. */
  public FitOptions withStart(double time) {
    return with(FitOption.START, time);
  }

  /** The body force per unit mass; of a wave, its peak. */
  public FitOptions withAcceleration(double acceleration) {
    return with(FitOption.ACCELERATION, acceleration);
  }

  /** The steady shear stress. */
  public FitOptions withStress(double stress) {
    return with(FitOption.STRESS, stress);
  }

  /** The momentum that a Müller-Plathe run exchanges in unit time. */
  public FitOptions withMomentum(double rate) {
    return with(FitOption.MOMENTUM, rate);
  }

  /** The volume of the box; in 2D, its area. */
  public FitOptions withVolume(double volume) {
    return with(FitOption.VOLUME, volume);
  }

  /** The temperature. */
  public FitOptions withTemperature(double temperature) {
    return with(FitOption.TEMPERATURE, temperature);
  }

  /** The mass density. */
  public FitOptions withDensity(double density) {
    return with(FitOption.DENSITY, density);
  }

  /** The flow, by its name after {@code --flow}. */
  public FitOptions withFlow(String name) {
    return with(FitOption.FLOW, new Value(new double[0], false, name));
  }

  /** The LAMMPS unit style of the files. */
  public FitOptions withUnits(String style) {
    return with(
        FitOption.UNITS, new Value(new double[0], false, Text.word(UnitStyle.named(style))));
  }

  /** Which column is which, as in {@code t=1,y=3,u=5}. */
  public FitOptions withColumns(String columns) {
    return with(FitOption.COLUMNS, new Value(new double[0], false, columns));
  }

  /** Which particles are the fluid, as in {@code type=1}. */
  public FitOptions withSelection(String selection) {
    return with(FitOption.SELECT, new Value(new double[0], false, selection));
  }

  /**
   * With an option as a user types it. A quantity with a unit is in SI, and a plain one in the
   * files' units.
   */
  public FitOptions withTyped(FitOption option, String text) {
    return switch (option) {
      case FLOW -> withFlow(text);
      case UNITS -> withUnits(text);
      case COLUMNS -> withColumns(text);
      case SELECT -> withSelection(text);
      case AVERAGED_OVER, RUNNING_FRAMES -> withAveraging(text);
      default -> withQuantities(option, text);
    };
  }

  /** Marks an option's numbers as being in SI. */
  public FitOptions typedInSi(FitOption option) {
    return with(option, new Value(numbers(option).orElseThrow(), true, ""));
  }

  /** With all that was typed in SI converted to this style. */
  public FitOptions in(UnitStyle style) {
    FitOptions converted = this;
    for (Map.Entry<FitOption, Value> entry : values.entrySet()) {
      FitOption option = entry.getKey();
      if (entry.getValue().inSi) {
        if (style == UnitStyle.LJ) {
          throw new BadInputException(
              option.flag() + " has a unit, and the run is in reduced units. Give a plain number");
        }
        double size = style.size(option.dimension());
        double[] numbers =
            Arrays.stream(entry.getValue().numbers).map(number -> number / size).toArray();
        converted = converted.withFinite(option, numbers);
      }
    }
    return converted;
  }

  public Set<FitOption> given() {
    return Collections.unmodifiableSet(values.keySet());
  }

  public boolean has(FitOption option) {
    return values.containsKey(option);
  }

  public OptionalDouble number(FitOption option) {
    return numbers(option).stream().mapToDouble(numbers -> numbers[0]).findFirst();
  }

  public Optional<String> text(FitOption option) {
    return Optional.ofNullable(values.get(option)).map(Value::text);
  }

  public OptionalDouble dt() {
    return number(FitOption.DT);
  }

  public Optional<double[]> walls() {
    return numbers(FitOption.WALLS);
  }

  public Optional<double[]> wallSpeeds() {
    return numbers(FitOption.WALL_SPEEDS);
  }

  public OptionalDouble gap() {
    return number(FitOption.GAP);
  }

  public OptionalDouble averagedOver() {
    return number(FitOption.AVERAGED_OVER);
  }

  public OptionalInt runningFrames() {
    return number(FitOption.RUNNING_FRAMES).stream().mapToInt(frames -> (int) frames).findFirst();
  }

  public OptionalDouble start() {
    return number(FitOption.START);
  }

  private Optional<double[]> numbers(FitOption option) {
    return Optional.ofNullable(values.get(option)).map(value -> value.numbers.clone());
  }

  private FitOptions withQuantities(FitOption option, String text) {
    boolean pair = option.form().contains(",");
    String[] parts = pair ? text.split(text.contains(";") ? ";" : ",", -1) : new String[] {text};
    if (pair && parts.length != 2) {
      throw new BadInputException(
          option.flag()
              + " "
              + Text.quote(text)
              + " needs two values with a comma between them, such as 0,1e-3");
    }
    double[] numbers =
        Stream.of(parts)
            .mapToDouble(part -> Given.quantity(option.flag(), part, option.dimension()))
            .toArray();
    FitOptions typed =
        option == FitOption.WALLS ? withWalls(numbers[0], numbers[1]) : with(option, numbers);
    return Stream.of(text.split("[,;]")).anyMatch(part -> Dimension.ofQuantity(part).isPresent())
        ? typed.typedInSi(option)
        : typed;
  }

  private FitOptions withAveraging(String text) {
    Matcher mode = AVERAGING_MODE.matcher(text);
    if (!mode.find()) {
      return withAveragedOver(window(text, text));
    }
    FitOptions running =
        withRunningFrames(
            mode.group(2) != null
                ? Integer.parseInt(mode.group(2))
                : mode.group(1).equalsIgnoreCase("one") ? 1 : ALL_FRAMES);
    String steps = mode.replaceFirst("");
    return steps.isEmpty() ? running : running.withAveragedOver(window(steps, text));
  }

  private static double window(String steps, String whole) {
    double window;
    try {
      window = Given.quantity(FitOption.AVERAGED_OVER.flag(), steps, Dimension.NONE);
    } catch (BadInputException e) {
      throw new BadInputException(
          e.getMessage()
              + ". Give a number of steps, running, window:FRAMES, or both as in 1000,running",
          e);
    }
    if (window < 0) {
      throw new BadInputException(
          "--averaged-over " + whole + " is out of range: it must be 0 or more");
    }
    return window;
  }

  private FitOptions with(FitOption option, double... numbers) {
    if (POSITIVE.contains(option)) {
      Given.positive(option.flag(), numbers[0]);
    }
    return withFinite(option, numbers);
  }

  private FitOptions withFinite(FitOption option, double[] numbers) {
    if (!Arrays.stream(numbers).allMatch(Double::isFinite)) {
      throw new BadInputException(option.flag() + " must be a finite number");
    }
    return with(option, new Value(numbers, false, ""));
  }

  private FitOptions with(FitOption option, Value value) {
    Map<FitOption, Value> all = new TreeMap<>(values);
    all.put(option, value);
    return new FitOptions(all);
  }
}
