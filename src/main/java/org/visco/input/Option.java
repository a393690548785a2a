package org.visco.input;

import org.visco.base.units.Dimension;

/** Something that a user may set, declared once for the command line and for TOML files. */
public interface Option {
  /** The form of an option that is on or off. */
  String FLAG = "true|false";

  /** Its name in a file, and after two dashes on the command line. */
  String key();

  /**
   * What stands for its value in the help, such as {@code X}, {@code LO,HI} or {@code KEY=UNIT}. In
   * square brackets, it may be left out.
   */
  String form();

  String help();

  /** That of its numbers, which may be typed in any unit of it. */
  default Dimension dimension() {
    return Dimension.NONE;
  }

  default String flag() {
    return "--" + key();
  }

  /** Whether each of its values counts, and not only the last. */
  default boolean isRepeated() {
    return false;
  }

  /**
   * Whether it is given once for each of several names, which in a file are the keys of a table.
   */
  default boolean isKeyed() {
    return isRepeated() && form().startsWith("KEY=");
  }

  /** Whether a list may stand for it in a file. */
  default boolean takesList() {
    return false;
  }
}
