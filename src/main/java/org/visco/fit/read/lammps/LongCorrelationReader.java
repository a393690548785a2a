package org.visco.fit.read.lammps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.interpolation.AkimaSplineInterpolator;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.text.Lines;
import org.visco.base.text.Numbers;
import org.visco.fit.data.CorrelationBlock;
import org.visco.fit.data.Role;
import org.visco.fit.data.RunData;
import org.visco.fit.read.Intake;

/**
 * Reads {@code fix ave/correlate/long}, whose lags grow apart, and whose last frame holds all
 * before it.
 */
public final class LongCorrelationReader {
  private static final Pattern FRAME = Pattern.compile("#\\s*Timestep: (\\d{1,15})\\s*");
  private static final int FEWEST_LAGS = 8;
  private static final int MOST_ROWS = 10_000;

  /** The even lags that the correlation is handed over at. */
  private static final int MOST_LAGS = 20_000;

  private final Lines lines;
  private final Intake intake;
  private final List<String> above;
  private List<double[]> rows = List.of();
  private double firstStep = Double.NaN;
  private double steps;

  /** Starts at the first frame. */
  public LongCorrelationReader(Lines lines, Intake intake, List<String> above) {
    this.lines = lines;
    this.intake = intake;
    this.above = above;
  }

  public static boolean isFrame(String line) {
    return FRAME.matcher(line).matches();
  }

  /** Reads to the end, and gives whether the last frame was whole. */
  public boolean read() {
    boolean whole = true;
    do {
      whole = !isFrame(lines.text()) ? whole : readFrame();
    } while (lines.nextFilled());
    if (rows.size() < FEWEST_LAGS) {
      throw new BadInputException(lines.name() + " holds no whole frame with a correlation in it");
    }
    int width = rows.get(0).length;
    List<String> names =
        above.stream()
            .filter(line -> line.startsWith("#"))
            .map(CorrelationReader::names)
            .filter(words -> words.size() == width && words.get(0).equals("Time"))
            .findFirst()
            .orElse(IntStream.rangeClosed(1, width).mapToObj(k -> "column" + k).toList());
    Map<Role, Integer> components = CorrelationReader.components(names, 1, intake);
    double[] lags = column(0);
    double samples =
        Math.min(
            steps > 0 ? steps : Double.POSITIVE_INFINITY,
            components.values().stream()
                    .mapToDouble(k -> duration(lags, column(k)))
                    .average()
                    .orElseThrow()
                / lags[1]);
    int count =
        (int)
            Math.min(
                MOST_LAGS,
                Math.min(lags[lags.length - 1] / lags[1], Math.max(FEWEST_LAGS, samples / 4)));
    List<CorrelationBlock> blocks = new ArrayList<>();
    components.forEach(
        (role, k) -> {
          UnivariateFunction curve = new AkimaSplineInterpolator().interpolate(lags, column(k));
          blocks.add(
              new CorrelationBlock(
                  role,
                  IntStream.range(0, count)
                      .mapToDouble(lag -> curve.value(lag * lags[1]))
                      .toArray(),
                  samples));
        });
    intake
        .data()
        .notes()
        .infer(
            "the noise in "
                + lines.name()
                + " is that of a run of about "
                + Text.number(samples * lags[1], 2)
                + " in time");
    intake
        .data()
        .correlations()
        .add(new RunData.Correlations(lines.name(), lags[1], false, blocks));
    return whole;
  }

  private boolean readFrame() {
    double step = Double.parseDouble(lines.text().replaceAll("\\D", ""));
    Numbers numbers = new Numbers(lines);
    List<double[]> frame = new ArrayList<>();
    while (lines.nextFilled()) {
      if (lines.isUnfinished()) {
        return false;
      }
      if (lines.startsWith('#')) {
        lines.hold();
        break;
      }
      double[] row = numbers.all(2);
      if (frame.size() == MOST_ROWS
          || (frame.isEmpty()
              ? row[0] != 0
              : row.length != frame.get(0).length || row[0] <= frame.get(frame.size() - 1)[0])) {
        throw lines.error(
            "a longer lag and its correlations are expected here, not " + Text.quote(lines.text()));
      }
      frame.add(row);
    }
    if (frame.size() < rows.size()) {
      return false;
    }
    // The frame of the first step has one lag, and tells when sampling began.
    firstStep = Double.isNaN(firstStep) ? (frame.size() == 1 ? step : 0) : firstStep;
    steps = step - firstStep;
    rows = frame;
    return true;
  }

  private double[] column(int k) {
    return rows.stream().mapToDouble(row -> row[k]).toArray();
  }

  /**
   * The file does not say for how long it sampled, but its noise does. Past the decay, a lag of a
   * run of length T has the variance ∫C² dt / T, or (∫C dt)² / (T w) where it is a mean over a long
   * width w.
   */
  private static double duration(double[] lags, double[] values) {
    int decayed =
        (int)
            Math.max(
                2,
                Math.min(
                    2L * lags.length / 3,
                    Arrays.stream(values).takeWhile(value -> value > 0).count()));
    double integral = 0;
    double squares = 0;
    for (int k = 1; k < decayed; k++) {
      integral += (lags[k] - lags[k - 1]) * (values[k] + values[k - 1]);
      squares += (lags[k] - lags[k - 1]) * (values[k] * values[k] + values[k - 1] * values[k - 1]);
    }
    double scatter = 0;
    for (int k = decayed; k < lags.length; k++) {
      scatter +=
          values[k] * values[k] * (1 / squares + (lags[k] - lags[k - 1]) / (integral * integral));
    }
    return scatter > 0 ? (lags.length - decayed) / scatter : MOST_LAGS * lags[lags.length - 1];
  }
}
