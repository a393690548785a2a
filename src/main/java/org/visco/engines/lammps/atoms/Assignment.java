package org.visco.engines.lammps.atoms;

import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.Text;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Value;

/** The commands that give atoms their properties: {@code set} and {@code velocity}. */
public record Assignment(AtomSystem matter) {
  private static final Map<String, Property> KEYWORDS =
      Map.of(
          "mass",
          Property.MASS,
          "diameter",
          Property.DIAMETER,
          "volume",
          Property.VOLUME,
          "smd/contact/radius",
          Property.CONTACT_RADIUS,
          "sph/rho",
          Property.DENSITY,
          "meso/rho",
          Property.DENSITY,
          "meso_rho",
          Property.DENSITY,
          "rheo/rho",
          Property.DENSITY,
          "mol",
          Property.MOLECULE);

  /** What {@code atom_style smd} gives a new atom: 1 for its mass, volume and diameter. */
  private static final double UNSET = 1;

  /**
   * Follows {@code set}. Its keywords are words and their values are not, so unknown ones can be
   * passed.
   */
  public void set(Command command) {
    IntFunction<Answer> selection = selection(command);
    for (int at = 3; at < command.size(); at++) {
      int index = at + 1;
      Supplier<Value> given =
          () -> Value.from(command.place(), () -> matter.variables().number(command, index));
      for (Map.Entry<String, Property> keyword : KEYWORDS.entrySet()) {
        if (command.is(at, keyword.getKey())) {
          Value value = given.get();
          assign(command, selection, keyword.getValue(), i -> value);
        }
      }
      if (command.is(at, "smd/mass/density")) {
        Value density = given.get();
        assign(
            command,
            selection,
            Property.MASS,
            i -> density.times(own(i, Property.VOLUME, command)));
      } else if (command.is(at, "density") || command.is(at, "density/disc")) {
        int dim = command.is(at, "density") ? 3 : 2;
        Value density = given.get().times(dim == 3 ? Math.PI / 6 : Math.PI / 4);
        assign(
            command,
            selection,
            Property.MASS,
            i -> density.times(own(i, Property.DIAMETER, command).pow(dim)));
      } else if (command.is(at, "type")) {
        retype(command, selection, index);
      } else if (Stream.of("type/fraction", "type/ratio", "type/subset")
          .anyMatch(word -> command.is(index - 1, word))) {
        retype(command, i -> selection.apply(i).and(Answer.MAYBE), index);
      } else if (Stream.of("x", "y", "z").anyMatch(word -> command.is(index - 1, word))
          && !command.is(1, "atom")) {
        new Creation(matter).disturb(command, selection, "set moves the atoms");
      }
    }
  }

  /** Follows {@code velocity}, as far as it sets a speed that is known, and gives that speed. */
  public Value velocity(Command command) {
    Value speed =
        Value.from(
            command.place(),
            () ->
                switch (command.word(2)) {
                  case "set" -> speed(command, 3, matter.space().scale(command, 6));
                  case "ramp" ->
                      Math.max(Math.abs(command.number(4)), Math.abs(command.number(5)))
                          * matter.space()
                              .scale(command, 9)[
                              Math.max(0, List.of("vx", "vy", "vz").indexOf(command.word(3)))];
                  default -> Double.NaN;
                });
    boolean adds = Stream.of("NULL", "sum").anyMatch(word -> command.indexOf(word, 3) > 0);
    if (speed.number() > 0 || (speed.number() == 0 && !adds)) {
      assign(command, matter.groups().selection(command.word(1)), Property.SPEED, i -> speed);
    }
    return speed;
  }

  /** The size of the velocity in three words, each of which may be NULL or a variable. */
  public double speed(Command command, int from, double[] scale) {
    return MathArrays.safeNorm(
        Bounds.each(
            axis ->
                command.is(from + axis, "NULL")
                    ? 0
                    : scale[axis] * matter.variables().number(command, from + axis)));
  }

  private Value own(int atom, Property property, Command command) {
    return matter.atoms().get(atom, property).orElseGet(() -> Value.of(UNSET, command.place()));
  }

  private void assign(
      Command command, IntFunction<Answer> selection, Property property, IntFunction<Value> value) {
    Atoms atoms = matter.atoms();
    Value doubt = Value.unknown(command.place(), "Visco cannot tell which atoms this line sets");
    atoms.forEach(
        i -> {
          Answer chosen = selection.apply(i);
          if (chosen == Answer.YES || (chosen == Answer.MAYBE && property == Property.SPEED)) {
            atoms.set(i, property, value.apply(i));
          } else if (chosen == Answer.MAYBE
              && atoms
                  .get(i, property)
                  .filter(old -> old.number() == value.apply(i).number())
                  .isEmpty()) {
            atoms.set(i, property, doubt);
          }
        });
  }

  /** An atom that may or may not change its type is kept as both, with half the weight each. */
  private void retype(Command command, IntFunction<Answer> selection, int index) {
    Atoms atoms = matter.atoms();
    int type =
        matter
            .types()
            .one(
                command,
                command.word(index).startsWith("v_")
                    ? Text.exact(matter.variables().number(command, index))
                    : command.word(index));
    IdentityHashMap<Batch, Batch> halves = new IdentityHashMap<>();
    atoms.forEach(
        i -> {
          Answer chosen = selection.apply(i);
          if (chosen == Answer.MAYBE && atoms.type(i) != type) {
            atoms.move(
                i,
                atoms.position(i),
                halves.computeIfAbsent(
                    atoms.batch(i),
                    batch -> new Batch(batch.place(), batch.layout(), batch.weight() / 2)));
            atoms.copy(i, atoms.position(i));
          }
          if (chosen != Answer.NO) {
            atoms.setType(i, type);
          }
        });
  }

  private IntFunction<Answer> selection(Command command) {
    String style = command.word(1);
    return switch (style) {
      case "group" -> matter.groups().selection(command.word(2));
      case "region" -> matter.regions().selection(command.word(2), matter.atoms());
      case "type" -> {
        BitSet types = new BitSet();
        matter.types().range(command, 2).forEach(types::set);
        yield matter.groups().where(style, types::get);
      }
      case "atom", "mol" -> {
        if (!command.word(2).matches("\\d{1,9}|\\d{0,9}\\*\\d{0,9}")) {
          throw command.error(
              "set needs a number or a range where it has " + Text.quote(command.word(2)));
        }
        String[] ends = command.word(2).split("\\*", -1);
        int low = Integer.parseInt("0" + ends[0]);
        int high =
            command.word(2).endsWith("*")
                ? Integer.MAX_VALUE
                : Integer.parseInt(ends[ends.length - 1]);
        yield command.is(2, "*")
            ? i -> Answer.YES
            : matter
                .groups()
                .where(style.equals("atom") ? "id" : "molecule", n -> n >= low && n <= high);
      }
      default ->
          throw command.error(
              "set chooses by atom, type, mol, group or region, and not by " + Text.quote(style));
    };
  }
}
