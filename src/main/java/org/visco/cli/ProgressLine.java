package org.visco.cli;

import java.io.PrintWriter;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.visco.base.Progress;
import org.visco.base.Text;
import org.visco.result.job.Activity;
import org.visco.result.job.Shortcut;

/**
 * Shows progress and the time left: in place on a terminal, and a line now and then in a log. Work
 * that will take over a minute gets a notice, once, with a cheaper way if there is one.
 */
final class ProgressLine implements Progress {
  /** Work that is over by then is not worth a line. */
  private static final double QUIET_SECONDS = 2.5;

  private static final double LONG_SECONDS = 60;

  /** The first forecasts err on the long side, so they must pass the minute by this factor. */
  private static final double EARLY_MARGIN = 1.5;

  /** With less than this left, nobody would start again in a cheaper way. */
  private static final double NEARLY_DONE_SECONDS = 20;

  private final Activity activity;
  private final PrintWriter err;
  private final boolean inPlace;
  private final DoubleSupplier clock;
  private final double started;
  private final Pace pace;
  private double due = QUIET_SECONDS;
  private int width;
  private boolean announced;

  ProgressLine(Activity activity, PrintWriter err) {
    this(
        activity,
        err,
        Boolean.getBoolean("visco.terminal"),
        () -> System.nanoTime() * 1e-9,
        ProgressLine::cpuSeconds);
  }

  /** Both clocks are in seconds: that on the wall, and that of the processors' work. */
  ProgressLine(
      Activity activity,
      PrintWriter err,
      boolean inPlace,
      DoubleSupplier clock,
      DoubleSupplier cpu) {
    this.activity = activity;
    this.err = err;
    this.inPlace = inPlace;
    this.clock = clock;
    started = clock.getAsDouble();
    pace = new Pace(cpu);
  }

  @Override
  public synchronized void at(double fraction) {
    if (fraction >= 1 || !Double.isFinite(fraction)) {
      return;
    }
    double seconds = clock.getAsDouble() - started;
    pace.add(seconds, fraction);
    OptionalDouble left = pace.secondsLeft();
    double limit = LONG_SECONDS * (pace.isWarm() ? 1 : EARLY_MARGIN);
    if (!announced && left.orElse(0) > Math.max(NEARLY_DONE_SECONDS, limit - seconds)) {
      announce(seconds + left.getAsDouble());
    }
    if (seconds >= due) {
      due = seconds + (inPlace ? 0.25 : Math.min(60, Math.max(3, seconds / 4)));
      show(
          activity.name()
              + ": "
              + (int) (100 * fraction)
              + "%"
              + (left.isPresent()
                  ? ", about " + Text.duration(Math.ceil(left.getAsDouble())) + " left"
                  : ""));
    }
  }

  synchronized void clear() {
    if (width > 0) {
      err.print("\r" + " ".repeat(width) + "\r");
      err.flush();
      width = 0;
    }
  }

  /** Infinite where the system does not say. */
  private static double cpuSeconds() {
    return ProcessHandle.current()
        .info()
        .totalCpuDuration()
        .map(used -> used.toMillis() * 1e-3)
        .orElse(Double.POSITIVE_INFINITY);
  }

  private void announce(double seconds) {
    announced = true;
    String cheaper =
        Shortcut.best(activity.shortcuts().get(), LONG_SECONDS / seconds)
            .map(shortcut -> ". " + shortcut.sentence())
            .orElse("");
    clear();
    err.println(
        Text.oneLine(
            activity.name() + ": this will take about " + Text.duration(seconds) + cheaper));
    err.flush();
  }

  private void show(String line) {
    clear();
    err.print(inPlace ? line : line + "\n");
    width = inPlace ? line.length() : 0;
    err.flush();
  }
}
