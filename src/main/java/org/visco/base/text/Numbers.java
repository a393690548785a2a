package org.visco.base.text;

import java.nio.charset.StandardCharsets;
import java.util.stream.DoubleStream;
import org.visco.base.BadInputException;
import org.visco.base.Text;

/** Reads the numbers on a line straight from its bytes. */
public final class Numbers {

  /** Larger numbers would overflow when squared, and mean that the run blew up. */
  public static final double LARGEST = 1e100;

  private final Lines lines;
  private final byte[] bytes;
  private final Digits digits = new Digits();
  private int at;
  private int labelColumn = -1;

  public Numbers(Lines lines) {
    this.lines = lines;
    bytes = lines.bytes;
  }

  /**
   * Reads the current line, which must have exactly as many values as {@code wanted} has elements.
   * Values that are not wanted may be any word.
   */
  public void read(boolean[] wanted, double[] into) {
    at = lines.start;
    for (int column = 0; column < wanted.length; column++) {
      if (!skipBlanks()) {
        throw lines.error(
            "has "
                + column
                + " values where "
                + wanted.length
                + " are expected: "
                + Text.quote(lines.text()));
      }
      if (wanted[column]) {
        into[column] = column == labelColumn ? label() : number();
      } else {
        skipWord();
      }
    }
    if (skipBlanks()) {
      throw lines.error(
          "has more than the "
              + wanted.length
              + " values that are expected: "
              + Text.quote(lines.text()));
    }
  }

  /** This column may hold words, each of which is read as its {@link #code}. */
  public void allowWordsIn(int column) {
    labelColumn = column;
  }

  /** A number that stands for a word, whatever its case, and that no marker is likely to have. */
  public static double code(String word) {
    return Text.lower(word).hashCode() + 0.25;
  }

  /**
   * Reads a plain row of a table quickly. False if it is anything else, such as one with quotes,
   * gaps or words, which then needs a careful look.
   *
   * @param delimiter a blank stands for any run of blanks
   * @param mark the one decimal mark that a plain row has
   */
  public boolean readPlain(char delimiter, char mark, boolean[] wanted, double[] into) {
    int end = lines.end;
    int p = lines.start;
    for (int column = 0; column < wanted.length; column++) {
      while (p < end && (bytes[p] == ' ' || (delimiter == ' ' && bytes[p] == '\t'))) {
        p++;
      }
      if (p >= end || bytes[p] == '#') {
        return false;
      }
      if (wanted[column]) {
        into[column] = digits.read(bytes, p, end, mark, mark);
        p = digits.end;
        if (Double.isNaN(into[column])
            || (p < end && bytes[p] != delimiter && !isBlank(bytes[p]))) {
          return false;
        }
      }
      for (; p < end && bytes[p] != delimiter && !(delimiter == ' ' && bytes[p] == '\t'); p++) {
        if (bytes[p] == '"' || (wanted[column] && bytes[p] != ' ')) {
          return false;
        }
      }
      p++;
    }
    while (p < end && (bytes[p] == delimiter || isBlank(bytes[p]))) {
      p++;
    }
    return p >= end;
  }

  /** All the numbers of the current line, of which there must be at least so many. */
  public double[] all(int least) {
    at = lines.start;
    DoubleStream.Builder values = DoubleStream.builder();
    while (skipBlanks()) {
      values.add(number());
    }
    double[] all = values.build().toArray();
    if (all.length < least) {
      throw lines.error(
          "has "
              + all.length
              + " numbers where "
              + least
              + " are expected: "
              + Text.quote(lines.text()));
    }
    return all;
  }

  /** A count from a header. It is only ever counted up to, never allocated. */
  public long count(double value, String of) {
    if (value < 0 || value > 1e15 || value != Math.rint(value)) {
      throw lines.error(Text.number(value) + " is not a possible number of " + of);
    }
    return (long) value;
  }

  private boolean skipBlanks() {
    while (at < lines.end && isBlank(bytes[at])) {
      at++;
    }
    return at < lines.end;
  }

  private void skipWord() {
    while (at < lines.end && !isBlank(bytes[at])) {
      at++;
    }
  }

  private static boolean isBlank(byte value) {
    return value == ' ' || value == '\t';
  }

  /** A decimal comma counts as a point. */
  private double number() {
    int from = at;
    double value = digits.read(bytes, at, lines.end, '.', ',');
    at = digits.end;
    if (Double.isNaN(value) || (at < lines.end && !isBlank(bytes[at]))) {
      throw notANumber(from);
    }
    return value;
  }

  private double label() {
    int from = at;
    skipWord();
    double value = digits.read(bytes, from, at, '.', '.');
    return Double.isNaN(value) || digits.end < at
        ? code(new String(bytes, from, at - from, StandardCharsets.UTF_8))
        : value;
  }

  private BadInputException notANumber(int from) {
    skipWord();
    String word = new String(bytes, from, Math.min(at - from, 100), StandardCharsets.UTF_8);
    return lines.error(
        Text.quote(word)
            + (Text.lower(word).matches("[+-]?(nan|inf|[\\d.]+e\\+?\\d+).*")
                ? " is not a finite number: the run had blown up"
                : " is not a number"));
  }
}
