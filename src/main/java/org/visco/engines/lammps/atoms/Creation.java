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

/** The commands that make a box, and make, move or delete atoms. */
public record Creation(AtomSystem matter) {
  /** Of a region with more lattice sites than this, a sample is kept. */
  private static final int MOST_SITES = 1_500_000;

  private static final int SAMPLE = 200_000;

  /** LAMMPS moves the sides of a periodic box by this share, so that a site on them counts once. */
  private static final double EDGE = 1e-6;

  /** Atoms that are moved at random by more than this many spacings have left their lattice. */
  private static final double SCRAMBLED = 0.1;

  /** Follows {@code create_box}. */
  public void box(Command command) {
    matter.types().atLeast(command.whole(1), command);
    matter.space().box(command, () -> matter.regions().named(command.word(2)).box());
  }

  /** Follows {@code create_atoms}. */
  public void atoms(Command command) {
    if (command.option("mol", 3).isPresent()) {
      throw new Unknown("Visco does not read molecule files");
    }
    int type = matter.types().one(command, command.word(1));
    try {
      switch (command.word(2)) {
        case "box", "region" -> onLattice(command, type);
        case "random" -> atRandom(command, type);
        case "single" -> {
          double[] scale = matter.space().scale(command, 6);
          matter
              .atoms()
              .add(
                  type,
                  0,
                  Bounds.each(axis -> scale[axis] * command.number(3 + axis)),
                  new Batch(command.place(), Optional.empty(), 1));
        }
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

  /** Follows {@code delete_atoms}. */
  public void delete(Command command) {
    Atoms atoms = matter.atoms();
    if (command.is(1, "group") || command.is(1, "region")) {
      IntFunction<Answer> selection =
          command.is(1, "group")
              ? matter.groups().selection(command.word(2))
              : matter.regions().selection(command.word(2), atoms);
      atoms.forEach(
          i -> {
            if (selection.apply(i) == Answer.YES) {
              atoms.setType(i, 0);
            }
          });
    } else if (!command.is(1, "overlap")) {
      disturb(
          command, i -> Answer.YES, "some atoms are deleted by a rule that Visco does not follow");
    }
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
    if (command.indexOf("boundary", 2) > 0) {
      matter.space().boundary(command, command.indexOf("boundary", 2) + 1);
    }
    if (Stream.of("final", "delta", "scale", "volume")
        .anyMatch(word -> command.indexOf(word, 2) > 0)) {
      Supplier<Parallelepiped> changed = Space.settled(command, () -> changed(command));
      matter.space().box(command, changed);
    }
    if (command.indexOf("remap", 2) > 0) {
      disturb(
          command,
          matter.groups().selection(command.word(1)),
          "the atoms are stretched with their box");
    }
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
    if (copies * atoms.size() > MOST_SITES) {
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
    atoms.forEach(
        i -> {
          for (int k = 1; k < copies; k++) {
            atoms.copy(i, image(i, box, digits(k, times)));
          }
        });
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

  private double[] image(int atom, Supplier<Parallelepiped> box, double[] shares) {
    double[] position = matter.atoms().position(atom);
    return matter.atoms().batch(atom).isStandIn()
        ? position
        : new Parallelepiped(position, box.get().edges()).point(shares);
  }

  /** The k-th point of a grid. */
  private static double[] digits(double k, double[] counts) {
    return new double[] {
      k % counts[0], Math.floor(k / counts[0]) % counts[1], Math.floor(k / (counts[0] * counts[1]))
    };
  }

  private Parallelepiped changed(Command command) {
    Parallelepiped box = matter.space().box();
    double[] scale = matter.space().scale(command, 2);
    double[] low = box.corner().clone();
    double[] high = Bounds.each(axis -> low[axis] + box.edges()[axis][axis]);
    for (int at = 2; at < command.size(); at++) {
      int axis = List.of("x", "y", "z").indexOf(command.word(at));
      if (axis >= 0 && (command.is(at + 1, "final") || command.is(at + 1, "delta"))) {
        double kept = command.is(at + 1, "delta") ? 1 : 0;
        low[axis] = kept * low[axis] + scale[axis] * command.number(at + 2);
        high[axis] = kept * high[axis] + scale[axis] * command.number(at + 3);
      } else if (axis >= 0 || command.word(at).matches("volume|xy|xz|yz")) {
        throw new Unknown("Visco does not follow this change of the box");
      }
    }
    return Parallelepiped.of(
        low, high, new double[] {box.edges()[1][0], box.edges()[2][0], box.edges()[2][1]});
  }

  private void change(IntFunction<Answer> selection, double[] by, UnaryOperator<Batch> change) {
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

  private void onLattice(Command command, int type) {
    Sites sites = matter.space().sites();
    if (sites.basis().isEmpty()) {
      throw command.error("create_atoms needs a lattice");
    }
    if (command.indexOf("var", 3) > 0) {
      throw new Unknown("a variable chooses the sites");
    }
    int[] types = IntStream.range(0, sites.basis().size()).map(k -> type).toArray();
    for (int at = command.indexOf("basis", 3); at > 0; at = command.indexOf("basis", at + 1)) {
      types[Math.floorMod(command.whole(at + 1) - 1, types.length)] =
          matter.types().one(command, command.word(at + 2));
    }
    Regions.Region region = clipped(command.is(2, "region") ? command.word(3) : "NULL");
    Bounds cells =
        Bounds.around(
            region.bounds().cell().corners().stream().map(sites.cell().shares()).toList());
    double[] first =
        Bounds.each(axis -> axis < matter.space().dim() ? Math.floor(cells.low()[axis]) - 1 : 0);
    double[] counts =
        Bounds.each(
            axis ->
                axis < matter.space().dim() ? Math.floor(cells.high()[axis]) + 2 - first[axis] : 1);
    double all = counts[0] * counts[1] * counts[2];
    boolean sampled = all * types.length > MOST_SITES;
    int tried = sampled ? SAMPLE / types.length : (int) all;
    boolean some = command.indexOf("ratio", 3) > 0 || command.indexOf("subset", 3) > 0;
    Batch batch =
        some
            ? new Batch(
                command.place(),
                Optional.of(
                    Layout.unknown(command.place(), "only some of the lattice's sites are filled")),
                Double.NaN)
            : new Batch(command.place(), sites.layout(), all / tried);
    matter.atoms().spend(4L * tried * types.length * region.shapes());
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < tried; k++) {
      double[] cell =
          MathArrays.ebeAdd(
              first,
              sampled
                  ? Bounds.each(axis -> Math.floor(random.nextDouble() * counts[axis]))
                  : digits(k, counts));
      for (int site = 0; site < types.length; site++) {
        double[] point = sites.cell().point(MathArrays.ebeAdd(cell, sites.basis().get(site)));
        if (region.holds().test(point)) {
          matter.atoms().add(types[site], 0, point, batch);
        }
      }
    }
  }

  private void atRandom(Command command, int type) {
    Regions.Region region = clipped(command.word(5));
    int kept = Math.min(command.whole(3), SAMPLE);
    Batch batch =
        new Batch(
            command.place(),
            Optional.of(
                new Layout(
                    Value.unknown(command.place(), "the atoms are placed at random"),
                    Optional.of(Lattice.RANDOM))),
            command.number(3) / kept);
    SplittableRandom random = new SplittableRandom(command.whole(4));
    Parallelepiped cell = region.bounds().cell();
    for (int made = 0; made < kept; ) {
      matter.atoms().spend(10L * region.shapes());
      double[] point = cell.point(Bounds.each(axis -> random.nextDouble()));
      point[2] = matter.space().dim() == 2 ? 0 : point[2];
      if (region.holds().test(point)) {
        matter.atoms().add(type, 0, point, batch);
        made++;
      }
    }
  }

  /** The part of a region that lies in the box; for NULL, the box. */
  private Regions.Region clipped(String name) {
    Space space = matter.space();
    Regions.Region region =
        name.equals("NULL")
            ? new Regions.Region(point -> true, Bounds.ALL)
            : matter.regions().named(name);
    UnaryOperator<double[]> shares = space.box().shares();
    Bounds inBox =
        new Bounds(
            Bounds.each(
                axis -> axis >= space.dim() ? -Bounds.FAR : space.isPeriodic(axis) ? -EDGE : 0),
            Bounds.each(
                axis ->
                    axis >= space.dim()
                        ? Bounds.FAR
                        : space.isPeriodic(axis) ? 1 - 2 * EDGE : Math.nextDown(1.0)));
    Bounds bounds = region.bounds().within(space.box().bounds());
    return new Regions.Region(
        point -> inBox.holds(shares.apply(point)) && region.holds().test(point),
        bounds,
        bounds.cell(),
        region.shapes());
  }
}
