package org.visco.engines.lammps.deck;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.atoms.Types;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;

/** Which pair styles act between which types. */
public final class Pairs {
  private record Between(int first, int second) {}

  /** A term, and which of several uses of its style in a hybrid it is. */
  private record Slot(String name, int use) {}

  private record Row(int type, String name) {}

  /** The styles that never make up the coefficients of two types from those of each. */
  private static final Pattern UNMIXED = Pattern.compile("sph/.*|smd/.*|.*dpd.*|rheo/solid");

  private final Map<Between, Map<Slot, Term>> terms = new HashMap<>();
  private final Map<Row, Term> lastOfRow = new HashMap<>();

  /** The lines that say {@code none}. */
  private final Map<Between, Place> nones = new HashMap<>();

  /** The lines that turn a style off, by its name; that of all styles is empty. */
  private final Map<String, Place> silenced = new HashMap<>();

  private Optional<Command> style = Optional.empty();

  /** The last line of a type with itself, by that type and where its style is in the hybrid. */
  private final Map<List<Integer>, Command> ownLines = new HashMap<>();

  /** The name of a style, without the suffix of an accelerated twin. */
  static String plain(String name) {
    return name.replaceFirst("/(omp|gpu|opt|intel|kk(/host|/device)?)$", "");
  }

  Optional<Command> style() {
    return style;
  }

  /** The terms between two types, in any order. */
  public List<Term> between(int one, int other) {
    Between both = new Between(Math.min(one, other), Math.max(one, other));
    return terms.containsKey(both)
        ? List.copyOf(terms.get(both).values())
        : one != other && mix(both.first, both.second)
            ? between(both.first, both.first)
            : List.of();
  }

  /** All terms, each as often as it has pairs of types. */
  Stream<Term> all() {
    return terms.values().stream().flatMap(slots -> slots.values().stream());
  }

  /** The line that says that there is no force between two types. */
  Optional<Place> none(int one, int other) {
    return Optional.ofNullable(nones.get(new Between(Math.min(one, other), Math.max(one, other))))
        .filter(any -> between(one, other).isEmpty());
  }

  /** The line that turns a style's forces off. */
  Optional<Place> silenced(String name) {
    return Optional.ofNullable(silenced.getOrDefault(name, silenced.get("")));
  }

  /**
   * Follows {@code pair_modify}. Its other keywords concern energies, tables and styles that mix.
   */
  void modify(Command command) {
    int at = command.indexOf("compute", 1);
    String name = command.is(1, "pair") ? plain(command.word(2)) : "";
    if (at > 0 && NeighbourLists.isNo(command, at + 1)) {
      silenced.put(name, command.place());
    } else if (at > 0) {
      silenced.remove(name);
    }
  }

  /** Why LAMMPS would not start with these coefficients. */
  Optional<String> fault(int types) {
    if (style.isEmpty()) {
      return Optional.empty();
    }
    for (int second = 1; second <= types; second++) {
      for (int first = second; first >= 1; first--) {
        if (!terms.containsKey(new Between(first, second)) && between(first, second).isEmpty()) {
          return Optional.of(
              "no pair_coeff gives the force between types " + first + " and " + second);
        }
      }
    }
    Command declared = style.get();
    Set<String> used = all().map(Term::name).collect(Collectors.toSet());
    return IntStream.range(2, isHybrid(declared) ? declared.size() : 0)
        .filter(at -> declared.matches(at, UNMIXED.pattern() + "|rheo|zero|soft|lj/cut"))
        .mapToObj(at -> plain(declared.word(at)))
        .filter(name -> !used.contains(name))
        .findFirst()
        .map(name -> "no pair_coeff uses the hybrid's " + name);
  }

  private boolean mix(int one, int other) {
    List<Term> first = between(one, one);
    List<Term> second = between(other, other);
    return first.size() == 1
        && second.size() == 1
        && first.get(0).styleAt() == second.get(0).styleAt()
        && !UNMIXED.matcher(first.get(0).name()).matches();
  }

  /** The last coefficients of a style whose first type is this one, whatever the second. */
  public Term lastWithFirstType(int type, Term own) {
    return lastOfRow.getOrDefault(new Row(type, own.name()), own);
  }

  /**
   * Follows {@code pair_style}. The coefficients last only if the same plain style is named again.
   */
  void style(Command command) {
    boolean same =
        style.isPresent() && name(style.get()).equals(name(command)) && !isHybrid(command);
    if (same) {
      terms
          .values()
          .forEach(
              slots ->
                  slots.replaceAll(
                      (slot, term) ->
                          new Term(term.name(), command, 2, term.coeff(), term.coeffAt(), true)));
    } else {
      terms.clear();
      lastOfRow.clear();
      nones.clear();
      silenced.clear();
    }
    style = Optional.of(command).filter(any -> !command.is(1, "none"));
  }

