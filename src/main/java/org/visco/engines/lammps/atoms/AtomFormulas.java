package org.visco.engines.lammps.atoms;

import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Value;
import org.visco.engines.lammps.script.Variables;

/** Evaluates variables that have a value for each atom, with the atoms where they start. */
record AtomFormulas(Atoms atoms, Types types, Variables variables) {
  /** What one evaluation costs, in visits to atoms. */
  static final int COST = 100;

  /** About two seconds' work. */
  static final int MOST = 200_000;

  /** For each atom, an argument that is a number or a variable. */
  IntFunction<Value> argument(Command command, int index) {
    if (command.matches(index, "v_\\w+") && variables.isPerAtom(command.word(index).substring(2))) {
      return of(command.word(index).substring(2), command.place());
    }
    Value shared = Value.from(command.place(), () -> variables.number(command, index));
    return atom -> shared;
  }

  /** The atoms at which a variable is not zero. */
  IntFunction<Answer> selection(String name, Place place) {
    IntFunction<Value> values = of(name, place);
    return atom -> {
      Value value = values.apply(atom);
      return value.isKnown() ? Answer.of(value.number() != 0) : Answer.MAYBE;
    };
  }

  private IntFunction<Value> of(String name, Place place) {
    if (atoms.size() > MOST) {
      Value tooMany =
          Value.unknown(place, "there are too many atoms to evaluate " + name + " for each");
      return atom -> tooMany;
    }
    atoms.spend((long) COST * atoms.size());
    return atom -> Value.from(place, () -> variables.at(name, word -> word(atom, word)));
  }

  private OptionalDouble word(int atom, String word) {
    double value =
        switch (word) {
          case "x", "y", "z" ->
              atoms.batch(atom).isStandIn()
                  ? Double.NaN
                  : atoms.position(atom, word.charAt(0) - 'x');
          case "type" -> atoms.type(atom);
          case "id" -> atoms.id(atom) == 0 ? Double.NaN : atoms.id(atom);
          case "mass" ->
              atoms
                  .get(atom, Property.MASS)
                  .or(() -> types.mass(atoms.type(atom)))
                  .map(Value::number)
                  .orElse(Double.NaN);
          default -> Double.NaN;
        };
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
