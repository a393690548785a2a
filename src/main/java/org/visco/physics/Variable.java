package org.visco.physics;

import java.util.List;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.formula.Vec;

/** The numbers that change from step to step, and that formulas may use. */
public enum Variable {
  DT,
  /**
   * In a super-step: the share of the last stage's change that is repeated, and the rates' weight.
   */
  STAGE_MEMORY,
  STAGE_DT,
  /** 1/√dt, which scales white noise. */
  NOISE_SCALE,
  GRAVITY_X,
  GRAVITY_Y,
  GRAVITY_Z,
  /** The rate of a drag that brings the fluid to rest. */
  DRAG,
  /** The strength of a driving force. */
  DRIVE,
  /** The strength of a force that stirs. */
  STIR;

  @SuppressWarnings("EnumOrdinal") // An index into an array that is never stored.
  public int slot() {
    return ordinal();
  }

  public Expr value() {
    return Expr.variable(slot());
  }

  public static Vec gravity(int dim) {
    return Vec.of(dim, axis -> List.of(GRAVITY_X, GRAVITY_Y, GRAVITY_Z).get(axis).value());
  }
}
