package org.visco.engines.deck;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.visco.input.Settings;
import org.visco.measure.experiment.PlainFluid;

/**
 * A deck to read, and what the user says beside it.
 *
 * @param variables the values of {@code --var}
 * @param overrides options, which replace what is found and settle what is not
 * @param ignored the values of {@code --ignore}: LINE of the deck itself, or FILE:LINE
 */
public record DeckRequest(
    Path file, Map<String, String> variables, Settings overrides, Set<String> ignored) {

  public DeckRequest {
    PlainFluid.require(overrides, "check");
  }

  public static DeckRequest of(Path file) {
    return new DeckRequest(file, Map.of(), Settings.reference(), Set.of());
  }

  /** Whether the user has asked to go on without what cannot be modelled on this line. */
  public boolean ignores(Place place) {
    return ignored.contains(word(place))
        || ignored.contains(place.file().getFileName() + ":" + place.line())
        || ignored.contains(place.file() + ":" + place.line());
  }

  /** Reports a line that is neither modelled nor known to be harmless. */
  public Finding unknown(Place place, String what) {
    return ignores(place)
        ? Finding.note(place, what + ". It is taken to be harmless, as --ignore asks")
        : Finding.trap(
            place,
            what + ". The numbers leave it out. If it is harmless, give --ignore " + word(place),
            List.of());
  }

  /** The sentence that offers to go on without a line. */
  public String offer(Place place) {
    return "To go on without it, give --ignore " + word(place);
  }

  private String word(Place place) {
    return (place.file().equals(file) ? "" : place.file().getFileName() + ":") + place.line();
  }
}
