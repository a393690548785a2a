package org.visco.fluid.validate;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.visco.input.Parameter;
import org.visco.measure.experiment.Remedy;
import org.visco.physics.Fluid;
import org.visco.physics.Scheme;
import org.visco.physics.Schemes;
import org.visco.physics.ViscousTerm;

/** The other fluids that a user of one engine can run. */
public final class Alternatives {
  private Alternatives() {}

  /**
   * The same scheme with its other kind of viscosity, and then the engine's others, the most alike
   * first.
   */
  public static Stream<Remedy> of(Remedy same, Fluid fluid) {
    Scheme own = fluid.scheme();
    Stream<Remedy> terms =
        own.known()
            .filter(ViscousTerm.class::isInstance)
            .map(term -> ((ViscousTerm) term).kind())
            .distinct()
            .filter(kind -> !kind.equals(fluid.viscousTerms().get(0).kind()))
            .map(kind -> same.set(Parameter.VISCOSITY, kind));
    Stream<Scheme> siblings =
        Schemes.sources().stream()
            .map(Schemes.Source::schemes)
            .filter(schemes -> schemes.contains(own))
            .flatMap(List::stream)
            .filter(other -> !other.equals(own) && !other.has(Scheme.Trait.REDUCED_UNITS))
            .sorted(
                Comparator.comparingLong(
                    other ->
                        other.parts().stream()
                            .filter(part -> !own.parts().contains(part))
                            .count()));
    return Stream.concat(terms, siblings.map(other -> same.set(Parameter.SCHEME, other.name())));
  }
}
