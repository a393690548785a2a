package org.visco.fluid.validate;

import java.util.List;
import java.util.stream.Stream;

/** What a verdict has tried, and what it has not. */
public record Coverage(List<String> covered, List<String> left) {
  public static final Coverage NONE = new Coverage(List.of(), List.of());

  /** With one more thing, unless that is empty. */
  public Coverage with(boolean tried, String thing) {
    List<String> one = thing.isEmpty() ? List.of() : List.of(thing);
    return and(tried ? new Coverage(one, List.of()) : new Coverage(List.of(), one));
  }

  public Coverage and(Coverage more) {
    return new Coverage(
        Stream.concat(covered.stream(), more.covered.stream()).distinct().toList(),
        Stream.concat(left.stream(), more.left.stream()).distinct().toList());
  }

  public String line() {
    return "That covers "
        + (covered.isEmpty() ? "nothing" : String.join("; ", covered))
        + ". It leaves out "
        + String.join("; ", left)
        + ".";
  }
}
