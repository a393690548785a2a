package org.visco.fit.read;

import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.fit.data.RunData;
import org.visco.fit.recording.Recording;

/** The frames that could not be read and were skipped, so that one does not cost the rest. */
public final class DamagedFrames {
  private @Nullable BadInputException first;
  private int count;

  public void add(BadInputException cause) {
    first = first == null ? cause : first;
    count++;
  }

  /** Warns of the damage; or refuses for it, if too little is left to fit. */
  public void report(RunData data) {
    if (first == null) {
      return;
    }
    if (data.recording().map(Recording::frameCount).orElse(0) < Recording.FEWEST_FRAMES
        && data.correlations().isEmpty()) {
      throw first;
    }
    data.notes()
        .warn(
            "damaged_frames",
            (count == 1
                    ? "a damaged frame was skipped: "
                    : Text.count(count) + " damaged frames were skipped. The first: ")
                + first.getMessage());
  }
}
