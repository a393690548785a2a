package org.visco.engines.lammps.atoms;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.Text;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Value;
import org.visco.physics.lattice.Lattice;

/** The commands that make a box, and make or move atoms. */
public record Creation(AtomSystem matter) {

  /** Atoms that are moved at random by more than this many spacings have left their lattice. */
  private static final double SCRAMBLED = 0.1;

  /** Follows {@code create_box}. */
  public void box(Command command) {
    matter.types().atLeast(command.whole(1), command);
    matter
        .space()
        .box(command, () -> matter.space().widened(matter.regions().named(command.word(2)).box()));
  }

  /** Follows {@code create_atoms}. */
  public void atoms(Command command) {
    if (command.option("mol", 3).isPresent()) {
      throw new Unknown("Visco does not read molecule files");
    }
    int type = matter.types().one(command, command.word(1));
    try {
      switch (command.word(2)) {
        case "box", "region" -> new Filling(matter, command, type).onLattice();
        case "random" -> new Filling(matter, command, type).atRandom();
        case "single" -> new Filling(matter, command, type).single();
        default ->
            throw new Unknown("Visco does not know create_atoms " + Text.quote(command.word(2)));
      }
    } catch (Unknown e) {
      standIn(
          type,
          command.place(),
          Space.settled(
              command,
              () ->
                  matter
                      .space()
                      .sites()
                      .layout()
                      .filter(any -> command.is(2, "box") || command.is(2, "region"))
                      .orElseThrow(() -> e)));
    }
  }

  /** Makes one atom for each type up to this, in the place of atoms that cannot be read. */
  public void standIns(Command command, int types, Place place, String why) {
    int first = matter.types().count() + 1;
    matter.types().atLeast(types, command);
    Atoms atoms = matter.atoms();
    for (int type = first; type <= types; type++) {
      // A group that was made before this type was known may hold it, if it may hold another.
      int doubtful = atoms.size() == 0 ? 0 : atoms.doubtfulGroups(atoms.size() - 1);
      unread(type, place, why);
      BitSet.valueOf(new long[] {Integer.toUnsignedLong(doubtful)}).stream()
          .forEach(group -> atoms.setIn(atoms.size() - 1, group, Answer.MAYBE));
    }
  }

  /** Makes one atom of which nothing is known but its type. */
  public void unread(int type, Place place, String why) {
    int atom = standIn(type, place, () -> Layout.unknown(place, why));
    Stream.of(Property.values())
        .forEach(property -> matter.atoms().set(atom, property, Value.unknown(place, why)));
  }

  /** Follows {@code displace_atoms}. */
  public void displace(Command command) {
    IntFunction<Answer> selection = matter.groups().selection(command.word(1));
    try {
      if (!command.is(2, "move") && !command.is(2, "random")) {
        throw new Unknown("the atoms are displaced unevenly");
      }
      double[] scale = matter.space().scale(command, 6);
      double[] by = Bounds.each(axis -> scale[axis] * matter.variables().number(command, 3 + axis));
      if (command.is(2, "move")) {
        change(selection, by, batch -> batch);
        wrap(0);
      } else {
        double furthest = Arrays.stream(by).map(Math::abs).max().orElseThrow();
        change(
            selection,
            new double[3],
            batch ->
                new Batch(
                    batch.place(),
                    batch
                        .layout()
                        .map(
                            layout ->
                                furthest > SCRAMBLED * layout.spacing().number()
                                    ? new Layout(layout.spacing(), Optional.of(Lattice.RANDOM))
                                    : layout),
                    batch.weight()));
      }
    } catch (Unknown e) {
      disturb(command, selection, e.reason());
    }
  }

  /** Follows {@code change_box}. */
  public void changeBox(Command command) {
    Supplier<Parallelepiped> before = Space.settled(command, matter.space()::box);
    if (command.indexOf("boundary", 2) > 0) {
      matter.space().boundary(command, command.indexOf("boundary", 2) + 1);
    }
    if (Stream.of("final", "delta", "scale", "volume")
        .anyMatch(word -> command.indexOf(word, 2) > 0)) {
      Supplier<Parallelepiped> changed = Space.settled(command, () -> changed(command));
      matter.space().box(command, changed);
    }
    if (command.indexOf("remap", 2) > 0) {
      stretch(command, before);
    }
    wrap(0);
  }

  /** Follows {@code replicate}. Where that would make too many, each atom stands for its copies. */
  public void replicate(Command command) {
    Atoms atoms = matter.atoms();
    double[] times = Bounds.each(axis -> Math.max(1, command.whole(1 + axis)));
    double copies = times[0] * times[1] * times[2];
    Supplier<Parallelepiped> box = Space.settled(command, matter.space()::box);
    matter
        .space()
        .box(
            command,
            () ->
                new Parallelepiped(
                    box.get().corner(),
                    IntStream.range(0, 3)
                        .mapToObj(edge -> MathArrays.scale(times[edge], box.get().edges()[edge]))
                        .toArray(double[][]::new)));
    if (copies * atoms.size() > Filling.MOST_SITES) {
      atoms.forgetIds();
      SplittableRandom random = new SplittableRandom(1);
      Map<Batch, Batch> heavier = new HashMap<>();
      atoms.forEach(
          i ->
              atoms.move(
                  i,
                  image(i, box, Bounds.each(axis -> random.nextInt((int) times[axis]))),
                  heavier.computeIfAbsent(
                      atoms.batch(i),
                      batch ->
                          new Batch(
                              batch.place(),
                              batch
                                  .layout()
                                  .or(
                                      () ->
                                          Optional.of(
                                              Layout.unknown(
                                                  command.place(),
                                                  "there are too many copies of the atoms to find"
                                                      + " their spacing"))),
                              batch.weight() * copies))));
      return;
    }
    int last = atoms.lastId(atoms.size());
    atoms.forEach(
        i -> {
          for (int k = 1; k < copies; k++) {
            atoms.copy(i, last < 0 ? 0 : atoms.id(i) + k * last, image(i, box, digits(k, times)));
          }
        });
    wrap(0);
  }

