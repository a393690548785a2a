package org.visco.engines.lammps.deck;

import java.util.stream.IntStream;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Value;

/**
 * One pair style's part in the force between two types. Arguments count from 0, after the style's
 * name, whether it stands alone or in a hybrid.
 *
 * @param name without a suffix such as {@code /omp}
 * @param styleAt the index of the first argument in {@code style}
 * @param coeffAt the index of the first coefficient in {@code coeff}
 * @param restyled whether {@code pair_style} came again after the coefficients
 */
public record Term(
    String name, Command style, int styleAt, Command coeff, int coeffAt, boolean restyled) {

  public Place place() {
    return coeff.place();
  }

  /** The number of its coefficients. */
  public int size() {
    return coeff.size() - coeffAt;
  }

  public Value coefficient(int index) {
    return coeff.value(coeffAt + index);
  }

  /** The index of a keyword among the coefficients; negative if it is not there. */
  public int find(String keyword) {
    return coeff.indexOf(keyword, coeffAt) - coeffAt;
  }

  /**
   * How far it reaches; not known for a style whose atoms say that, or that Visco does not read.
   */
  public Value reach() {
    return switch (name) {
      case "sph/taitwater", "sph/taitwater/morris" -> coefficient(3);
      case "sdpd/taitwater/isothermal" -> coefficient(2);
      case "sph/rhosum" -> coefficient(0);
      case "dpd", "dpd/fdt" -> size() > 2 && !restyled ? coefficient(2) : setting(1);
      case "rheo" -> setting(0);
      default -> Value.unknown(place(), "Visco does not know the reach of " + name);
    };
  }

  /** An argument of {@code pair_style}. */
  public Value setting(int index) {
    return style.value(styleAt + index);
  }

  /** Whether an argument of {@code pair_style} is this word. */
  public boolean hasSetting(int index, String word) {
    return style.is(styleAt + index, word);
  }

  /** Refuses any other number of coefficients than LAMMPS takes. */
  void requireSize(int least, int most) {
    if (size() < least || size() > most) {
      throw coeff.error(
          name
              + " takes "
              + least
              + (most > least ? " to " + most : "")
              + " coefficients, and this line has "
              + size());
    }
  }

  /** Whether another has the same style and coefficients. */
  boolean isLike(Term other) {
    return name.equals(other.name)
        && size() == other.size()
        && IntStream.range(0, size())
            .allMatch(k -> coeff.word(coeffAt + k).equals(other.coeff.word(other.coeffAt + k)));
  }
}
