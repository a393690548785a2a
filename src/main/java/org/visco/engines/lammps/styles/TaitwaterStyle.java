package org.visco.engines.lammps.styles;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckWalls;
import org.visco.engines.lammps.atoms.Property;
import org.visco.engines.lammps.deck.FluidStyle;
import org.visco.engines.lammps.deck.Material;
import org.visco.engines.lammps.deck.Term;
import org.visco.engines.lammps.script.Command;
import org.visco.engines.lammps.script.Value;
import org.visco.input.Parameter;

/**
 * {@code sph/taitwater} and its Morris twin: the rest density, the speed of sound, the viscous
 * coefficient and the reach.
 *
 * @param coefficient q1 or mu
 */
public record TaitwaterStyle(String name, String scheme, Parameter coefficient)
    implements FluidStyle {
  /** The fixes that step the atoms of LAMMPS's SPH package, and those that can move its walls. */
  public static final List<String> INTEGRATORS = List.of("sph", "meso", "meso/move");

  public static final List<String> WALL_MOVERS = List.of("meso/move", "sph", "meso", "rigid/meso");

  private static final String SUMMATION = "sph/rhosum";

  @Override
  public List<String> integrators() {
    return INTEGRATORS;
  }

  @Override
  public List<String> wallMovers() {
    return WALL_MOVERS;
  }

  @Override
  public OptionalDouble viscous(Term between) {
    return OptionalDouble.of(between.coefficient(2).number());
  }

  @Override
  public List<String> companions() {
    return List.of(SUMMATION);
  }

  @Override
  public void read(Material material) {
    Term term = material.term();

    // These two belong to a type, and the line for a pair of types sets them for the first.
    Term state = material.pairs().lastWithFirstType(material.type(), term);

    if (IntStream.range(0, 2)
        .anyMatch(
            k -> Math.abs(state.coefficient(k).number() - term.coefficient(k).number()) > 0)) {
      material
          .fluid()
          .note(
              state.place(),
              "this line also replaces the rest density and the speed of sound of type "
                  + material.type()
                  + " itself");
    }
    double force = material.force();
    material.scheme(scheme);
    material.set(Parameter.RHO, state, 0, 1);
    material.set(Parameter.C0, state, 1, Math.sqrt(force));
    material.setViscous(coefficient, 2, coefficient == Parameter.MU ? force : Math.sqrt(force));
    material.geometry(term.reach());
    material.mass(material.typeMass());
    material
        .companion(SUMMATION)
        .filter(sum -> sum.setting(0).number() != 0)
        .ifPresent(sum -> summation(material, sum));
    if (!material.fluid().settings().text(Parameter.DENSITY).equals("summation")
        && material.fluid().isComplete()) {
      material.startingDensity(
          material
              .own(Property.DENSITY)
              .orElseGet(
                  () ->
                      Value.unknown(
                          term.place(),
                          "nothing sets sph/rho, so the atoms start with no density")));
    }
  }

  private static void summation(Material material, Term sum) {
    DeckFluid fluid = material.fluid();

    if (sum.setting(0).number() != 1) {
      fluid.lacks(
          Parameter.DENSITY,
          sum.style().place(),
          "sph/rhosum does not sum at every step, and Visco has only summation and continuity");
    } else if (!(Math.abs(sum.coefficient(0).number() / material.term().coefficient(3).number() - 1)
        < 1e-6)) {
      fluid.lacks(
          Parameter.DENSITY,
          sum.place(),
          "sph/rhosum has another reach than the forces, and Visco sums over theirs");
    } else {
      fluid.set(Parameter.DENSITY, "summation", sum.place());
    }
  }

  /** A line that also sets other pairs stays, and the walls get one of their own after it. */
  @Override
  public Optional<DeckWalls> walls(Material material, int type, Term between) {
    if (!between.name().equals(name)) {
      return Optional.empty();
    }
    Command line = between.coeff();
    int at = between.coeffAt() + 2;
    // The artificial viscosity has the mean speed of sound of the two types.
    ToDoubleFunction<Integer> sound =
        each -> material.pairs().lastWithFirstType(each, material.term()).coefficient(1).number();
    double gain =
        coefficient == Parameter.MU
            ? 1
            : (1 + sound.applyAsDouble(type) / sound.applyAsDouble(material.type())) / 2;
    double own = material.term().coefficient(2).number() / gain;
    boolean shared = (line.word(1) + line.word(2)).contains("*");
    // The coefficient that gives a factor of 1.
    double plain =
        own
            / (coefficient == Parameter.MU
                ? 1
                : heavier(
                    material.pairs().lastWithFirstType(type, between).coefficient(0).number()
                        / material
                            .pairs()
                            .lastWithFirstType(material.type(), between)
                            .coefficient(0)
                            .number()));
    DeckWalls.Mender mender =
        (thicker, factor) ->
            shared
                ? line.repeating(
                    Map.of(
                        1,
                        String.valueOf(Math.min(type, material.type())),
                        2,
                        String.valueOf(Math.max(type, material.type())),
                        at,
                        Text.number(plain * thicker * factor, 5)))
                : line.replacing(at, plain * thicker * factor);
    return Optional.of(
        DeckWalls.of(
            between.place(),
            "frozen",
            line.number(at) / plain,
            type == material.type() ? DeckWalls.Mender.NONE : mender));
  }

  /** What an artificial viscosity gains at a wall that is so many times as dense as the fluid. */
  static double heavier(double density) {
    return 2 * density / (1 + density);
  }
}