  /** Follows {@code pair_coeff}, and gives the number of pairs that it set. */
  int coefficients(Command command, Types types) {
    Command declared =
        style.orElseThrow(() -> command.error("pair_coeff comes before any pair_style"));
    boolean hybrid = isHybrid(declared);
    String name = hybrid ? plain(command.word(3)) : name(declared);
    int[] uses =
        IntStream.range(1, declared.size()).filter(k -> names(declared, k, name)).toArray();
    int use = uses.length > 1 && hybrid && !name.equals("none") ? command.whole(4) - 1 : 0;
    if (!name.equals("none") && (use < 0 || use >= uses.length)) {
      throw command.error("the pair_style of " + declared.place() + " has no " + Text.quote(name));
    }
    int[] firsts = types.range(command, 1).toArray();
    int[] seconds = types.range(command, 2).toArray();
    if (!name.equals("none") && firsts.length == 1 && command.word(1).equals(command.word(2))) {
      ownLines.put(List.of(firsts[0], uses[use] + 1), command);
    }
    boolean swapped = !(command.word(1) + command.word(2)).contains("*") && firsts[0] > seconds[0];
    int[] rows = swapped ? seconds : firsts;
    // By itself, rheo gives the first type its force with every other.
    int[] columns =
        name(declared).equals("rheo")
            ? IntStream.rangeClosed(1, types.count()).toArray()
            : swapped ? firsts : seconds;
    if (rows.length == 0 || columns.length == 0 || rows[0] > columns[columns.length - 1]) {
      throw command.error(
          "LAMMPS refuses a pair_coeff whose first types all come after its second ones");
    }
    Optional<Term> term =
        name.equals("none")
            ? Optional.empty()
            : Optional.of(
                new Term(
                    name,
                    declared,
                    uses[use] + 1,
                    command,
                    hybrid ? 3 + Math.min(2, uses.length) : 3,
                    false));
    term.ifPresent(this::vet);
    boolean replaces = term.isEmpty() || !name(declared).matches("hybrid/(overlay|scaled)");
    for (int first : rows) {
      term.ifPresent(each -> lastOfRow.put(new Row(first, name), each));
      for (int second : columns) {
        if (first <= second) {
          Between both = new Between(first, second);
          Map<Slot, Term> slots = terms.computeIfAbsent(both, key -> new LinkedHashMap<>());
          if (replaces) {
            slots.clear();
          }
          term.ifPresentOrElse(
              each -> slots.put(new Slot(name, use), each), () -> nones.put(both, command.place()));
        }
      }
    }
    return rows.length * columns.length;
  }

  /** Refuses the coefficients that LAMMPS does, even if a later line replaces them. */
  private void vet(Term term) {
    switch (term.name()) {
      case "sph/taitwater", "sph/taitwater/morris" -> term.requireSize(4, 4);
      case "sdpd/taitwater/isothermal" -> term.requireSize(3, 3);
      case "sph/rhosum" -> term.requireSize(1, 1);
      case "dpd", "dpd/fdt" -> term.requireSize(2, 3);
      case "rheo" -> term.requireSize(0, 0);
      case "smd/ulsph" -> {
        Command line = term.coeff();
        if (!line.matches(1, "\\d+") || !line.matches(2, "\\d+")) {
          throw line.error("smd/ulsph takes one pair of types at a time");
        }
        if (line.whole(1) != line.whole(2)
            && (term.find("*CROSS") != 0
                || Stream.of(1, 2)
                    .anyMatch(
                        at -> !lastOfRow.containsKey(new Row(line.whole(at), term.name()))))) {
          throw line.error("between two types, smd/ulsph needs *CROSS, after the line of each");
        }
      }
      default -> {}
    }
  }

  private static boolean names(Command declared, int index, String name) {
    try {
      return plain(declared.word(index)).equals(name);
    } catch (Unknown anArgument) {
      return false;
    }
  }

  private static String name(Command declared) {
    return plain(declared.word(1));
  }

  private static boolean isHybrid(Command declared) {
    return name(declared).startsWith("hybrid");
  }

  /** What a term's copy of its style was told of a type, even if {@code none} has followed. */
  public Optional<Term> ofType(int type, Term term) {
    return Optional.ofNullable(ownLines.get(List.of(type, term.styleAt())))
        .map(
            line ->
                new Term(term.name(), term.style(), term.styleAt(), line, term.coeffAt(), false));
  }
}
