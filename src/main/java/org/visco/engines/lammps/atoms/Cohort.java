package org.visco.engines.lammps.atoms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.script.Unknown;
import org.visco.engines.lammps.script.Value;

/** Atoms of one type that are in the same groups, so that every fix treats them alike. */
public final class Cohort {

  /** Atoms that are fewer spacings apart lie on one site. */
  static final double SAME_SITE = 0.1;

  /** The atoms that are tried for having another on their site. */
  private static final int SAMPLES = 20_000;

  /** Positions overrule the commands' lattices where their spacing is less by this share. */
  private static final double INTERLEAVED = 0.1;

  private record Key(int type, int groups, int doubtfulGroups, boolean solid, boolean bonded) {}

  /** The values of one property. */
  private static final class Spread {
    final DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
    Value largest;

    Spread(Value first) {
      largest = first;
    }

    void add(Value value) {
      numbers.accept(value.number());
      keep(value);
    }

    /** A doubt outweighs any number. */
    void keep(Value value) {
      if (largest.isKnown() && !(value.number() <= largest.number())) {
        largest = value;
      }
    }
  }

  private final Key key;
  private final Map<Property, Spread> spreads = new EnumMap<>(Property.class);
  private final Set<Batch> batches = new LinkedHashSet<>();
  private final List<DoubleSummaryStatistics> extent =
      Stream.generate(DoubleSummaryStatistics::new).limit(3).toList();
  private final BitSet members = new BitSet();
  private final Map<List<Cohort>, Layout> layouts = new HashMap<>();
  private final Map<List<Cohort>, Optional<Place>> doubles = new HashMap<>();
  private double count;

  private Cohort(Key key) {
    this.key = key;
  }

  public static List<Cohort> of(Atoms atoms) {
    Map<Key, Cohort> cohorts = new LinkedHashMap<>();
    atoms.spend(10L * atoms.size());
    atoms.forEach(
        i ->
            cohorts
                .computeIfAbsent(
                    new Key(
                        atoms.type(i),
                        atoms.groups(i),
                        atoms.doubtfulGroups(i),
                        isSet(atoms, i, Property.STATUS),
                        isSet(atoms, i, Property.BONDED)),
                    Cohort::new)
                .add(atoms, i));
    return cohorts.values().stream().sorted(Comparator.comparingInt(Cohort::type)).toList();
  }

  public int type() {
    return key.type;
  }

  /** Whether RHEO takes its atoms for a solid. */
  public boolean isSolid() {
    return key.solid;
  }

  /** The line that gave its atoms bonds. */
  public Optional<Place> bonds() {
    return largest(Property.BONDED).filter(any -> key.bonded).map(Value::place);
  }

  /** The number of some atoms; not a number where it is unknown. */
  public static double count(List<Cohort> cohorts) {
    return cohorts.stream().mapToDouble(Cohort::count).sum();
  }

  /** Not a number where it is unknown. */
  public double count() {
    return count;
  }

  public Answer isIn(int group) {
    return Atoms.isIn(key.groups, key.doubtfulGroups, group);
  }

  /** The line that made the first of its atoms. */
  public Place place() {
    return batches.iterator().next().place();
  }

  /** The largest value of a property; empty if nothing set it. */
  public Optional<Value> largest(Property property) {
    return Optional.ofNullable(spreads.get(property)).map(spread -> spread.largest);
  }

  /** How far some atoms extend along an axis. */
  public static double extent(List<Cohort> cohorts, int axis) {
    return furthest(cohorts, axis, 1) + furthest(cohorts, axis, -1);
  }

  public static double middle(List<Cohort> cohorts, int axis) {
    return (furthest(cohorts, axis, 1) - furthest(cohorts, axis, -1)) / 2;
  }

  /** The most that their coordinate times a sign is. */
  public static double furthest(List<Cohort> cohorts, int axis, double way) {
    return cohorts.stream()
        .map(cohort -> cohort.extent.get(axis))
        .mapToDouble(range -> way > 0 ? range.getMax() : -range.getMin())
        .max()
        .orElse(Double.NEGATIVE_INFINITY);
  }

  /**
   * The mean of a property, if all values are within a share of each other; empty if nothing set
   * it.
   */
  public static Optional<Value> mean(List<Cohort> cohorts, Property property, double tolerance) {
    List<Spread> spreads =
        cohorts.stream()
            .flatMap(cohort -> Stream.ofNullable(cohort.spreads.get(property)))
            .toList();
    if (spreads.isEmpty()) {
      return Optional.empty();
    }
    Spread all = new Spread(spreads.get(0).largest);
    for (Spread spread : spreads) {
      all.numbers.combine(spread.numbers);
      all.keep(spread.largest);
    }
    Place place = all.largest.place();
    double least = all.numbers.getMin();
    if (!all.largest.isKnown()) {
      return Optional.of(all.largest);
    }
    if (all.numbers.getCount()
        < cohorts.stream().mapToLong(cohort -> cohort.members.cardinality()).sum()) {
      return Optional.of(Value.unknown(place, "only some of the fluid's atoms are given one"));
    }
    return Optional.of(
        all.largest.number() - least > tolerance * Math.abs(least)
            ? Value.unknown(
                place,
                "it ranges from "
                    + Text.number(least)
                    + " to "
                    + Text.number(all.largest.number())
                    + " among the fluid's atoms")
            : Value.of(least == all.largest.number() ? least : all.numbers.getAverage(), place));
  }

