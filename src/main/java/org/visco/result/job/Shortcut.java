package org.visco.result.job;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.visco.base.Text;

/**
 * A cheaper way to do a job.
 *
 * @param how what to type, as the subject of a sentence
 * @param share its work over that of the job as it is
 * @param loss what it gives up, as a clause
 */
public record Shortcut(String how, double share, String loss) {
  /** A smaller saving is within the error of the forecast. */
  private static final double WORTHWHILE = 0.6;

  /** The first that leaves no more than a share of the work; or else the cheapest. */
  public static Optional<Shortcut> best(List<Shortcut> shortcuts, double enough) {
    List<Shortcut> worthwhile =
        shortcuts.stream().filter(each -> each.share <= WORTHWHILE).toList();
    return worthwhile.stream()
        .filter(each -> each.share <= enough)
        .findFirst()
        .or(() -> worthwhile.stream().min(Comparator.comparingDouble(Shortcut::share)));
  }

  public String sentence() {
    double saving = Text.round(1 / share, share > 0.1 ? 1 : 2);
    return how + " is about " + Text.count(saving) + " times less work, but " + loss;
  }
}
