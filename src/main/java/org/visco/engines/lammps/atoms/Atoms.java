package org.visco.engines.lammps.atoms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well512a;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.Text;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Value;

/** A deck's atoms, as flat arrays. A deleted atom has the type 0. */
public final class Atoms {
  /** The most that are kept. A command that makes more keeps a sample. */
  static final int MOST = 4_000_000;

  /** The visits to atoms that a deck may cost: some seconds. */
  private static final long MOST_VISITS = 200_000_000;

  private final Map<Property, AtomValues> columns = new EnumMap<>(Property.class);
  private final double[][] positions = new double[3][0];
  private Batch[] batches = new Batch[0];
  private int[] types = new int[0];

  /** As on one processor; 0 where that is not known. */
  private int[] ids = new int[0];

  /** One bit for each group that an atom is surely in, and for each that it may be in. */
  private int[] groups = new int[0];

  private int[] doubtfulGroups = new int[0];
  private int count;

  /** So many atoms end in the one with the highest ID. It spares a search for each single atom. */
  private int numbered;

  private long visits;
  private long version;

  /** Changes whenever an atom does. */
  public long version() {
    return version;
  }

  /** The number of atoms, if it is known. */
  public double count(IntFunction<Answer> selection) {
    double[] sum = {0};
    forEach(
        i ->
            sum[0] +=
                switch (selection.apply(i)) {
                  case NO -> 0;
                  case MAYBE -> Double.NaN;
                  case YES -> batches[i].weight();
                });
    return sum[0];
  }

  /** Visits each atom that there is now. */
  void forEach(IntConsumer action) {
    spend(count);
    for (int i = 0, end = count; i < end; i++) {
      if (types[i] != 0) {
        action.accept(i);
      }
    }
  }

  /** Counts work, and refuses a deck that takes too much. */
  public void spend(long more) {
    visits += more;
    if (visits > MOST_VISITS) {
      throw new Unknown("the deck works on its atoms too often to follow");
    }
  }

  public boolean isEmpty() {
    return Arrays.stream(types, 0, count).allMatch(type -> type == 0);
  }

  int size() {
    return count;
  }

  /** Makes room for so many more at once, which saves the memory that doubling wastes. */
  void reserve(long more) {
    if (count + more > MOST) {
      throw new Unknown("the deck has more than " + Text.count(MOST) + " atoms to keep track of");
    }
    if (count + more > types.length) {
      int capacity = (int) Math.max(count + more, Math.min(MOST, count + count / 4L + 16));
      Arrays.setAll(positions, axis -> Arrays.copyOf(positions[axis], capacity));
      batches = Arrays.copyOf(batches, capacity);
      types = Arrays.copyOf(types, capacity);
      ids = Arrays.copyOf(ids, capacity);
      groups = Arrays.copyOf(groups, capacity);
      doubtfulGroups = Arrays.copyOf(doubtfulGroups, capacity);
    }
  }

  /** Adds an atom to the group of all, and gives its index. */
  int add(int type, int id, double[] position, Batch batch) {
    reserve(1);
    int atom = count++;
    types[atom] = type;
    ids[atom] = id;
    groups[atom] = 1;
    move(atom, position, batch);
    return atom;
  }

  /** Adds a copy of an atom at another place. */
  void copy(int atom, int id, double[] position) {
    int copy = add(types[atom], id, position, batches[atom]);
    groups[copy] = groups[atom];
    doubtfulGroups[copy] = doubtfulGroups[atom];
    columns.forEach(
        (property, column) -> column.get(atom).ifPresent(value -> set(copy, property, value)));
  }

  void move(int atom, double[] position, Batch batch) {
    version++;
    batches[atom] = batch;
    for (int axis = 0; axis < 3; axis++) {
      positions[axis][atom] = position[axis];
    }
  }

  double[] position(int atom) {
    return new double[] {positions[0][atom], positions[1][atom], positions[2][atom]};
  }

  double position(int atom, int axis) {
    return positions[axis][atom];
  }

  Batch batch(int atom) {
    return batches[atom];
  }

  int id(int atom) {
    return ids[atom];
  }

  void setId(int atom, int id) {
    numbered = 0;
    ids[atom] = id;
  }

  /** The highest ID among the first so many atoms; −1 if any is not known. */
  int lastId(int among) {
    if (among > 0 && types[among - 1] != 0 && among == numbered) {
      return ids[among - 1] == 0 ? -1 : ids[among - 1];
    }
    spend(among);
    IntSummaryStatistics all =
        IntStream.range(0, among).filter(i -> types[i] != 0).map(i -> ids[i]).summaryStatistics();
    return all.getMin() == 0 ? -1 : Math.max(0, all.getMax());
  }

  /** Gives the atoms from an index on the next IDs, unless they are a sample. */
  void number(int from) {
    int last = lastId(from);
    for (int i = from; i < count && last >= 0 && batches[i].weight() == 1; i++) {
      ids[i] = ++last;
    }
    numbered = from < count ? count : 0;
  }

  /** Follows a command that gives the atoms other IDs. */
  public void forgetIds() {
    Arrays.fill(ids, 0);
  }

  /** The atoms that there are, in the order of their IDs, which is LAMMPS's until it runs. */
  int[] inOrder() {
    spend(4L * count);
    return IntStream.range(0, count)
        .filter(i -> types[i] != 0)
        .mapToLong(i -> (long) ids[i] << Integer.SIZE | i)
        .sorted()
        .mapToInt(both -> (int) both)
        .toArray();
  }

  /** So many of the chosen atoms, at random. Which LAMMPS takes depends on its processors. */
  BitSet some(IntFunction<Answer> selection, DoubleUnaryOperator howManyOf) {
    int[] chosen = IntStream.of(inOrder()).filter(i -> selection.apply(i) == Answer.YES).toArray();
    double all = IntStream.of(chosen).mapToDouble(i -> batches[i].weight()).sum();
    if (Double.isNaN(count(selection))) {
      throw new Unknown("some atoms are chosen at random from atoms that cannot be counted");
    }
    MathArrays.shuffle(chosen, new Well512a(1));
    BitSet some = new BitSet();
    IntStream.of(chosen)
        .limit(
            Math.max(0, Math.round(Math.floor(howManyOf.applyAsDouble(all)) * chosen.length / all)))
        .forEach(some::set);
    return some;
  }

  int type(int atom) {
    return types[atom];
  }

  void setType(int atom, int type) {
    version++;
    types[atom] = type;
  }

  Answer isIn(int atom, int group) {
    return isIn(groups[atom], doubtfulGroups[atom], group);
  }

  static Answer isIn(int sure, int doubtful, int group) {
    return (sure >>> group & 1) != 0
        ? Answer.YES
        : (doubtful >>> group & 1) != 0 ? Answer.MAYBE : Answer.NO;
  }

  void setIn(int atom, int group, Answer answer) {
    version++;
    groups[atom] = (groups[atom] & ~(1 << group)) | (answer == Answer.YES ? 1 << group : 0);
    doubtfulGroups[atom] =
        (doubtfulGroups[atom] & ~(1 << group)) | (answer == Answer.MAYBE ? 1 << group : 0);
  }

  int groups(int atom) {
    return groups[atom];
  }

  int doubtfulGroups(int atom) {
    return doubtfulGroups[atom];
  }

  /** Empty where nothing has set it. */
  Optional<Value> get(int atom, Property property) {
    AtomValues column = columns.get(property);
    return column == null ? Optional.empty() : column.get(atom);
  }

  void set(int atom, Property property, Value value) {
    version++;
    columns.computeIfAbsent(property, key -> new AtomValues()).set(atom, value, types.length);
  }
}
