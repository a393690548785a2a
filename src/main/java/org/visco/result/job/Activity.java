package org.visco.result.job;

import java.util.List;
import java.util.function.Supplier;

/**
 * A step of a job that may take long.
 *
 * @param name such as "measuring"
 * @param shortcuts the cheaper ways, first the one that gives up least; asked for only if it is
 *     long
 */
public record Activity(String name, Supplier<List<Shortcut>> shortcuts) {
  /** A step that has no cheaper way. */
  public Activity(String name) {
    this(name, List::of);
  }
}