  /** How some atoms lie: as the commands that made them say, or else as their positions show. */
  public static Layout layout(List<Cohort> cohorts, AtomSystem matter) {
    return cohorts.get(0).layouts.computeIfAbsent(cohorts, key -> findLayout(cohorts, matter));
  }

  /** The line that puts an atom on the site of one of these, which lie on a lattice. */
  public static Optional<Place> doubled(List<Cohort> cohorts, AtomSystem matter, double spacing) {
    return cohorts
        .get(0)
        .doubles
        .computeIfAbsent(
            cohorts,
            key -> {
              Atoms atoms = matter.atoms();
              int[] members = members(cohorts);
              Nearby nearby = new Nearby(matter, SAME_SITE * spacing, 0);
              atoms.forEach(
                  i -> {
                    if (atoms.batch(i).weight() == 1) {
                      nearby.add(i);
                    }
                  });
              List<Place> places = new ArrayList<>();
              for (int k = 0;
                  k < members.length && places.isEmpty();
                  k += 1 + members.length / SAMPLES) {
                int atom = members[k];
                nearby.visit(
                    atoms.position(atom),
                    (other, offset, image) -> {
                      if (other != atom && atoms.batch(atom).weight() == 1) {
                        places.add(atoms.batch(Math.max(atom, other)).place());
                      }
                    });
              }
              return places.stream().findFirst();
            });
  }

  /** Whether none of some atoms is within a reach of any of the others, as far as that is known. */
  public static boolean areApart(
      List<Cohort> some, List<Cohort> others, AtomSystem matter, double reach) {
    if (!(reach > 0)
        || Stream.concat(some.stream(), others.stream())
            .anyMatch(cohort -> cohort.count != cohort.members.cardinality())) {
      return false;
    }
    Nearby nearby = new Nearby(matter, reach, 0);
    some.forEach(cohort -> cohort.members.stream().forEach(nearby::add));
    return others.stream()
        .flatMapToInt(cohort -> cohort.members.stream())
        .noneMatch(atom -> nearby.hasAny(matter.atoms().position(atom)));
  }

  private static int[] members(List<Cohort> cohorts) {
    return cohorts.stream().flatMapToInt(cohort -> cohort.members.stream()).sorted().toArray();
  }

  private static boolean isSet(Atoms atoms, int atom, Property property) {
    return atoms.get(atom, property).filter(value -> value.number() % 2 == 1).isPresent();
  }

  private static Layout findLayout(List<Cohort> cohorts, AtomSystem matter) {
    List<Batch> batches = cohorts.stream().flatMap(cohort -> cohort.batches.stream()).toList();
    List<Layout> layouts =
        new ArrayList<>(batches.stream().flatMap(batch -> batch.layout().stream()).toList());
    Optional<Batch> listed = batches.stream().filter(batch -> batch.layout().isEmpty()).findFirst();
    if (listed.isPresent()) {
      layouts.add(
          Packings.of(matter.atoms(), members(cohorts), matter.space(), listed.get().place()));
    }
    Layout first = layouts.get(0);
    for (Layout other : layouts) {
      if (!other.spacing().isKnown()) {
        return other;
      }
      if (Math.abs(other.spacing().number() / first.spacing().number() - 1) > Packings.ALIKE) {
        return Layout.unknown(
            other.spacing().place(), "the fluid has another spacing at " + first.spacing().place());
      }
    }
    if (listed.isEmpty()
        && batches.stream().distinct().count() > 1
        && batches.stream().allMatch(batch -> batch.weight() == 1)) {
      Layout found =
          Packings.of(
              matter.atoms(),
              members(cohorts),
              matter.space(),
              batches.get(batches.size() - 1).place());
      if (found.spacing().number() < (1 - INTERLEAVED) * first.spacing().number()) {
        return found;
      }
    }
    return layouts.stream().allMatch(other -> other.packing().equals(first.packing()))
        ? first
        : new Layout(first.spacing(), Optional.empty());
  }

  private void add(Atoms atoms, int atom) {
    members.set(atom);
    batches.add(atoms.batch(atom));
    count += atoms.batch(atom).weight();
    for (int axis = 0; axis < 3; axis++) {
      extent.get(axis).accept(atoms.position(atom, axis));
    }
    for (Property property : Property.values()) {
      atoms
          .get(atom, property)
          .ifPresent(
              value -> spreads.computeIfAbsent(property, any -> new Spread(value)).add(value));
    }
  }

  /**
   * Where some atoms are.
   *
   * @throws Unknown if any were not read
   */
  static List<double[]> positions(List<Cohort> cohorts, Atoms atoms) {
    if (cohorts.stream().anyMatch(cohort -> cohort.count != cohort.members.cardinality())) {
      throw new Unknown("not every atom's place is known");
    }
    return cohorts.stream()
        .flatMapToInt(cohort -> cohort.members.stream())
        .mapToObj(atoms::position)
        .toList();
  }
}
