package org.visco.engines.lammps.atoms;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.StringTokenizer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.OpenIntToDoubleHashMap;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.text.Lines;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Value;

/** Reads the file of a {@code read_data} command, in one pass. */
public final class DataFile {

  private static final Map<String, Property> PROPERTIES =
      Map.of(
          "mol",
          Property.MOLECULE,
          "rho",
          Property.DENSITY,
          "volume",
          Property.VOLUME,
          "mass",
          Property.MASS,
          "radius",
          Property.DIAMETER,
          "diameter",
          Property.DIAMETER,
          "status",
          Property.STATUS,
          "contact",
          Property.CONTACT_RADIUS);

  private static final Pattern SECTION =
      Pattern.compile(
          "Atoms|Velocities|Masses|Bonds|Angles|Dihedrals|Impropers|Ellipsoids|Lines|Triangles|Bodies|[A-Z][A-Za-z"
              + " ]{0,30} (Coeffs|Labels)");

  /** Of a file with more atoms, only some are kept. */
  private static final int MOST_KEPT = 1_200_000;

  /** Atoms with higher IDs count as bonded if any of them is. */
  private static final int MOST_IDS = 100_000_000;

  private final AtomSystem matter;
  private final Command command;
  private final Path file;
  private final List<String> columns;
  private final List<Command> coefficients = new ArrayList<>();
  private final Map<String, Command> header = new HashMap<>();
  private final int first;
  private final int typeOffset;
  private final double[] shift;
  private final String[] lastWords;
  private final double[] lastNumbers;
  private final SplittableRandom random = new SplittableRandom(1);
  private Batch batch;
  private String section = "";
  private Place start;
  private int line;
  private long read;

  /** The speeds and the bonds of atoms, by their IDs in the file. */
  private final OpenIntToDoubleHashMap speeds = new OpenIntToDoubleHashMap(0.0);

  private final BitSet bonded = new BitSet();

  private DataFile(AtomSystem matter, Command command, Path file) {
    this.matter = matter;
    this.command = command;
    this.file = file;
    columns = matter.style().columns();
    lastWords = new String[columns.size()];
    lastNumbers = new double[columns.size()];
    first = matter.atoms().size();
    typeOffset =
        command.indexOf("offset", 2) < 0 ? 0 : command.whole(command.indexOf("offset", 2) + 1);
    int shifted = command.indexOf("shift", 2);
    shift = Bounds.each(axis -> shifted < 0 ? 0 : command.number(shifted + 1 + axis));
    start = new Place(file, 1);
    batch = new Batch(start, Optional.empty(), 1);
  }

  /**
   * Adds the file's atoms.
   *
   * @return the commands that its pair coefficients stand for
   */
  public static List<Command> read(AtomSystem matter, Command command, Path file) {
    DataFile data = new DataFile(matter, command, file);
    try (Lines lines = Lines.open(file)) {
      while (lines.next()) {
        String text = lines.text();
        String plain =
            (text.indexOf('#') < 0 ? text : text.substring(0, text.indexOf('#'))).strip();
        if (++data.line > 1 && !plain.isEmpty()) {
          data.take(plain);
        }
      }
    }
    matter.atoms().spend(20L * data.line);
    data.finish();
    return data.coefficients;
  }

  private void take(String text) {
    Place place = new Place(file, line);
    if (Character.isUpperCase(text.charAt(0)) && SECTION.matcher(text).matches()) {
      begin(text, place);
      return;
    }
    switch (section) {
      case "" ->
          header.put(
              text.replaceAll("(^|\\s+)[-+.\\d]\\S*", "").strip().replaceAll("\\s+", " "),
              Command.of(place, "read_data " + text));
      case "Atoms" -> atom(text);
      case "Velocities" -> {
        String[] words = words(text, 4);
        double speed = MathArrays.safeNorm(Bounds.each(axis -> number(words[axis + 1])));
        if (speed > 0) {
          speeds.put(id(words[0]), speed);
        }
      }
      case "Bonds" ->
          Stream.of(words(text, 4))
              .skip(2)
              .forEach(word -> bonded.set(Math.min(id(word), MOST_IDS)));
      case "Masses" -> matter.types().mass(Command.of(place, "mass " + typed(text, 1)));
      case "Atom Type Labels" ->
          matter.types().label(Command.of(place, "labelmap atom " + typed(text, 1)));
      case "Pair Coeffs" -> coefficient(place, words(text, 1)[0] + " " + text);
      case "PairIJ Coeffs" -> coefficient(place, text);
      default -> {}
    }
  }

  private void begin(String name, Place place) {
    if (section.isEmpty()) {
      endHeader();
    }
    section = name;
    if (name.equals("Atoms")) {
      start = place;
      double weight = Math.max(1, count("atoms") / MOST_KEPT);
      batch =
          new Batch(
              place,
              weight > 1
                  ? Optional.of(
                      Layout.unknown(place, "the file has too many atoms to find their spacing"))
                  : Optional.empty(),
              weight);
      // The header may lie, and a line takes ten bytes at least, or one when compressed.
      matter
          .atoms()
          .reserve((long) Math.min(count("atoms") / weight, (double) file.toFile().length()));
    }
  }