  /** From here on, the spacing of some atoms is not known. */
  public void disturb(Command command, IntFunction<Answer> selection, String why) {
    change(
        selection,
        new double[3],
        batch ->
            new Batch(
                batch.place(), Optional.of(Layout.unknown(command.place(), why)), Double.NaN));
  }

  /** Brings the atoms from an index on back into a periodic box. */
  public void wrap(int from) {
    Atoms atoms = matter.atoms();
    double[] periods = matter.space().periods();
    atoms.spend(atoms.size() - from);
    for (int axis : IntStream.range(0, 3).filter(each -> periods[each] > 0).toArray()) {
      double[] sides = matter.space().sides(axis);
      for (int i = from; i < atoms.size(); i++) {
        if (atoms.position(i, axis) < sides[0] || atoms.position(i, axis) >= sides[1]) {
          double[] position = atoms.position(i);
          position[axis] -= periods[axis] * Math.floor((position[axis] - sides[0]) / periods[axis]);
          position[axis] = position[axis] >= sides[1] ? sides[0] : position[axis];
          atoms.move(i, position, atoms.batch(i));
        }
      }
    }
  }

  /** The atoms keep their shares of the box, and their positions must show how they then lie. */
  private void stretch(Command command, Supplier<Parallelepiped> before) {
    Atoms atoms = matter.atoms();
    IntFunction<Answer> selection = matter.groups().selection(command.word(1));
    try {
      UnaryOperator<double[]> shares = before.get().shares();
      Parallelepiped box = matter.space().box();
      if (!Arrays.deepEquals(box.edges(), before.get().edges())) {
        Layout unknown = Layout.unknown(command.place(), "the atoms are stretched with their box");
        change(
            selection,
            new double[3],
            batch ->
                batch.weight() == 1
                    ? new Batch(batch.place(), Optional.empty(), 1)
                    : batch.lying(unknown));
      }
      atoms.forEach(
          i -> {
            if (selection.apply(i) != Answer.NO) {
              atoms.move(i, box.point(shares.apply(atoms.position(i))), atoms.batch(i));
            }
          });
    } catch (Unknown e) {
      disturb(command, selection, e.reason());
    }
  }

  private double[] image(int atom, Supplier<Parallelepiped> box, double[] shares) {
    double[] position = matter.atoms().position(atom);
    return matter.atoms().batch(atom).isStandIn()
        ? position
        : new Parallelepiped(position, box.get().edges()).point(shares);
  }

  /** The k-th point of a grid. */
  static double[] digits(double k, double[] counts) {
    return new double[] {
      k % counts[0], Math.floor(k / counts[0]) % counts[1], Math.floor(k / (counts[0] * counts[1]))
    };
  }

  private Parallelepiped changed(Command command) {
    Parallelepiped box = matter.space().box();
    double[] scale = matter.space().scale(command, 2);
    double[] low = box.corner().clone();
    double[] high = box.high().clone();
    for (int at = 2; at < command.size(); at++) {
      int axis = List.of("x", "y", "z").indexOf(command.word(at));
      if (axis >= 0 && (command.is(at + 1, "final") || command.is(at + 1, "delta"))) {
        double kept = command.is(at + 1, "delta") ? 1 : 0;
        low[axis] = kept * low[axis] + scale[axis] * command.number(at + 2);
        high[axis] = kept * high[axis] + scale[axis] * command.number(at + 3);
      } else if (axis >= 0 && command.is(at + 1, "scale")) {
        double added = (command.number(at + 2) - 1) * (high[axis] - low[axis]) / 2;
        low[axis] -= added;
        high[axis] += added;
      } else if (axis >= 0 || command.word(at).matches("volume|xy|xz|yz")) {
        throw new Unknown("Visco does not follow this change of the box");
      }
    }
    return Parallelepiped.of(
        low, high, new double[] {box.edges()[1][0], box.edges()[2][0], box.edges()[2][1]});
  }

  void change(IntFunction<Answer> selection, double[] by, UnaryOperator<Batch> change) {
    Atoms atoms = matter.atoms();
    IdentityHashMap<Batch, Batch> changed = new IdentityHashMap<>();
    atoms.forEach(
        i -> {
          if (selection.apply(i) != Answer.NO) {
            atoms.move(
                i,
                MathArrays.ebeAdd(atoms.position(i), by),
                changed.computeIfAbsent(atoms.batch(i), change));
          }
        });
  }

  private int standIn(int type, Place place, Supplier<Layout> layout) {
    Layout known;
    try {
      known = layout.get();
    } catch (Unknown e) {
      known = Layout.unknown(place, e.reason());
    }
    return matter
        .atoms()
        .add(type, 0, new double[3], new Batch(place, Optional.of(known), Double.NaN));
  }
}
