package org.visco.numerics.exact;

/** The viscosity of rigid discs or spheres in a liquid, over the liquid's own. */
public record SuspensionLaws(int dim) {
  /** Einstein's slope against the solid fraction: 2 for discs, and 2.5 for spheres. */
  public double intrinsicViscosity() {
    return (dim + 2) / 2.0;
  }

  /** Random close packing. */
  public double jammingFraction() {
    return dim == 2 ? 0.82 : 0.64;
  }

  public double einstein(double fraction) {
    return 1 + intrinsicViscosity() * fraction;
  }

  /** Krieger and Dougherty, Trans. Soc. Rheol. 3 (1959) 137. */
  public double kriegerDougherty(double fraction) {
    return Math.pow(1 - fraction / jammingFraction(), -intrinsicViscosity() * jammingFraction());
  }
}
