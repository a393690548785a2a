package org.visco.fit.run;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.visco.numerics.exact.CouetteSeries;

/** Files that hold the exact series for ν = 2e-5 m²/s, in a gap of 20 rows of 0.1 mm. */
final class Synthetic {
  static final double NU = 2e-5;
  static final double H = 1e-4;
  static final int ROWS = 20;
  static final int FRAMES = 16;
  static final double INTERVAL = 2e-3;

  private Synthetic() {}

  /** The velocity in a row, which may be a wall's. */
  static double velocity(int row, double time, double lowSpeed, double highSpeed) {
    double s = (row + 0.5) / ROWS;
    double fourier = NU * time / (ROWS * H * ROWS * H);
    return row < 0
        ? lowSpeed
        : row >= ROWS
            ? highSpeed
            : lowSpeed * CouetteSeries.velocity(s, fourier)
                + highSpeed * CouetteSeries.velocity(1 - s, fourier);
  }

  /** An atom's line from its column, its height and its velocity. */
  interface Atom {
    String line(int column, double y, double u);
  }

  /** A frame of three columns of atoms, walls included, in shuffled order. */
  static String dumpFrame(
      int frame, String box, String columns, Atom atom, double lowSpeed, double highSpeed) {
    List<String> lines = new ArrayList<>();
    for (int row = -2; row < ROWS + 2; row++) {
      for (int column = 0; column < 3; column++) {
        lines.add(
            atom.line(column, (row + 0.5) * H, velocity(row, frame * INTERVAL, lowSpeed, highSpeed))
                + "\n");
      }
    }
    Collections.shuffle(lines, new Random(frame));
    return "ITEM: TIMESTEP\n"
        + (5000 + 100 * frame)
        + "\nITEM: NUMBER OF ATOMS\n"
        + lines.size()
        + "\nITEM: BOX BOUNDS "
        + box
        + "\nITEM: ATOMS "
        + columns
        + "\n"
        + String.join("", lines);
  }

  static String frames(IntFunction<String> frame) {
    return IntStream.range(0, FRAMES).mapToObj(frame).collect(Collectors.joining());
  }

  /** With times and units, so that it needs no option. */
  static String timedFrame(int frame) {
    return "ITEM: UNITS\nsi\nITEM: TIME\n"
        + frame * INTERVAL
        + "\n"
        + dumpFrame(
            frame,
            "pp ff pp\n0 3e-4\n-2e-4 22e-4\n-1 1",
            "id x y vx vy",
            (column, y, u) -> "1 " + (column + 0.5) * H + " " + y + " " + u + " 0",
            0,
            1e-3);
  }

  static String dump() {
    return frames(Synthetic::timedFrame);
  }

  /** Means over 100 steps of 2e-5 s, with empty bins where the walls are. */
  static String bins(String header) {
    return header
        + frames(
            frame ->
                100 * (frame + 1)
                    + " "
                    + (ROWS + 2)
                    + "\n"
                    + IntStream.rangeClosed(-1, ROWS)
                        .mapToObj(
                            row -> {
                              boolean empty = row < 0 || row == ROWS;
                              double mean =
                                  IntStream.range(0, 200)
                                      .mapToDouble(
                                          k ->
                                              velocity(
                                                  row,
                                                  (frame + (k + 0.5) / 200) * INTERVAL,
                                                  0,
                                                  1e-3))
                                      .average()
                                      .orElseThrow();
                              return "  "
                                  + (row + 2)
                                  + " "
                                  + (row + 0.5) * H
                                  + (empty ? " 0 0" : " 3 " + mean)
                                  + "\n";
                            })
                        .collect(Collectors.joining()));
  }

  /** In ms, µm and mm/s, with a point on each wall. */
  static String longTable() {
    return "t (ms),y (µm),u (mm/s)\n"
        + frames(
            frame ->
                IntStream.rangeClosed(-1, ROWS)
                    .mapToObj(
                        row ->
                            2 * frame
                                + ","
                                + Math.max(0, Math.min(2000, 100 * row + 50))
                                + ","
                                + String.format(
                                    Locale.ROOT, "%.9f", velocity(row, frame * INTERVAL, 0, 1))
                                + "\n")
                    .collect(Collectors.joining()));
  }

  static String wideTable(boolean rowsAreTimes) {
    String corner = rowsAreTimes ? "time [ms]" : "y (um) \\ t (ms) [mm/s]";
    int rows = rowsAreTimes ? FRAMES : ROWS;
    int columns = rowsAreTimes ? ROWS : FRAMES;
    StringBuilder text = new StringBuilder(corner);
    IntStream.range(0, columns)
        .forEach(
            k ->
                text.append(
                    rowsAreTimes ? ",u at y=" + (100 * k + 50) + " µm (mm/s)" : "," + 2 * k));
    for (int r = 0; r < rows; r++) {
      text.append("\n").append(rowsAreTimes ? 2 * r : 100 * r + 50);
      for (int k = 0; k < columns; k++) {
        text.append(",")
            .append(velocity(rowsAreTimes ? k : r, (rowsAreTimes ? r : k) * INTERVAL, 0, 1));
      }
    }
    return text + "\n";
  }
}
