package org.visco.engines.lammps.atoms;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.Text;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Value;
import org.visco.physics.lattice.Lattice;

/** Follows a {@code create_atoms} on a lattice, at random or at a point. */
record Filling(AtomSystem matter, Command command, int type) {
  /** Of a region with more atoms than this, a sample is kept. */
  static final int MOST_SITES = 1_500_000;

  private static final int SAMPLE = 200_000;

  /** LAMMPS moves the sides of a periodic box by this share, so that a site on them counts once. */
  private static final double EDGE = 1e-6;

  /** The points that find the volume of a region. */
  private static final int PROBES = 20_000;

  /**
   * Park and Miller's minimal generator, which gives the same atoms on any number of processors.
   */
  private static final class Minimal {
    private static final long MODULUS = Integer.MAX_VALUE;
    private long state;

    Minimal(int seed) {
      state = seed;
      IntStream.range(0, 30).forEach(k -> next());
    }

    double next() {
      state = state * 16_807 % MODULUS;
      return state * (1.0 / MODULUS);
    }
  }

  void onLattice() {
    Sites sites = matter.space().sites();
    if (sites.basis().isEmpty()) {
      throw command.error("create_atoms needs a lattice");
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
                axis < matter.space().dim()
                    ? Math.max(1, Math.floor(cells.high()[axis]) + 2 - first[axis])
                    : 1);
    double all = counts[0] * counts[1] * counts[2];
    boolean sampled = all * types.length > MOST_SITES;
    int tried = sampled ? SAMPLE / types.length : (int) all;
    Batch batch = new Batch(command.place(), sites.layout(), all / tried);
    Atoms atoms = matter.atoms();
    int start = atoms.size();
    atoms.spend(4L * tried * types.length * region.shapes());
    SplittableRandom random = new SplittableRandom(1);
    for (int k = 0; k < tried; k++) {
      double[] cell =
          MathArrays.ebeAdd(
              first,
              sampled
                  ? Bounds.each(axis -> Math.floor(random.nextDouble() * counts[axis]))
                  : Creation.digits(k, counts));
      for (int site = 0; site < types.length; site++) {
        double[] point = sites.point().apply(MathArrays.ebeAdd(cell, sites.basis().get(site)));
        if (region.holds().test(point)) {
          atoms.add(types[site], 0, point, batch);
        }
      }
    }
    atoms.number(start);
    int ratio = command.indexOf("ratio", 3);
    int some = Math.max(ratio, command.indexOf("subset", 3));
    if (some > 0) {
      BitSet kept =
          atoms.some(
              i -> Answer.of(i >= start),
              made -> command.number(some + 1) * (some == ratio ? made : 1));
      Batch sparse =
          kept.cardinality() == atoms.size() - start
              ? batch
              : batch.lying(
                  Layout.unknown(command.place(), "only some of the lattice's sites are filled"));
      for (int i = start; i < atoms.size(); i++) {
        atoms.move(i, atoms.position(i), sparse);
        atoms.setType(i, kept.get(i) ? atoms.type(i) : 0);
        atoms.setId(i, 0);
      }
    }
  }

  /** A point outside the box makes no atom, unless it is remapped. */
  void single() {
    Atoms atoms = matter.atoms();
    double[] scale = matter.space().scale(command, 6);
    int atom =
        atoms.add(
            type,
            0,
            Bounds.each(axis -> scale[axis] * command.number(3 + axis)),
            new Batch(command.place(), Optional.empty(), 1));
    if (command.option("remap", 6).equals(Optional.of("yes"))) {
      new Creation(matter).wrap(atom);
    }
    atoms.number(atom);
    if (!clipped("NULL").holds().test(atoms.position(atom))) {
      atoms.setType(atom, 0);
    }
  }

