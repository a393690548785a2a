package org.visco.physics;

import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;
import org.visco.numerics.particles.Field;

/** One particle as a formula sees it: the particle itself, its neighbour, or a lattice site. */
@FunctionalInterface
public interface Particle {
  Expr get(Field field);

  default Vec vector(Field first, int dim) {
    return Vec.of(dim, axis -> get(first.along(axis)));
  }

  default Expr mass() {
    return get(Field.MASS);
  }

  default Expr density() {
    return get(Field.RHO);
  }

  /** The density less the rest density. */
  default Expr excessDensity() {
    return density().minus(get(Field.REST_DENSITY));
  }

  default Expr volume() {
    return get(Field.VOLUME);
  }

  default Expr pressure() {
    return get(Field.PRESSURE);
  }

  /** 1 for fluid and 0 for a wall. */
  default Expr isFluid() {
    return get(Field.FLUID);
  }
}
