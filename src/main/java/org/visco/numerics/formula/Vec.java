package org.visco.numerics.formula;

import java.util.function.IntFunction;

/** A vector of formulas. In 2D its z is the constant zero, which folds away. */
public record Vec(Expr x, Expr y, Expr z) {
  public static final Vec ZERO = of(0, 0, 0);

  public static Vec of(double x, double y, double z) {
    return new Vec(Expr.of(x), Expr.of(y), Expr.of(z));
  }

  public static Vec of(int dim, IntFunction<Expr> component) {
    return new Vec(
        component.apply(0), component.apply(1), dim == 3 ? component.apply(2) : Expr.ZERO);
  }

  public Expr get(int axis) {
    return axis == 0 ? x : axis == 1 ? y : z;
  }

  public Vec plus(Vec that) {
    return new Vec(x.plus(that.x), y.plus(that.y), z.plus(that.z));
  }

  public Vec minus(Vec that) {
    return new Vec(x.minus(that.x), y.minus(that.y), z.minus(that.z));
  }

  public Vec times(Expr factor) {
    return new Vec(x.times(factor), y.times(factor), z.times(factor));
  }

  public Vec times(double factor) {
    return times(Expr.of(factor));
  }

  public Expr dot(Vec that) {
    return x.times(that.x).plus(y.times(that.y)).plus(z.times(that.z));
  }

  /** The sum over all neighbours. */
  public Vec sum() {
    return new Vec(x.sum(), y.sum(), z.sum());
  }
}
