package org.visco.fit.data;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.visco.base.BadInputException;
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

  /**
   * @param digit the size of the time's last digit
   */
  public void add(double step, double time, double digit, String source) {
    Double before = times.put(step, time);
    if (before != null && before != time) {
      throw new BadInputException(
          source
              + " has step "
              + Text.count(step)
              + " at two times, "
              + Text.number(before)
              + " and "
              + Text.number(time)
              + ". Fit each run on its own");
    }
    lastDigit = Math.max(lastDigit, digit);
    file = source;
  }

  /** Gives the frames their times, or else leaves them their steps and says what one step takes. */
  void settle(Recording frames, Evidence evidence, boolean stepIsGiven) {
    if (times.isEmpty()) {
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
      frames.retime(step -> times.getOrDefault(step, Double.NaN));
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
