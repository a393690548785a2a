package org.visco.fluid.validate;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.experiment.Measurement;
import org.visco.measure.experiment.Remedy;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.lattice.LatticeSum;
import org.visco.physics.solver.Execution;

/**
 * A fluid's wave on a free surface.
 *
 * @param walled the fluid, with the walls of its production run
 */
public record SurfaceTrial(Settings walled) {
  public static final String NAME = "at_free_surface";

  /** How far from its target the wave's viscosity may be. */
  public static final double LIMIT = 0.15;

  private static final List<Double> WIDER_SUPPORTS = List.of(4.0, 5.0);

  /** The floor hardly moves the wave, so it is the engine's usual one, which holds any fluid. */
  private Settings cell() {
    return Viscometer.standIn(
        walled
            .with(Parameter.FLOW, "wave")
            .with(Parameter.WALL, Schemes.of(walled).usualWall())
            .without(Parameter.STIFFNESS, Parameter.WALL_FORCE));
  }

  public double effort() {
    return Viscometer.effort(cell());
  }

  public Measurement measure(Execution execution) {
    return Viscometer.measure(cell(), execution);
  }

  /** Why a wave that is this far off, relative, fails; and what passes, found by trying it. */
  public Warning complaint(String subject, double miss, Execution execution) {
    return complaint(subject, miss, "Try ", execution);
  }

  /** The same with other words before the options. */
  public Warning complaint(String subject, double miss, String lead, Execution execution) {
    String cause = cause(subject, miss);
    return remedy(execution)
        .map(
            remedy ->
                new Warning(
                    NAME,
                    cause
                        + ". Another fluid of the same engine is right there, once visco fluid has"
                        + " calibrated it. "
                        + lead
                        + remedy.options(),
                    remedy.warning(NAME, cause).remedy()))
        .orElseGet(
            () ->
                new Warning(
                    NAME,
                    cause + ", and no other fluid of this engine was found to be right there"));
  }

  /**
   * The least wider support at which a fluid that fails passes; empty if it passes, or none does.
   */
  public Optional<Double> widerSupport(double nu, Execution execution) {
    return passes(walled, nu, execution)
        ? Optional.empty()
        : wider()
            .filter(
                each ->
                    passes(
                        walled.without(Parameter.COEFH).with(Parameter.SUPPORT, each),
                        nu,
                        execution))
            .findFirst();
  }

  private Stream<Double> wider() {
    return WIDER_SUPPORTS.stream().filter(each -> each > Fluid.of(walled).get(Parameter.SUPPORT));
  }

  /** The nearest fluid of the same engine whose wave shows its lattice's viscosity. */
  private Optional<Remedy> remedy(Execution execution) {
    Fluid fluid = Fluid.of(walled);
    double nu = LatticeSum.viscosity(fluid, Lattice.simple(fluid.dim()));
    Remedy same = Remedy.of(walled.without(Parameter.Q1, Parameter.MU, Parameter.COEFH));
    Stream<Remedy> wider = wider().map(each -> same.set(Parameter.SUPPORT, each));
    Stream<Remedy> others =
        Alternatives.of(same, fluid)
            .map(other -> other.set(Parameter.SUPPORT, WIDER_SUPPORTS.get(0)));
    // A force on approaching pairs alone changes with the flow, so it comes last.
    others =
        others.sorted(
            Comparator.comparing(other -> LatticeSum.isOneSided(Fluid.of(other.applied()))));
    return Stream.concat(wider, others)
        .filter(remedy -> passes(remedy.applied(), nu, execution.part(1, 1)))
        .findFirst();
  }

  private static boolean passes(Settings other, double nu, Execution execution) {
    try {
      Parameter coefficient = Fluid.of(other).coefficient();
      Fluid unit = Fluid.of(other.with(coefficient, 1));
      Settings guess =
          other.with(
              coefficient,
              Text.round(nu / LatticeSum.viscosity(unit, Lattice.simple(unit.dim())), 5));
      return Math.abs(new SurfaceTrial(guess).measure(execution).reading().nu() / nu - 1) <= LIMIT;
    } catch (BadInputException | NoAnswerException doesNotRun) {
      return false;
    }
  }

  public static String cause(String subject, double miss) {
    return subject
        + " is damped as if the fluid were "
        + Text.percent(Math.abs(miss))
        + (miss > 0 ? " thicker" : " thinner");
  }
}
