package org.visco.physics;

import java.util.List;
import java.util.Optional;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;

/**
 * One piece of a fluid's physics, written as formulas. The solver fuses the formulas of all parts
 * into its loops. A part declares any fields of its own as constants, with {@link Field#scalar}.
 */
public interface Part {
  /** The margin of the neighbour lists, in spacings, that lets them last some tens of steps. */
  double USUAL_SKIN = 0.3;

  /** The word by which users choose it; empty if they cannot. */
  default String name() {
    return "";
  }

  /** The parameters that it reads. */
  default List<Parameter> parameters() {
    return List.of();
  }

  /** Fills in its own defaults, and refuses what it cannot do. */
  default Settings complete(Settings settings) {
    return settings;
  }

  /** Whether the fluid's parameters turn it on. */
  default boolean isActive(Fluid fluid) {
    return true;
  }

  /** Parts whose results it reads. Each runs before it, and once however many ask for it. */
  default List<Part> needs(Fluid fluid) {
    return List.of();
  }

  /** An integrated density, held within what it allows. */
  default Expr bounded(Particle particle, Expr rho) {
    return rho;
  }

  /** The kT of its random forces; zero if it has none. */
  default double thermalEnergy(Fluid fluid) {
    return 0;
  }

  /** Work on the particles that no formula can do, before each step. */
  default void beforeStep(Particles particles, long seed, long step) {}

  /** Loops over the neighbours that must be done before the forces can be found. */
  default List<Pass> passes(Pair pair) {
    return List.of();
  }

  /** Adds what it does to a particle in the force loop. */
  default void addRates(Pair pair, Rates rates) {}

  /** The fastest rate, in 1/s, at which it changes a particle. That bounds the time step. */
  default Expr fastestRate(Pair pair) {
    return Expr.ZERO;
  }

  /** The fastest rate at which it damps the velocity. That adds to the viscous terms' own. */
  default Expr dampingRate(Pair pair) {
    return Expr.ZERO;
  }

  /**
   * If it lets any flow raise the mean density for good: what follows "the viscosity", with the
   * cause.
   */
  default Optional<String> ratchet(Fluid fluid) {
    return Optional.empty();
  }

  /** Whether it acts the same on heavier particles of the same dynamic viscosity and stiffness. */
  default boolean allowsMassScaling(Fluid fluid) {
    return !addsNoise(fluid);
  }

  /** Whether it shakes the particles on purpose, as heat does. */
  default boolean addsNoise(Fluid fluid) {
    return false;
  }

  /** The factor by which it changes the reach of a pair's kernel. */
  default Expr stretch(Pair pair) {
    return Expr.ONE;
  }

  /** The factor by which it changes a pair's viscous force. */
  default Expr grip(Pair pair) {
    return Expr.ONE;
  }

  /** The factor by which it changes a pair's difference of velocity, in a gradient. */
  default Expr steepening(Pair pair) {
    return Expr.ONE;
  }

  /** The most that {@link #stretch} can be. */
  default double longestStretch(Fluid fluid) {
    return 1;
  }

  default double skin() {
    return USUAL_SKIN;
  }

  /** Whether particles pass through each other, and so keep no order among themselves. */
  default boolean makesAGas() {
    return false;
  }
}
