package org.visco.engines.lammps.atoms;

import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.MathArrays;
import org.visco.base.Text;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Unknown;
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
          Property.MOLECULE,
          "rheo/status",
          Property.STATUS);

  /** What {@code atom_style smd} gives a new atom: 1 for its mass, volume and diameter. */
  private static final double UNSET = 1;

  /**
   * Follows {@code set}. Its keywords are words and their values are not, so unknown ones can be
   * passed. Gives the highest speed that it sets.
   */
  public Value set(Command command) {
    IntFunction<Answer> selection = selection(command);
    for (int at = 3; at < command.size(); at++) {
      int index = at + 1;
      int word = at;
      Optional<String> keyword =
          KEYWORDS.keySet().stream().filter(each -> command.is(word, each)).findFirst();
      if (keyword.isPresent()) {
        assign(
            command,
            selection,
            Objects.requireNonNull(KEYWORDS.get(keyword.get())),
            matter.formulas().argument(command, index));
      } else if (command.matches(at, "smd/mass/density|density(/disc)?")) {
        IntFunction<Value> density = matter.formulas().argument(command, index);
        assign(
            command, selection, Property.MASS, i -> density.apply(i).times(size(i, command, word)));
      } else if (command.is(at, "type")) {
        retype(command, selection, index);
      } else if (command.matches(at, "type/(fraction|ratio|subset)")) {
        retype(command, some(command, selection, at), index);
      } else if (command.matches(at, "[xyz]") && !command.is(1, "atom")) {
        new Creation(matter).disturb(command, selection, "set moves the atoms");
      }
    }
    int[] components =
        Stream.of("vx", "vy", "vz").mapToInt(word -> command.indexOf(word, 3) + 1).toArray();
    return IntStream.of(components).sum() == 0
        ? Value.of(0, command.place())
        : speed(command, selection, components, new double[] {1, 1, 1});
  }

  /** The types of the atoms that a {@code set} may choose. */
  public Set<Integer> types(Command command) {
    IntFunction<Answer> selection = selection(command);
    Set<Integer> types = new HashSet<>();
    matter
        .atoms()
        .forEach(
            i -> {
              if (selection.apply(i) != Answer.NO) {
                types.add(matter.atoms().type(i));
              }
            });
    return types;
  }

  /** Follows {@code create_bonds}. */
  public void bonds(Command command) {
    List<IntFunction<Answer>> ends =
        command.is(1, "many")
            ? List.of(
                matter.groups().selection(command.word(2)),
                matter.groups().selection(command.word(3)))
            : List.of(
                matter
                    .groups()
                    .where("id", id -> id == command.whole(3) || id == command.whole(4)));
    matter
        .atoms()
        .forEach(
            i -> {
              if (ends.stream().anyMatch(end -> end.apply(i) != Answer.NO)) {
                matter.atoms().set(i, Property.BONDED, Value.of(1, command.place()));
              }
            });
  }

  /** Follows {@code velocity}, as far as it sets a speed that is known, and gives that speed. */
  public Value velocity(Command command) {
    IntFunction<Answer> selection = matter.groups().selection(command.word(1));
    try {
      if (command.is(2, "set")) {
        return speed(
            command,
            selection,
            IntStream.range(3, 6).map(k -> command.is(k, "NULL") ? 0 : k).toArray(),
            matter.space().scale(command, 6));
      }
      if (command.is(2, "ramp")) {
        Value speed =
            Value.of(
                Math.max(Math.abs(command.number(4)), Math.abs(command.number(5)))
                    * matter.space()
                        .scale(command, 9)[
                        Math.max(0, List.of("vx", "vy", "vz").indexOf(command.word(3)))],
                command.place());
        assign(command, selection, Property.SPEED, i -> speed);
        return speed;
      }
      return command.is(2, "zero") || command.number(3) == 0
          ? Value.of(0, command.place())
          : Value.unknown(command.place(), "it is given as a temperature");
    } catch (Unknown e) {
      return Value.unknown(command.place(), e.reason());
    }
  }

  /** How far the atoms of a group are from an axis through a point, at most. */
  public double radius(String group, double[] point, double[] axis) {
    Atoms atoms = matter.atoms();
    IntFunction<Answer> selection = matter.groups().selection(group);
    double[] most = {0};
    atoms.forEach(
        i -> {
          if (selection.apply(i) != Answer.NO) {
            if (atoms.batch(i).isStandIn()) {
              throw new Unknown("not every atom's place is known");
            }
            most[0] =
                Math.max(
                    most[0],
                    new Vector3D(atoms.position(i))
                            .subtract(new Vector3D(point))
                            .crossProduct(new Vector3D(axis))
                            .getNorm()
                        / MathArrays.safeNorm(axis));
          }
        });
    return most[0];
  }

  /**
   * Gives atoms the speed in some words, and returns the highest, or a doubt.
   *
   * @param components the index of each; 0 for one that is left as it is
   */
  private Value speed(
      Command command, IntFunction<Answer> selection, int[] components, double[] scale) {
    Value still = Value.of(0, command.place());
    List<IntFunction<Value>> given =
        IntStream.of(components)
            .<IntFunction<Value>>mapToObj(
                index -> index == 0 ? i -> still : matter.formulas().argument(command, index))
            .toList();
    boolean adds =
        command.indexOf("sum", 3) > 0
            || IntStream.of(components).limit(matter.space().dim()).anyMatch(index -> index == 0);
    Value[] top = {still};
    matter
        .atoms()
        .forEach(
            i -> {
              if (selection.apply(i) != Answer.NO) {
                List<Value> parts =
                    List.of(given.get(0).apply(i), given.get(1).apply(i), given.get(2).apply(i));
                Value speed =
                    Value.of(
                        MathArrays.safeNorm(
                            Bounds.each(axis -> scale[axis] * parts.get(axis).number())),
                        command.place());
                if (Double.isNaN(speed.number())) {
                  top[0] = parts.stream().filter(part -> !part.isKnown()).findFirst().orElse(still);
                } else if (speed.number() > 0 || !adds) {
                  matter.atoms().set(i, Property.SPEED, speed);
                  top[0] = speed.number() > top[0].number() ? speed : top[0];
                }
              }
            });
    return top[0];
  }

  /** What a keyword's density is multiplied by to give an atom's mass. */
  private Value size(int atom, Command command, int keyword) {
    if (command.is(keyword, "smd/mass/density")) {
      return own(atom, Property.VOLUME, command);
    }
    Value diameter = own(atom, Property.DIAMETER, command);
    return diameter.number() == 0
        ? diameter.pow(0)
        : command.is(keyword, "density")
            ? diameter.pow(3).times(Math.PI / 6)
            : diameter.pow(2).times(Math.PI / 4);
  }

  /** The atoms that a {@code type/fraction}, {@code type/ratio} or {@code type/subset} chooses. */
  private IntFunction<Answer> some(Command command, IntFunction<Answer> selection, int at) {
    try {
      BitSet some =
          matter
              .atoms()
              .some(
                  selection,
                  all -> command.number(at + 2) * (command.is(at, "type/subset") ? 1 : all));
      return i -> Answer.of(some.get(i));
    } catch (Unknown e) {
      return i -> selection.apply(i).and(Answer.MAYBE);
    }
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
    if (atoms.count(selection) == 0) { // LAMMPS looks at the type only as it gives it to an atom.
      return;
    }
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
            atoms.copy(i, 0, atoms.position(i));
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
