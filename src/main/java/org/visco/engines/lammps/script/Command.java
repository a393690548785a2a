package org.visco.engines.lammps.script;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Place;

/** A command with its variables replaced. Its name is word 0. A word may be {@link Unknown}. */
public final class Command {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d+\\.?\\d*+|\\.\\d+)([eE][+-]?\\d+)?");

  private final Statement statement;
  private final List<String> words;

  Command(Statement statement, List<String> words) {
    this.statement = statement;
    this.words = words;
  }

  /** A command that a line of another file stands for. */
  public static Command of(Place place, String text) {
    return new Command(new Statement(place, text, List.of()), Words.split(text));
  }

  public static boolean isNumber(String word) {
    return word.length() < 100 && NUMBER.matcher(word).matches();
  }

  public Place place() {
    return statement.place();
  }

  Statement statement() {
    return statement;
  }

  public String name() {
    return words.get(0);
  }

  /** The number of its words, with the name. */
  public int size() {
    return words.size();
  }

  public String word(int index) {
    return Unknown.require(raw(index));
  }

  /** A word that may still hold an unknown. */
  String raw(int index) {
    if (index >= words.size()) {
      throw error(name() + " lacks an argument");
    }
    return words.get(index);
  }

  /** The same without its words from an index on. */
  public Command before(int index) {
    return new Command(statement, words.subList(0, index));
  }

  /** Whether it has this word at this index. */
  public boolean is(int index, String word) {
    return index < words.size() && words.get(index).equals(word);
  }

  /** Whether the word at this index is there, and matches a pattern. */
  public boolean matches(int index, String pattern) {
    return index < words.size() && words.get(index).matches(pattern);
  }

  /** The first index of a word from {@code from} on, or −1. */
  public int indexOf(String word, int from) {
    int found = words.subList(Math.min(from, words.size()), words.size()).indexOf(word);
    return found < 0 ? -1 : from + found;
  }

  /** The word after the last use of a keyword from {@code from} on. */
  public Optional<String> option(String keyword, int from) {
    int at = words.lastIndexOf(keyword);
    return at < from ? Optional.empty() : Optional.of(word(at + 1));
  }

  public double number(int index) {
    String word = word(index);
    if (!isNumber(word) || Double.isInfinite(Double.parseDouble(word))) {
      throw error(name() + " needs a number where it has " + Text.quote(word));
    }
    return Double.parseDouble(word);
  }

  public int whole(int index) {
    double number = number(index);
    if (number != Math.rint(number) || Math.abs(number) > Integer.MAX_VALUE) {
      throw error(name() + " needs a whole number where it has " + Text.quote(word(index)));
    }
    return (int) number;
  }

  /** The number at an index, or why it is not known. */
  public Value value(int index) {
    return Value.from(place(), () -> number(index));
  }

  public BadInputException error(String message) {
    return new BadInputException(place() + ": " + message);
  }

  /**
   * The edit that puts a number in the place of a word; none if the word cannot be found in the
   * file.
   */
  public List<Edit> replacing(int index, double number) {
    return written().stream()
        .skip(index)
        .limit(1)
        .map(
            word ->
                new Edit(
                    line(word.offset),
                    word.line.substring(0, word.from)
                        + Text.number(number, 5)
                        + word.line.substring(word.to)))
        .toList();
  }

  /** A word as it stands on a line of the file, so many lines after the command's first. */
  private record Written(int offset, String line, int from, int to) {}

  /** Its words before their variables were replaced; none if they are not one for one. */
  private List<Written> written() {
    List<Written> all = new ArrayList<>();
    for (int k = 0; k < statement.written().size(); k++) {
      String line = statement.written().get(k);
      try {
        for (int[] span : Words.spans(line)) {
          all.add(new Written(k, line, span[0], span[1]));
        }
      } catch (BadInputException goesOnOverTheLineEnd) {
        return List.of();
      }
    }
    return all.size() == words.size() ? all : List.of();
  }

  /** The edits that make it a comment. */
  public List<Edit> removing() {
    return IntStream.range(0, statement.written().size())
        .mapToObj(k -> new Edit(line(k), "# " + statement.written().get(k)))
        .toList();
  }

  private Place line(int offset) {
    return new Place(place().file(), place().line() + offset);
  }

  @Override
  public String toString() {
    return String.join(" ", words);
  }

  /**
   * The edit that repeats it on a new line, with these words in the place of others or after the
   * last.
   */
  public List<Edit> repeating(Map<Integer, String> changed) {
    List<String> kept =
        written().stream().map(word -> word.line.substring(word.from, word.to)).toList();
    try {
      String text =
          IntStream.range(0, Math.max(size(), Collections.max(changed.keySet()) + 1))
              .mapToObj(
                  k ->
                      changed.containsKey(k)
                          ? changed.get(k)
                          : kept.isEmpty() ? word(k) : kept.get(k))
              .collect(Collectors.joining(" "));
      return statement.written().isEmpty()
          ? List.of()
          : List.of(new Edit(line(statement.written().size() - 1), text, true));
    } catch (Unknown cannotBeWritten) {
      return List.of();
    }
  }
}
