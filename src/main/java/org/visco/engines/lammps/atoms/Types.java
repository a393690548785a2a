package org.visco.engines.lammps.atoms;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Value;

/** The types of atoms, with their labels and masses. */
public final class Types {
  /** Each pair of types has coefficients, so their number must be bounded. */
  private static final int MOST = 200;

  private final Map<String, Integer> labels = new HashMap<>();
  private final Map<Integer, Value> masses = new HashMap<>();
  private int count;

  public int count() {
    return count;
  }

  /** What the {@code mass} command gave a type. */
  public Optional<Value> mass(int type) {
    return Optional.ofNullable(masses.get(type));
  }

  /** Follows the {@code mass} command. */
  public void mass(Command command) {
    range(command, 1).forEach(type -> masses.put(type, command.value(2)));
  }

  /** Follows the {@code labelmap} command. */
  public void label(Command command) {
    for (int at = 2; command.is(1, "atom") && at < command.size(); at += 2) {
      labels.put(command.word(at + 1), command.whole(at));
    }
  }

  /** The types that a word such as {@code 2}, {@code *} or {@code 2*4} stands for. */
  public IntStream range(Command command, int index) {
    String word = command.word(index);
    int star = word.indexOf('*');
    if (star < 0) {
      return IntStream.of(one(command, word));
    }
    return IntStream.rangeClosed(
        star == 0 ? 1 : one(command, word.substring(0, star)),
        word.endsWith("*") ? count : one(command, word.substring(star + 1)));
  }

  /** A type's number, by itself or by its label. */
  public int number(String word) {
    boolean digits =
        !word.isEmpty() && word.length() < 10 && word.chars().allMatch(c -> c >= '0' && c <= '9');
    return digits ? Integer.parseInt(word) : labels.getOrDefault(word, -1);
  }

  int one(Command command, String word) {
    int type = number(word);
    if (type < 1 || type > count) {
      throw command.error(Text.quote(word) + " is not a type of atom: there are " + count);
    }
    return type;
  }

  void atLeast(int types, Command command) {
    if (types < 1 || types > MOST) {
      throw command.error("Visco reads decks of 1 to " + MOST + " types of atoms");
    }
    count = Math.max(count, types);
  }
}
