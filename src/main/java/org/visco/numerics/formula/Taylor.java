package org.visco.numerics.formula;

/** Sines and cosines as formulas, for angles from −π to π. */
public final class Taylor {
  private Taylor() {}

  /** The series up to an even degree, which at 18 is within 1e-8. */
  public static Expr cosine(Expr angle, int degree) {
    return series(angle, degree);
  }

  /** The series up to one more than that. */
  public static Expr sine(Expr angle, int degree) {
    return series(angle, degree + 1).times(angle);
  }

  private static Expr series(Expr angle, int highest) {
    Expr sum = Expr.ONE;
    for (int n = highest; n > 1; n -= 2) {
      sum = sum.times(angle.squared()).times(-1.0 / (n * (n - 1))).plus(1);
    }
    return sum;
  }
}
