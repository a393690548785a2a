package org.visco.engines.lammps.atoms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.visco.engines.deck.Place;
import org.visco.engines.lammps.script.Value;

/**
 * One property of all atoms, with the line that gave each value. It takes no memory until it is
 * set.
 */
final class AtomValues {
  /** A value is known by its number and this, and one line may give a million. */
  private record Source(Place place, String doubt) {}

  private final List<Source> sources = new ArrayList<>();
  private final Map<Source, Integer> numbered = new HashMap<>();
  private double[] numbers = new double[0];

  /** Each atom's source, counted from 1; 0 where nothing was set. */
  private int[] origins = new int[0];

  private int last;

  void set(int atom, Value value, int capacity) {
    if (atom >= numbers.length) {
      numbers = Arrays.copyOf(numbers, capacity);
      origins = Arrays.copyOf(origins, capacity);
    }
    if (last == 0 || !isFrom(sources.get(last - 1), value)) {
      last =
          numbered.computeIfAbsent(
              new Source(value.place(), value.doubt()),
              source -> {
                sources.add(source);
                return sources.size();
              });
    }
    numbers[atom] = value.number();
    origins[atom] = last;
  }

  Optional<Value> get(int atom) {
    if (atom >= origins.length || origins[atom] == 0) {
      return Optional.empty();
    }
    Source source = sources.get(origins[atom] - 1);
    return Optional.of(new Value(numbers[atom], source.place, source.doubt));
  }

  private static boolean isFrom(Source source, Value value) {
    return source.place.equals(value.place()) && source.doubt.equals(value.doubt());
  }
}
