package org.visco.engines.lammps.atoms;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;

/** Follows {@code delete_atoms}. */
public record Deletion(AtomSystem matter) {
  /** The deleted atoms whose surroundings are looked at. */
  private static final int SAMPLES = 2000;

  /** Atoms have lost their spacing when this share of their sites is vacant. */
  private static final double THINNED = 0.02;

  /**
   * A site is a vacancy if the centre of the atoms within 1.5 spacings is so many from it at most.
   */
  private static final double AMID = 0.3;

  public void follow(Command command) {
    Atoms atoms = matter.atoms();
    IntFunction<Answer> selection = selection(command);
    BitSet gone = new BitSet();
    BitSet doubtful = new BitSet();
    try {
      if (command.is(1, "overlap")) {
        gone.or(overlapping(command));
      } else if (command.matches(1, "random|porosity")) {
        double amount = command.number(command.is(1, "random") ? 3 : command.size() - 2);
        gone.or(atoms.some(selection, all -> command.is(2, "count") ? amount : amount * all));
      } else {
        atoms.forEach(
            i -> {
              Answer chosen = selection.apply(i);
              gone.set(i, chosen == Answer.YES);
              doubtful.set(i, chosen == Answer.MAYBE);
            });
      }
    } catch (Unknown e) {
      atoms.forEach(i -> doubtful.set(i, selection.apply(i) != Answer.NO));
    }
    boolean wholeMolecules = command.option("mol", 3).equals(Optional.of("yes"));
    renumber(command, gone, doubtful.isEmpty() && !wholeMolecules);
    gone.stream().forEach(i -> atoms.setType(i, 0));
    Creation creation = new Creation(matter);
    creation.disturb(
        command,
        i -> Answer.of(doubtful.get(i) || wholeMolecules),
        "Visco cannot tell which atoms this line deletes");
    if (!command.is(1, "region")) {
      Set<Batch> thinned =
          gone.stream()
              .mapToObj(atoms::batch)
              .distinct()
              .filter(batch -> isThinned(command, batch, gone))
              .collect(Collectors.toSet());
      creation.change(
          i -> Answer.of(thinned.contains(atoms.batch(i))),
          new double[3],
          batch -> batch.lying(Layout.unknown(command.place(), "this line thins the atoms out")));
    }
  }

  /** The atoms that it may delete. */
  private IntFunction<Answer> selection(Command command) {
    return switch (command.word(1)) {
      case "group" -> matter.groups().selection(command.word(2));
      case "region" -> region(command.word(2));
      case "variable" -> matter.formulas().selection(command.word(2), command.place());
      case "overlap" -> matter.groups().selection(command.word(3));
      case "random" -> within(command.word(5), command.word(6));
      case "porosity" ->
          command.size() > 5 ? within(command.word(2), command.word(3)) : region(command.word(2));
      default -> i -> Answer.MAYBE;
    };
  }

  private IntFunction<Answer> region(String name) {
    return name.equals("NULL") ? i -> Answer.YES : matter.regions().selection(name, matter.atoms());
  }

  private IntFunction<Answer> within(String group, String region) {
    IntFunction<Answer> one = matter.groups().selection(group);
    IntFunction<Answer> other = region(region);
    return i -> one.apply(i).and(other.apply(i));
  }

  /**
   * Each atom of the first group goes, in turn, if one of the second that has not gone is too near.
   */
  private BitSet overlapping(Command command) {
    Atoms atoms = matter.atoms();
    IntFunction<Answer> first = matter.groups().selection(command.word(3));
    IntFunction<Answer> second = matter.groups().selection(command.word(4));
    new Creation(matter).wrap(0);
    Nearby nearby = new Nearby(matter, command.number(2), 0);
    atoms.forEach(
        i -> {
          Answer involved = first.apply(i).or(second.apply(i));
          if (involved == Answer.MAYBE
              || (involved == Answer.YES && atoms.batch(i).weight() != 1)) {
            throw new Unknown("not every atom's place is known");
          }
          if (second.apply(i) == Answer.YES) {
            nearby.add(i);
          }
        });
    BitSet gone = new BitSet();
    for (int i : atoms.inOrder()) {
      if (first.apply(i) == Answer.YES) {
        nearby.visit(
            atoms.position(i),
            (j, offset, image) -> {
              // Of two that meet through a side of the box and could both go, the first goes.
              boolean spared =
                  image
                      ? second.apply(i).and(first.apply(j)) == Answer.YES
                          && atoms.id(i) > atoms.id(j)
                      : gone.get(j);
              if (j != i && !spared) {
                gone.set(i);
              }
            });
      }
    }
    return gone;
  }

  /** LAMMPS moves its last atom into each gap, and then counts them afresh. */
  private void renumber(Command command, BitSet gone, boolean known) {
    Atoms atoms = matter.atoms();
    if (matter.style().isMolecular() || command.option("compress", 3).equals(Optional.of("no"))) {
      return;
    }
    if (!known || atoms.lastId(atoms.size()) < 0) {
      atoms.forgetIds();
      return;
    }
    int[] order = atoms.inOrder();
    for (int k = 0, left = order.length; k < left; ) {
      if (gone.get(order[k])) {
        order[k] = order[--left];
      } else {
        atoms.setId(order[k], k + 1);
        k++;
      }
    }
  }

  /**
   * Whether it has vacancies all through or one layer left at most, and has not just lost a part or
   * a second atom on a site.
   */
  private boolean isThinned(Command command, Batch batch, BitSet gone) {
    Atoms atoms = matter.atoms();
    int[] lost = gone.stream().filter(i -> atoms.batch(i).equals(batch)).toArray();
    int[] kept = IntStream.of(atoms.inOrder()).filter(i -> atoms.batch(i).equals(batch)).toArray();
    if (lost.length <= THINNED * kept.length || kept.length == 0) {
      return false;
    }
    if (command.matches(1, "random|porosity")) {
      return true;
    }
    double h =
        batch
            .layout()
            .orElseGet(
                () ->
                    Packings.of(
                        atoms,
                        IntStream.concat(IntStream.of(lost), IntStream.of(kept)).sorted().toArray(),
                        matter.space(),
                        batch.place()))
            .spacing()
            .number();
    if (Double.isNaN(h) || batch.weight() != 1) {
      return false;
    }
    Nearby nearby = new Nearby(matter, 1.5 * h, 0);
    IntStream.of(kept).forEach(nearby::add);
    return count(lost, nearby, around -> isVacant(around, h)) > THINNED * kept.length
        || count(kept, nearby, around -> around.size() <= Math.pow(3, matter.space().dim() - 1))
            > kept.length / 2.0;
  }

  /** About how many of some sites have surroundings that pass a test. */
  private double count(int[] sites, Nearby nearby, Predicate<List<double[]>> test) {
    int stride = 1 + sites.length / SAMPLES;
    return stride
        * (double)
            IntStream.iterate(0, k -> k < sites.length, k -> k + stride)
                .filter(
                    k -> {
                      List<double[]> around = new ArrayList<>();
                      nearby.visit(
                          matter.atoms().position(sites[k]),
                          (j, offset, image) -> around.add(offset.clone()));
                      return test.test(around);
                    })
                .count();
  }

  private static boolean isVacant(List<double[]> around, double h) {
    return around.size() > 1
        && around.stream().allMatch(offset -> MathArrays.safeNorm(offset) > Cohort.SAME_SITE * h)
        && MathArrays.safeNorm(around.stream().reduce(MathArrays::ebeAdd).orElseThrow())
            < AMID * h * around.size();
  }
}
