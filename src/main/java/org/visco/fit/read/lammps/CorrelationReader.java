package org.visco.fit.read.lammps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.text.Lines;
import org.visco.base.text.Numbers;
import org.visco.fit.data.CorrelationBlock;
import org.visco.fit.data.Role;
import org.visco.fit.data.RunData;
import org.visco.fit.read.ColumnChoice;
import org.visco.fit.read.Intake;
import org.visco.fit.read.ParticleColumns;

/**
 * Reads the correlations of {@code fix ave/correlate}, whose frames may each hold all before them.
 */
public final class CorrelationReader {
  private static final int MOST_LAGS = 100_000;

  /** Frames are gathered into at most twice this many blocks. */
  private static final int BLOCKS = 16;

  /** The columns before the correlations: the index, the lag in steps, and the count. */
  private static final int LEADING = 3;

  private static final int COUNT = 2;

  private final Lines lines;
  private final Intake intake;
  private final Numbers numbers;
  private final int width;
  private final Map<Role, Integer> components;

  /** For each block and lag: the count, and each correlation times it. */
  private final List<double[][]> blocks = new ArrayList<>();

  private double[][] previous = {};
  private int framesABlock = 1;

  private int inLastBlock;
  private double interval;
  private double lastStep = Double.NaN;

  /** Starts at the line that names the columns. */
  public CorrelationReader(Lines lines, Intake intake) {
    this.lines = lines;
    this.intake = intake;
    numbers = new Numbers(lines);
    List<String> pairs = names(lines.text());
    width = pairs.size();
    components = components(pairs, LEADING, intake);
  }

  static List<String> names(String header) {
    return List.of(header.strip().substring(1).strip().split("\\s+"));
  }

  /** The columns, after so many others, that correlate a stress with itself. */
  static Map<Role, Integer> components(List<String> pairs, int leading, Intake intake) {
    List<String> names =
        pairs.stream().map(pair -> pair.replaceFirst("^(.+)\\*\\1$", "$1")).toList();
    Map<Role, Integer> found =
        intake.columns().only(Role.STRESSES::contains).find(names, intake.name());
    found
        .entrySet()
        .removeIf(each -> !Role.STRESSES.contains(each.getKey()) || each.getValue() < leading);
    if (!ParticleColumns.hasAny(found, Role.SHEAR_STRESSES)) {
      throw new BadInputException(
          intake.name()
              + " correlates "
              + ColumnChoice.listed(names.subList(leading, names.size()))
              + ", of which none is known as a shear stress. Name them, as in --columns pxy="
              + (leading + 1)
              + ",pxz="
              + (leading + 2)
              + ",pyz="
              + (leading + 3));
    }
    return found;
  }

  public static boolean isHeader(String line) {
    return line.matches("#\\s*Index\\s+TimeDelta\\s+Ncount\\s.*");
  }

  /** Reads to the end, and gives whether the last frame was whole. */
  public boolean read() {
    boolean whole = true;
    while (whole && lines.nextFilled()) {
      whole = lines.startsWith('#') || (!lines.isUnfinished() && readFrame());
    }
    List<CorrelationBlock> all = new ArrayList<>();
    for (double[][] block : blocks) {
      // A frame that is shorter than the correlation has no pairs for the longest lags.
      int lags = (int) Stream.of(block).takeWhile(row -> row[COUNT] > 0).count();
      if (lags > 2) {
        components.forEach(
            (role, column) ->
                all.add(
                    new CorrelationBlock(
                        role,
                        Stream.of(block)
                            .limit(lags)
                            .mapToDouble(row -> row[column] / row[COUNT])
                            .toArray(),
                        block[lags / 10][COUNT])));
      }
    }
    if (all.isEmpty()) {
      throw new BadInputException(lines.name() + " holds no whole frame with a correlation in it");
    }
    intake.data().correlations().add(new RunData.Correlations(lines.name(), interval, true, all));
    return whole;
  }

  private boolean readFrame() {
    double[] header = numbers.all(2);
    long lags = numbers.count(header[1], "lags");
    if (header.length > 2
        || lags < 3
        || lags * width > 10L * MOST_LAGS
        || (previous.length > 0 && lags != previous.length)) {
      throw lines.error(
          "a step and the number of lags, from 3 to "
              + Text.count(MOST_LAGS)
              + " and the same in each frame, are expected here, not "
              + Text.quote(lines.text()));
    }
    boolean[] wanted = new boolean[width];
    Arrays.fill(wanted, true);
    double[][] sums = new double[(int) lags][width];
    for (double[] row : sums) {
      if (!lines.nextFilled() || lines.isUnfinished()) {
        return false;
      }
      numbers.read(wanted, row);
      IntStream.range(LEADING, width).forEach(column -> row[column] *= row[COUNT]);
    }
    interval = sums[1][1] - sums[0][1];
    if (!(interval > 0)) {
      throw lines.error("the lags do not grow");
    }
    // With ave running, the count grows by the samples since the frame before.
    boolean running =
        previous.length > 0
            && previous[0][COUNT] > 1
            && sums[0][COUNT] - previous[0][COUNT] > (header[0] - lastStep) / interval / 2;
    add(running ? combined(sums, previous, -1) : sums);
    previous = sums;
    lastStep = header[0];

    return true;
  }

  private void add(double[][] frame) {
    if (frame[0][COUNT] <= 1) {
      return;
    }
    if (inLastBlock % framesABlock == 0) {
      blocks.add(frame);
      inLastBlock = 0;
    } else {
      blocks.set(blocks.size() - 1, combined(blocks.get(blocks.size() - 1), frame, 1));
    }
    if (++inLastBlock == framesABlock && blocks.size() == 2 * BLOCKS) {
      List<double[][]> paired =
          IntStream.range(0, BLOCKS)
              .mapToObj(k -> combined(blocks.get(2 * k), blocks.get(2 * k + 1), 1))
              .toList();
      blocks.clear();
      blocks.addAll(paired);
      framesABlock *= 2;
      inLastBlock = 0;
    }
  }

  private static double[][] combined(double[][] first, double[][] second, int sign) {
    return IntStream.range(0, first.length)
        .mapToObj(
            lag ->
                IntStream.range(0, first[lag].length)
                    .mapToDouble(k -> first[lag][k] + sign * second[lag][k])
                    .toArray())
        .toArray(double[][]::new);
  }
}
