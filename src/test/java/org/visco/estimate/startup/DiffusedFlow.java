package org.visco.estimate.startup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.visco.estimate.Bins;
import org.visco.estimate.Profile;
import org.visco.numerics.exact.SpeedHistory;

/** Start-up flows with ν = 1 between walls at 0 and 1, by finite differences and not the series. */
final class DiffusedFlow {
  static final int ROWS = 20;
  static final double INTERVAL = 0.01;
  static final Channel ONE_WALL = walls(0, 1);

  private static final int FRAMES = 25;
  private static final int CELLS_OF_A_ROW = 6;
  private static final int CELLS = ROWS * CELLS_OF_A_ROW;

  /** At a sixth of the cell's diffusion time, the leading errors in time and space cancel. */
  private static final int STEPS = (int) Math.round(6 * INTERVAL * CELLS * CELLS);

  private DiffusedFlow() {}

  static Channel walls(double lowSpeed, double highSpeed) {
    return new Channel(0, 1, lowSpeed, highSpeed, OptionalDouble.empty());
  }

  static Channel ramped(Channel channel, double time) {
    return channel.withRamp(new SpeedHistory(new double[] {0, time}, new double[] {0, 1}));
  }

  static StartUpFlow of(Channel channel) {
    return of(channel, false, false);
  }

  /** Each value is the mean over the time since the last frame, or over its row, or neither. */
  static StartUpFlow of(Channel channel, boolean overTime, boolean overRows) {
    double[] u = new double[CELLS + 1];
    setWalls(u, channel, 0);
    double[] y = IntStream.range(0, ROWS).mapToDouble(row -> (row + 0.5) / ROWS).toArray();
    List<Profile> profiles = new ArrayList<>();
    for (int frame = 0; frame < FRAMES; frame++) {
      double[] mean = new double[CELLS + 1];
      for (int step = 1; step <= STEPS; step++) {
        double[] old = u.clone();
        for (int i = 1; i < CELLS; i++) {
          u[i] += (old[i - 1] - 2 * old[i] + old[i + 1]) / 6;
        }
        setWalls(u, channel, (frame + (double) step / STEPS) * INTERVAL);
        Arrays.setAll(mean, i -> mean[i] + (old[i] + u[i]) / (2 * STEPS));
      }
      double[] seen = overTime ? mean : u;
      profiles.add(
          new Profile(
              (frame + 1) * INTERVAL,
              y,
              IntStream.range(0, ROWS).mapToDouble(row -> ofRow(seen, row, overRows)).toArray()));
    }
    Bins bins =
        overRows
            ? new Bins(
                IntStream.rangeClosed(0, ROWS).mapToDouble(row -> (double) row / ROWS).toArray())
            : Bins.NONE;
    return new StartUpFlow(
        profiles, channel, OptionalDouble.empty(), overTime ? INTERVAL : 0, bins);
  }

  /** The same flow, with each profile changed. */
  static StartUpFlow changed(StartUpFlow flow, UnaryOperator<Profile> change) {
    return new StartUpFlow(
        flow.profiles().stream().map(change).toList(),
        flow.channel(),
        flow.start(),
        flow.window(),
        flow.bins());
  }

  static StartUpFlow withVelocities(StartUpFlow flow, DoubleUnaryOperator change) {
    return changed(
        flow,
        each -> new Profile(each.time(), each.y(), Arrays.stream(each.u()).map(change).toArray()));
  }

  private static void setWalls(double[] u, Channel channel, double time) {
    double share = time >= channel.rampTime() ? 1 : time / channel.rampTime();
    u[0] = share * channel.lowSpeed();
    u[CELLS] = share * channel.highSpeed();
  }

  /** The middle of a row, or its mean by Simpson's rule. */
  private static double ofRow(double[] u, int row, boolean mean) {
    int first = row * CELLS_OF_A_ROW;
    return mean
        ? IntStream.range(0, CELLS_OF_A_ROW / 2)
            .map(pair -> first + 2 * pair)
            .mapToDouble(i -> (u[i] + 4 * u[i + 1] + u[i + 2]) / 6)
            .average()
            .orElseThrow()
        : u[first + CELLS_OF_A_ROW / 2];
  }
}
