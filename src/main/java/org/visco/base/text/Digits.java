package org.visco.base.text;

import java.util.stream.IntStream;

/** Reads a number straight from bytes. Going through strings would take five times as long. */
final class Digits {
  private static final double[] POWERS =
      IntStream.rangeClosed(0, 300).mapToDouble(n -> Double.parseDouble("1e" + n)).toArray();
  private static final long FULL = 100_000_000_000_000_000L;

  /** Where the last number ended. */
  int end;

  /**
   * Correct to a unit or two in the last place; NaN if there is none, or it is too large.
   *
   * @param mark the decimal mark
   * @param other another that counts as well, or the same
   */
  double read(byte[] bytes, int from, int limit, char mark, char other) {
    boolean negative = bytes[from] == '-';
    int p = negative || bytes[from] == '+' ? from + 1 : from;
    long digits = 0;
    int seen = 0;
    int exponent = 0;
    boolean fraction = false;
    for (; p < limit; p++) {
      int digit = bytes[p] - '0';
      if (digit >= 0 && digit <= 9) {
        seen++;
        if (digits < FULL) {
          digits = 10 * digits + digit;
          exponent -= fraction ? 1 : 0;
        } else {
          exponent += fraction ? 0 : 1;
        }
      } else if ((bytes[p] == mark || bytes[p] == other) && !fraction) {
        fraction = true;
      } else {
        break;
      }
    }
    if (p < limit && (bytes[p] | 0x20) == 'e') {
      boolean small = ++p < limit && bytes[p] == '-';
      p += small || (p < limit && bytes[p] == '+') ? 1 : 0;
      int first = p;
      int power = 0;
      for (; p < limit && bytes[p] >= '0' && bytes[p] <= '9'; p++) {
        power = Math.min(9999, 10 * power + bytes[p] - '0');
      }
      seen = p == first ? 0 : seen;
      exponent += small ? -power : power;
    }
    end = p;
    double size =
        exponent >= 0
            ? (double) digits * POWERS[Math.min(exponent, 300)]
            : exponent < -300 ? 0 : (double) digits / POWERS[-exponent];
    return seen == 0 || size > Numbers.LARGEST ? Double.NaN : negative ? -size : size;
  }
}
