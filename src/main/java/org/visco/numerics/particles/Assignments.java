package org.visco.numerics.particles;

import java.util.Map;
import java.util.TreeMap;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;

/** What a loop stores. Every formula sees the values from before the loop. */
public final class Assignments {
  private final Map<Integer, Expr> formulas = new TreeMap<>();
  private final int dim;

  public Assignments(int dim) {
    this.dim = dim;
  }

  public Assignments set(Field field, Expr value) {
    formulas.put(field.column(), value);
    return this;
  }

  /** Sets the vector that starts at a field. */
  public Assignments set(Field first, Vec value) {
    for (int axis = 0; axis < dim; axis++) {
      set(first.along(axis), value.get(axis));
    }
    return this;
  }

  Map<Integer, Expr> formulas() {
    return formulas;
  }
}