  private void endHeader() {
    String extra = command.option("extra/atom/types", 2).orElse("0");
    matter
        .types()
        .atLeast(
            (int) count("atom types") + typeOffset + Math.max(0, matter.types().number(extra)),
            command);
    boolean adds = command.indexOf("add", 2) > 0;
    Supplier<Parallelepiped> old = Space.settled(command, matter.space()::box);
    matter
        .space()
        .box(
            command,
            () -> {
              if (header.containsKey("avec")) {
                throw new Unknown("Visco does not read a general triclinic box");
              }
              IntFunction<double[]> side =
                  index ->
                      Bounds.each(
                          axis -> {
                            Command bounds =
                                header.get("xyz".charAt(axis) + "lo " + "xyz".charAt(axis) + "hi");
                            return shift[axis]
                                + (bounds == null ? index - 1.5 : bounds.number(index));
                          });
              Bounds own = new Bounds(side.apply(1), side.apply(2));
              Bounds all = adds ? own.joined(old.get().bounds()) : own;
              Command tilts = header.get("xy xz yz");
              return Parallelepiped.of(
                  all.low(), all.high(), Bounds.each(k -> tilts == null ? 0 : tilts.number(k + 1)));
            });
  }

  private double count(String of) {
    Command count = header.get(of);
    if (count == null && !of.equals("atoms")) {
      throw new BadInputException(
          file
              + " line "
              + line
              + ": the header does not give the number of "
              + of
              + ", so this is no data file");
    }
    return count == null ? 0 : Math.max(0, count.number(1));
  }

  private void atom(String text) {
    read++;
    if (batch.weight() > 1 && random.nextDouble() * batch.weight() > 1) {
      return;
    }
    String[] words = words(text, columns.size());
    if (words.length != columns.size() && words.length != columns.size() + 3) {
      throw error("has " + words.length + " values, where this atom_style has " + columns.size());
    }
    int type = matter.types().number(words[columns.indexOf("type")]);
    if (type < 1 || type + typeOffset > matter.types().count()) {
      throw error("has a type that the header does not allow");
    }
    int x = columns.indexOf("x");
    int atom =
        matter
            .atoms()
            .add(
                type + typeOffset,
                id(words[0]),
                Bounds.each(axis -> shift[axis] + number(words, x + axis)),
                batch);
    for (int k = 1; k < columns.size(); k++) {
      Property property = PROPERTIES.get(columns.get(k));
      if (property != null) {
        matter
            .atoms()
            .set(
                atom,
                property,
                Value.of(number(words, k) * (columns.get(k).equals("radius") ? 2 : 1), start));
      }
    }
    if (columns.contains("density")) {
      double diameter = number(words, columns.indexOf("diameter"));
      matter
          .atoms()
          .set(
              atom,
              Property.MASS,
              Value.of(
                  number(words, columns.indexOf("density"))
                      * (diameter > 0 ? Math.PI / 6 * Math.pow(diameter, 3) : 1),
                  start));
    }
  }

  private int id(String word) {
    return Math.max(0, matter.types().number(word));
  }

  private void finish() {
    if (section.isEmpty()) {
      endHeader();
    }
    if ((double) read != count("atoms")) {
      throw new BadInputException(
          start
              + ": the header promises "
              + Text.count(count("atoms"))
              + " atoms, and the file has "
              + Text.count((double) read));
    }
    Optional<Integer> group =
        command.option("group", 2).map(name -> matter.groups().created(name, command));
    new Creation(matter).wrap(first);
    Atoms atoms = matter.atoms();
    String added = command.option("add", 2).orElse("merge");
    int offset = added.equals("append") ? atoms.lastId(first) : id(added);
    for (int atom = first; atom < atoms.size(); atom++) {
      if (group.isPresent()) {
        atoms.setIn(atom, group.get(), Answer.YES);
      }
      int id = atoms.id(atom);
      if (speeds.containsKey(id)) {
        atoms.set(atom, Property.SPEED, Value.of(speeds.get(id), command.place()));
      }
      if (bonded.get(Math.min(id, MOST_IDS))) {
        atoms.set(atom, Property.BONDED, Value.of(1, command.place()));
      }
      atoms.setId(atom, offset < 0 ? 0 : offset + id);
    }
  }

  private void coefficient(Place place, String text) {
    if (command.indexOf("nocoeff", 2) < 0) {
      coefficients.add(Command.of(place, "pair_coeff " + typed(text, 2)));
    }
  }

  /** A line whose first words are types, with the offset added to them. */
  private String typed(String text, int types) {
    String[] words = words(text.replaceAll("[\"']", ""), types + 1);
    for (int k = 0; k < types; k++) {
      words[k] =
          words[k].matches("\\d{1,9}")
              ? String.valueOf(Integer.parseInt(words[k]) + typeOffset)
              : words[k];
    }
    return String.join(" ", words);
  }

  private String[] words(String text, int least) {
    StringTokenizer tokens = new StringTokenizer(text);
    String[] words = new String[tokens.countTokens()];
    if (words.length < least) {
      throw error("has " + words.length + " values, where " + least + " are needed");
    }
    Arrays.setAll(words, k -> tokens.nextToken());
    return words;
  }

  /** Most columns repeat the line above, and parsing is what takes the time. */
  private double number(String[] words, int column) {
    if (!words[column].equals(lastWords[column])) {
      lastNumbers[column] = number(words[column]);
      lastWords[column] = words[column];
    }
    return lastNumbers[column];
  }

  private double number(String word) {
    double number;
    try {
      number = Double.parseDouble(word);
    } catch (NumberFormatException e) {
      number = Double.NaN;
    }
    if (!Double.isFinite(number)) {
      throw error("has " + Text.quote(word) + " where a number is needed");
    }
    return number;
  }

  private BadInputException error(String predicate) {
    return new BadInputException(file + " line " + line + " " + predicate);
  }
}
