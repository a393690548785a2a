package org.visco.engines.lammps.atoms;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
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

  /** 0 where it depends on how LAMMPS divides the work. */
  private int[] ids = new int[0];

  /** One bit for each group that an atom is surely in, and for each that it may be in. */
  private int[] groups = new int[0];

  private int[] doubtfulGroups = new int[0];
  private int count;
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
  void copy(int atom, double[] position) {
    int copy = add(types[atom], 0, position, batches[atom]);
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
