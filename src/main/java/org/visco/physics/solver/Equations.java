package org.visco.physics.solver;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Assignments;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Neighbourhood;
import org.visco.numerics.particles.Particles;
import org.visco.numerics.particles.Scales;
import org.visco.physics.Fluid;
import org.visco.physics.Pair;
import org.visco.physics.Part;
import org.visco.physics.Particle;
import org.visco.physics.Pass;
import org.visco.physics.Rates;
import org.visco.physics.Variable;
import org.visco.physics.ViscousTerm;
import org.visco.physics.wall.FreeBody;

/**
 * The loops of one time step, as formulas: velocity Verlet, with velocity and density predicted to
 * the end of the step for the forces that depend on them. It is second order, and takes one force
 * evaluation a step.
 */
final class Equations {
  /** Fields that never change. Where all particles share a value, it becomes a constant. */
  private static final List<Field> FIXED =
      List.of(Field.MASS, Field.REST_DENSITY, Field.FLUID, Field.COMPRESSIBLE);

  private final Model model;
  private final Fluid fluid;
  private final int dim;
  private final Rates rates;
  private final Particle self;
  private final Pair pair;
  private final Expr dt = Variable.DT.value();
  private final Expr halfDt = dt.times(0.5);

  Equations(Model model, Particles particles) {
    this.model = model;
    fluid = model.fluid();
    dim = fluid.dim();
    Map<Field, Expr> shared = new HashMap<>();
    for (Field field : FIXED) {
      double first = particles.get(field, 0);
      if (IntStream.range(0, particles.count()).allMatch(i -> particles.get(field, i) == first)) {
        shared.put(field, Expr.of(first));
      }
    }
    if (!model.hasFreeBodies()) {
      Stream.of(FreeBody.HEFT, FreeBody.SPIN, FreeBody.SPIN.along(1), FreeBody.SPIN.along(2))
          .forEach(field -> shared.put(field, Expr.ZERO));
    }
    self = field -> shared.getOrDefault(field, field.own());
    Particle other = field -> shared.getOrDefault(field, Expr.other(field.column()));
    Field seen = extrapolates() ? Field.SEEN_X : Field.UX;
    Vec velocity = self.vector(seen, dim).minus(other.vector(seen, dim));
    pair =
        new Pair(
            fluid.with(model.wall()),
            self,
            other,
            Neighbourhood.separation(model.box()),
            velocity,
            model.wall().couples(self, other));
    Vec body = Variable.gravity(dim).minus(self.vector(Field.UX, dim).times(Variable.DRAG.value()));
    rates = new Rates(dim, pair.fluid().force(pair), body);
    model.parts().forEach(part -> part.addRates(pair, rates));
  }

  /** The usual sizes of the fields that are far from 1 in SI units. */
  Scales scales() {
    double c0 = fluid.c0();
    double rho = fluid.rho();
    Map<Field, Double> sizes = new HashMap<>();
    Stream.of(Field.VX, Field.UX, Field.SEEN_X)
        .forEach(
            first -> IntStream.range(0, dim).forEach(axis -> sizes.put(first.along(axis), c0)));
    Stream.of(Field.RHO, Field.DENSITY, Field.REST_DENSITY).forEach(field -> sizes.put(field, rho));
    sizes.put(Field.SOUND, c0);
    sizes.put(Field.MASS, fluid.mass());
    sizes.put(Field.VOLUME, fluid.mass() / rho);
    sizes.put(Field.PRESSURE, rho * c0 * c0);
    sizes.put(Field.PRESSURE_OVER_RHO2, c0 * c0 / rho);
    sizes.put(FreeBody.CONTACTS_A_MASS, 1 / fluid.mass());
    return new Scales(fluid.spacing(), sizes);
  }

  Pair pair() {
    return pair;
  }

  /** Whether there are walls that take their state from the fluid. */
  private boolean extrapolates() {
    return model.wall().followsTheFluid() && !self.isFluid().isConstant();
  }

  /** The loops before the forces. */
  List<Pass> passes() {
    return model.parts().stream()
        .flatMap(part -> part.passes(pair).stream())
        .filter(pass -> pass.stage() != Pass.Stage.WALLS || extrapolates())
        .sorted(Comparator.comparing(Pass::stage))
        .toList();
  }

  /** The position at the end of the step. */
  Vec position() {
    return self.vector(Field.X, dim).plus(halfStepVelocity().plus(drift()).times(dt));
  }

