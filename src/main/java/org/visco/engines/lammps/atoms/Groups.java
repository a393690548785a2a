package org.visco.engines.lammps.atoms;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Value;

/** A deck's groups. Each is a bit, and {@code all} is the first. */
public final class Groups {
  private static final int MOST = Integer.SIZE;

  private final Map<String, Integer> bits = new LinkedHashMap<>(Map.of("all", 0));
  private final Atoms atoms;
  private final Regions regions;
  private final Types types;
  private final AtomFormulas formulas;

  Groups(Atoms atoms, Regions regions, Types types, AtomFormulas formulas) {
    this.formulas = formulas;
    this.atoms = atoms;
    this.regions = regions;
    this.types = types;
  }

  /** In the order of their definition. */
  public Set<String> names() {
    return Collections.unmodifiableSet(bits.keySet());
  }

  public int bit(String name) {
    Integer bit = bits.get(name);
    if (bit == null) {
      throw new Unknown("there is no group " + Text.quote(name));
    }
    return bit;
  }

  public IntFunction<Answer> selection(String name) {
    int bit = bit(name);
    return i -> atoms.isIn(i, bit);
  }

  /** Follows the {@code group} command, which adds to a group that exists. */
  public void define(Command command) {
    String style = command.word(2);
    if (style.equals("static")) {
      return;
    }
    int bit = created(command.word(1), command);
    if (style.equals("delete") || style.equals("clear")) {
      atoms.forEach(i -> atoms.setIn(i, bit, Answer.of(bit == 0)));
      bits.values().removeIf(each -> each == bit && bit > 0 && style.equals("delete"));
      return;
    }
    IntFunction<Answer> selection = selection(command, style);
    atoms.forEach(i -> atoms.setIn(i, bit, atoms.isIn(i, bit).or(selection.apply(i))));
    // What is subtracted also leaves the group if it was in it before.
    for (int at = 4; style.equals("subtract") && at < command.size(); at++) {
      IntFunction<Answer> other =
          bits.containsKey(command.word(at)) ? selection(command.word(at)) : i -> Answer.MAYBE;
      atoms.forEach(i -> atoms.setIn(i, bit, atoms.isIn(i, bit).and(other.apply(i).not())));
    }
  }

  /** The bit of a group, which is made if need be. */
  int created(String name, Command command) {
    return bits.computeIfAbsent(
        name,
        key ->
            IntStream.range(0, MOST)
                .filter(bit -> !bits.containsValue(bit))
                .findFirst()
                .orElseThrow(() -> command.error("LAMMPS allows " + MOST + " groups")));
  }

  /** The atoms whose {@code type}, {@code id} or {@code molecule} passes a test. */
  IntFunction<Answer> where(String what, IntPredicate test) {
    return i -> {
      if (what.equals("type")) {
        return Answer.of(test.test(atoms.type(i)));
      }
      double number =
          what.equals("id")
              ? (atoms.id(i) == 0 ? Double.NaN : atoms.id(i))
              : atoms.get(i, Property.MOLECULE).map(Value::number).orElse(Double.NaN);
      return Double.isNaN(number) ? Answer.MAYBE : Answer.of(test.test((int) number));
    };
  }

  private IntFunction<Answer> selection(Command command, String style) {
    try {
      return switch (style) {
        case "empty" -> i -> Answer.NO;
        case "region" -> regions.selection(command.word(3), atoms);
        case "type", "id", "molecule" -> where(style, numbers(command));
        case "union", "intersect" -> combined(command, style);
        case "subtract" -> selection(command.word(3));
        case "variable" -> formulas.selection(command.word(3), command.place());
        case "dynamic" -> {
          IntFunction<Answer> parent = selection(command.word(3));
          yield i -> parent.apply(i).and(Answer.MAYBE);
        }
        default -> i -> Answer.MAYBE;
      };
    } catch (Unknown e) {
      return i -> Answer.MAYBE;
    }
  }

  private IntFunction<Answer> combined(Command command, String style) {
    int first = bit(command.word(3));
    int[] others =
        IntStream.range(4, command.size()).map(k -> bit(command.word(k))).distinct().toArray();
    return i -> {
      Answer answer = atoms.isIn(i, first);
      for (int other : others) {
        Answer next = atoms.isIn(i, other);
        answer = style.equals("union") ? answer.or(next) : answer.and(next);
      }
      return answer;
    };
  }

  /**
   * A comparison such as {@code <= 3}, or a list of numbers and sequences such as {@code 1:7:2}.
   */
  private IntPredicate numbers(Command command) {
    if (command.word(3).matches("[<>=!]=|<>?|>")) {
      int a = number(command, command.word(4));
      return switch (command.word(3)) {
        case "<" -> n -> n < a;
        case "<=" -> n -> n <= a;
        case ">" -> n -> n > a;
        case ">=" -> n -> n >= a;
        case "==" -> n -> n == a;
        case "!=" -> n -> n != a;
        default -> {
          int b = number(command, command.word(5));
          yield n -> n >= a && n <= b;
        }
      };
    }
    List<int[]> sequences =
        IntStream.range(3, command.size())
            .mapToObj(
                k ->
                    Stream.of(command.word(k).split(":", -1))
                        .mapToInt(word -> number(command, word))
                        .toArray())
            .toList();
    atoms.spend((long) atoms.size() * (sequences.size() - 1) / 4);
    return n -> {
      for (int[] s : sequences) {
        if (n >= s[0]
            && n <= s[Math.min(1, s.length - 1)]
            && (s.length < 3 || (n - s[0]) % Math.max(1, s[2]) == 0)) {
          return true;
        }
      }
      return false;
    };
  }

  private int number(Command command, String word) {
    int number = types.number(word);
    if (number < 0) {
      throw command.error("group needs a whole number where it has " + Text.quote(word));
    }
    return number;
  }
}
