package org.visco.engines.sdpd;

import java.util.List;
import java.util.Optional;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.engines.deck.DeckWalls;
import org.visco.engines.lammps.atoms.Property;
import org.visco.engines.lammps.deck.FluidStyle;
import org.visco.engines.lammps.deck.Material;
import org.visco.engines.lammps.deck.Term;
import org.visco.engines.lammps.script.Value;
import org.visco.engines.lammps.styles.TaitwaterStyle;
import org.visco.input.Parameter;
import org.visco.physics.noise.SdpdNoise;

/**
 * {@code sdpd/taitwater/isothermal}: the temperature and the viscosity in the style, and the rest
 * density, the speed of sound and the reach in the coefficients.
 */
final class SdpdStyle implements FluidStyle {
  /** LAMMPS refuses a temperature of zero, so a deck without noise has one under this, in K. */
  private static final double NO_NOISE = 1e-20;

  @Override
  public String name() {
    return "sdpd/taitwater/isothermal";
  }

  @Override
  public List<String> integrators() {
    return TaitwaterStyle.INTEGRATORS;
  }

  @Override
  public List<String> wallMovers() {
    return TaitwaterStyle.WALL_MOVERS;
  }

  @Override
  public void read(Material material) {
    Term term = material.term();

    // These two belong to a type, and the line for a pair of types sets them for the first.
    Term state = material.pairs().lastWithFirstType(material.type(), term);

    double force = material.force();
    material.scheme(Sdpd.SCHEME.name());
    material.set(Parameter.RHO, state, 0, 1);
    material.set(Parameter.C0, state, 1, Math.sqrt(force));
    material.set(Parameter.MU, term.style(), term.styleAt() + 1, force);
    material.geometry(term.reach());
    material.mass(material.typeMass());
    temperature(material, term.setting(0), force);
    if (term.setting(0).number() >= NO_NOISE) {
      material.requireNewton(true, "the two atoms of a pair draw different noises");
    }
    if (material.fluid().isComplete()) {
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

  /** The temperature that gives a particle, with its mass in SI, the deck's thermal speed. */
  private static void temperature(Material material, Value given, double force) {
    double energy = material.toSi(Dimension.MASS) * Math.pow(material.toSi(Dimension.SPEED), 2);
    Value kelvin = given.times(material.units().degree() * force * energy / SdpdNoise.BOLTZMANN);
    boolean same = Math.abs(kelvin.number() / given.number() - 1) < 1e-5;
    material.set(
        Parameter.TEMPERATURE,
        given.number() < NO_NOISE && same ? given.times(0) : same ? given : kelvin);
    if (!same && kelvin.isKnown() && !material.fluid().isOverridden(Parameter.TEMPERATURE)) {
      material
          .fluid()
          .note(
              given.place(),
              "in SI"
                  + (material.dim() == 2 ? ", where a particle is a metre deep," : "")
                  + " the same thermal speed takes a temperature of "
                  + Text.number(kelvin.number(), 3)
                  + " K");
    }
  }

  /** The viscosity belongs to the style, so only a second copy of that can give walls a factor. */
  @Override
  public Optional<DeckWalls> walls(Material material, int type, Term between) {
    return Optional.of(between)
        .filter(term -> term.name().equals(name()))
        .map(
            term ->
                DeckWalls.of(
                    term.style().place(),
                    "frozen",
                    term.style().number(term.styleAt() + 1) / material.term().setting(1).number(),
                    DeckWalls.Mender.NONE));
  }
}