  /** The first half of the step, but for the position. */
  Assignments predict() {
    Assignments results = new Assignments(dim);
    Vec predicted =
        fluid.viscousTerms().stream().anyMatch(ViscousTerm::actsAtHalfStep)
            ? halfStepVelocity()
            : halfStepVelocity().plus(halfKick(self.vector(Field.AX, dim)));
    setVelocity(results, halfStepVelocity(), predicted);
    if (integratesDensity()) {
      Expr half = bounded(self.get(Field.DENSITY).plus(self.get(Field.DENSITY_RATE).times(halfDt)));
      Expr full = bounded(half.plus(self.get(Field.DENSITY_RATE).times(halfDt)));
      results.set(Field.DENSITY, half);
      fluid.state(self, full).forEach(results::set);
    }
    for (Rates.Evolving each : rates.evolving()) {
      results.set(each.field(), self.get(each.field()).plus(self.get(each.rate()).times(dt)));
    }
    return results;
  }

  /** The position after a stage of a {@link SuperStep}. */
  Vec stagePosition() {
    return self.vector(Field.X, dim)
        .plus(stageChange(Field.STAGE_X, self.vector(Field.VX, dim).plus(drift())));
  }

  /** The rest of that stage. The force loop then runs with dt = 0, so it only finds the rates. */
  Assignments stage() {
    Vec gain = stageChange(Field.STAGE_VX, self.vector(Field.AX, dim).times(self.isFluid()));
    Vec velocity = self.vector(Field.VX, dim).plus(gain);
    Assignments results =
        new Assignments(dim)
            .set(
                Field.STAGE_X, stageChange(Field.STAGE_X, self.vector(Field.VX, dim).plus(drift())))
            .set(Field.STAGE_VX, gain);
    setVelocity(results, velocity, velocity);
    if (integratesDensity()) {
      Expr change = stageChange(Field.STAGE_DENSITY, self.get(Field.DENSITY_RATE));
      Expr rho = bounded(self.get(Field.DENSITY).plus(change));
      results.set(Field.STAGE_DENSITY, change).set(Field.DENSITY, rho);
      fluid.state(self, rho).forEach(results::set);
    }
    return results;
  }

  /** The forces, and with them the second half of the step. */
  Assignments correct() {
    Assignments results = rates.stored();
    Vec acceleration =
        rates
            .force()
            .on(pair)
            .plus(rates.pull())
            .sum()
            .plus(rates.acceleration().times(model.heft(self)));
    results
        .set(Field.AX, acceleration)
        .set(Field.VX, self.vector(Field.VX, dim).plus(halfKick(acceleration)));
    if (drifts()) {
      results.set(Field.DRIFT_X, rates.drift());
    }
    if (integratesDensity()) {
      Expr evolves = extrapolates() ? self.isFluid() : self.get(Field.COMPRESSIBLE);
      Expr rate = rates.densityRate().times(evolves);
      results
          .set(Field.DENSITY_RATE, rate)
          .set(Field.DENSITY, bounded(self.get(Field.DENSITY).plus(rate.times(halfDt))));
    }
    return results;
  }

  private Expr bounded(Expr rho) {
    Expr result = rho;
    for (Part part : model.parts()) {
      result = part.bounded(self, result);
    }
    return result;
  }

  private boolean drifts() {
    return !rates.drift().equals(Vec.ZERO);
  }

  private Vec stageChange(Field last, Vec rate) {
    return Vec.of(dim, axis -> stageChange(last.along(axis), rate.get(axis)));
  }

  private Expr stageChange(Field last, Expr rate) {
    return self.get(last)
        .times(Variable.STAGE_MEMORY.value())
        .plus(rate.times(Variable.STAGE_DT.value()));
  }

  private void setVelocity(Assignments results, Vec velocity, Vec forForces) {
    results.set(Field.VX, velocity).set(Field.UX, forForces);
    if (extrapolates()) {
      results.set(Field.SEEN_X, forForces);
    }
  }

  private Vec drift() {
    return drifts() ? self.vector(Field.DRIFT_X, dim) : Vec.ZERO;
  }

  private boolean integratesDensity() {
    return fluid.density().isIntegrated();
  }

  private Vec halfStepVelocity() {
    return self.vector(Field.VX, dim).plus(halfKick(self.vector(Field.AX, dim)));
  }

  private Vec halfKick(Vec acceleration) {
    return acceleration.times(self.isFluid().times(halfDt));
  }
}
