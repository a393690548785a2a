package org.visco.result;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.visco.base.Warning;

/**
 * What a job gives back. The terminal's text, the JSON, the page and the exit status all come from
 * it.
 */
public interface Result {
  /** How a job that gave a result ended. */
  enum Ending {
    DONE,
    /** The answer is no: a fluid fails, or nothing could be measured. */
    NO,
    /** Part of the input was not understood. */
    INCOMPLETE
  }

  /** For people, on standard output. */
  String text();

  /** For programs. Where it does not place the warnings itself, they go last. */
  Json json();

  /** What {@link Json#RESULT} holds. */
  default String savedJson() {
    return json().withWarnings(warnings()).text();
  }

  default Optional<Page> page() {
    return Optional.empty();
  }

  default List<Warning> warnings() {
    return List.of();
  }

  /** Lines for standard error that are no warnings. */
  default List<String> notes() {
    return List.of();
  }

  default Ending ending() {
    return Ending.DONE;
  }

  /** Tells people what was saved in a folder; empty if the text has said so. */
  default Optional<String> whereabouts(Path folder) {
    return Optional.of("report: " + folder.resolve(Page.NAME));
  }
}
