package org.visco.fit.data;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.visco.base.Text;
import org.visco.fit.recording.Recording;

/** The times of frames that state their step too. A time may be rounded, and a step never is. */
public final class StatedTimes {
  /** Times that are off a line by less than this share of the mean interval are exact. */
  private static final double EXACT = 1e-3;

  /** Rounded times give the time step if their last digit is under this share of the run. */
  private static final double FINE = 0.01;

  private final NavigableMap<Double, Double> times = new TreeMap<>();
  private double lastDigit;
  private String file = "";
  private boolean stepsRepeat;

  /**
   * Gives whether the frame goes by its step. Once a step comes at two times, all go by their
   * times.
   *
   * @param digit the size of the time's last digit
   */
  public boolean add(
      double step, double time, double digit, String source, Optional<Recording> earlier) {
    if (stepsRepeat || times.getOrDefault(step, time) != time) {
      earlier.filter(frames -> !stepsRepeat).ifPresent(this::giveTimes);
      stepsRepeat = true;
      return false;
    }
    times.put(step, time);
    lastDigit = Math.max(lastDigit, digit);
    file = source;
    return true;
  }

  private void giveTimes(Recording frames) {
    frames.retime(step -> times.getOrDefault(step, Double.NaN));
  }

  /** Gives the frames their times, or else leaves them their steps and says what one step takes. */
  void settle(Recording frames, Evidence evidence, boolean stepIsGiven) {
    if (times.isEmpty() || stepsRepeat) {
      return;
    }
    SimpleRegression line = new SimpleRegression();
    times.forEach(line::addData);
    double span = times.lastEntry().getValue() - times.firstEntry().getValue();
    double off =
        times.entrySet().stream()
            .mapToDouble(each -> Math.abs(each.getValue() - line.predict(each.getKey())))
            .max()
            .orElseThrow();
    boolean exact = off < EXACT * span / times.size();
    if (times.size() == 1 || (exact ? !stepIsGiven : off > lastDigit)) {
      giveTimes(frames);
    } else {
      evidence.add(
          Fact.DT,
          exact || lastDigit < FINE * span
              ? Evidence.Claim.of(line.getSlope(), file)
              : Evidence.Claim.unknown(
                  file,
                  "the times are rounded to "
                      + Text.number(lastDigit)
                      + ", too coarsely to give the time step"));
    }
  }
}