  /**
   * Their spacing is that of all atoms in the region, and so is that of the random ones which were
   * there.
   */
  void atRandom() {
    Atoms atoms = matter.atoms();
    Regions.Region region = clipped(command.word(5));
    int wanted = command.whole(3);
    int kept = wanted > MOST_SITES ? SAMPLE : wanted;
    Layout random =
        new Layout(
            Value.unknown(command.place(), "the atoms are placed at random"),
            Optional.of(Lattice.RANDOM));
    Batch batch = new Batch(command.place(), Optional.of(random), (double) wanted / kept);
    Minimal generator = new Minimal(Math.max(1, command.whole(4)));
    Supplier<double[]> points =
        () -> {
          atoms.spend(10L * region.shapes());
          double[] point =
              Bounds.each(
                  axis ->
                      region.bounds().low()[axis]
                          + generator.next() * region.bounds().length(axis));
          point[2] = matter.space().dim() == 2 ? 0 : point[2];
          return point;
        };
    int overlap = command.indexOf("overlap", 6);
    Optional<Nearby> others =
        overlap < 0
            ? Optional.empty()
            : Optional.of(new Nearby(matter, command.number(overlap + 1), Math.max(0, kept)));
    others.ifPresent(nearby -> atoms.forEach(nearby::add));
    int tries =
        command.indexOf("maxtry", 6) < 0 ? 1000 : command.whole(command.indexOf("maxtry", 6) + 1);
    int start = atoms.size();
    for (int k = 0; k < kept; k++) {
      for (int tried = 0; tried < tries; tried++) {
        double[] point = points.get();
        if (region.holds().test(point) && others.filter(nearby -> nearby.hasAny(point)).isEmpty()) {
          int atom = atoms.add(type, 0, point, batch);
          others.ifPresent(nearby -> nearby.add(atom));
          break;
        }
      }
    }
    atoms.number(start);
    int dim = matter.space().dim();
    long hits = Stream.generate(points).limit(PROBES).filter(region.holds()).count();
    double volume = region.bounds().cell().volume(dim) * hits / PROBES;
    IntFunction<Answer> inside =
        i -> Answer.of(atoms.batch(i).isStandIn() || region.holds().test(atoms.position(i)));
    double h = Math.pow(volume / atoms.count(inside), 1.0 / dim);
    if (h > 0 && Double.isFinite(h)) {
      Layout even =
          new Layout(
              Value.of(hits == PROBES ? h : Text.round(h, 3), command.place()), random.packing());
      new Creation(matter)
          .change(
              i ->
                  inside
                      .apply(i)
                      .and(
                          Answer.of(
                              atoms
                                  .batch(i)
                                  .layout()
                                  .map(Layout::packing)
                                  .equals(Optional.of(random.packing())))),
              new double[3],
              each -> each.lying(even));
    }
  }

  /** The part of a region that lies in the box, and that a variable allows; for NULL, the box. */
  private Regions.Region clipped(String name) {
    Space space = matter.space();
    Regions.Region region =
        name.equals("NULL")
            ? new Regions.Region(point -> true, Bounds.ALL)
            : matter.regions().named(name);
    Parallelepiped box = space.box();
    double edge = command.is(2, "random") ? 0 : EDGE;
    // A site on a side is in or out by its last bit, so an upright box is not scaled.
    UnaryOperator<double[]> measured = box.isUpright() ? point -> point : box.shares();
    Bounds sides =
        box.isUpright() ? box.bounds() : new Bounds(new double[3], new double[] {1, 1, 1});
    double[] margin = Bounds.each(axis -> space.isPeriodic(axis) ? edge * sides.length(axis) : 0);
    Bounds inBox =
        new Bounds(
            Bounds.each(
                axis -> axis >= space.dim() ? -Bounds.FAR : sides.low()[axis] - margin[axis]),
            Bounds.each(
                axis ->
                    axis >= space.dim()
                        ? Bounds.FAR
                        : Math.nextDown(sides.high()[axis] - 2 * margin[axis])));
    Bounds bounds = region.bounds().within(box.bounds());
    return new Regions.Region(
        region.holds().and(point -> inBox.holds(measured.apply(point))).and(allowed()),
        bounds,
        bounds.cell(),
        region.shapes());
  }

  private Predicate<double[]> allowed() {
    Optional<String> test = command.option("var", 3);
    Map<String, Integer> axes = new HashMap<>();
    for (int at = command.indexOf("set", 3); at > 0; at = command.indexOf("set", at + 1)) {
      axes.put(
          "v_" + command.word(at + 2),
          Math.max(0, List.of("x", "y", "z").indexOf(command.word(at + 1))));
    }
    return test.isEmpty()
        ? point -> true
        : point -> {
          matter.atoms().spend(AtomFormulas.COST);
          return matter
                  .variables()
                  .at(
                      test.get(),
                      word ->
                          axes.containsKey(word)
                              ? OptionalDouble.of(point[axes.get(word)])
                              : OptionalDouble.empty())
              != 0;
        };
  }
}
