package org.visco.physics.law;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Steady flows of a fluid with a flow law. The force alone gives the stress everywhere, so the
 * velocity follows by quadrature.
 */
public record LawFlows(RegularisedLaw law) {
  private static final int INTERVALS = 200;

  /** A wave's peak stress is within e to this power of the law's at the same rate. */
  private static final double WIDEST = 10;

  /**
   * The velocity in a channel, at a distance from the nearer wall.
   *
   * @param wallStress ρ g d / 2
   */
  public double inChannel(double wallStress, double gap, double distance) {
    return integral(y -> law.rateAt(wallStress * (1 - 2 * y / gap)), distance);
  }

  /**
   * A k, where the force g cos ky drives a flow whose projection on cos ky is A. The peak stress
   * over this is the viscosity that such a flow shows.
   *
   * @param peakStress ρ g / k
   */
  public double rateOfWave(double peakStress) {
    return 4
        / Math.PI
        * integral(
            phase -> law.rateAt(peakStress * Math.sin(phase)) * Math.sin(phase), Math.PI / 2);
  }

  /** The viscosity that the wave shows at a given A k. */
  public double viscosityOfWave(double rate) {
    double first = law.stress(rate);
    double logShare =
        new BrentSolver(1e-6)
            .solve(
                1000, each -> Math.log(rateOfWave(first * Math.exp(each)) / rate), -WIDEST, WIDEST);
    return first * Math.exp(logShare) / rate;
  }

  /**
   * The viscosity that a channel shows if it is read as Newtonian, by the parabola that is closest
   * to its profile.
   *
   * @param peak that parabola's
   * @param clearance how much is left out beside each wall
   */
  public double viscosityOfChannel(double peak, double gap, double clearance) {
    double first = law.stress(4 * peak / gap);
    double logShare =
        new BrentSolver(1e-6)
            .solve(
                1000,
                each -> Math.log(peakOfChannel(first * Math.exp(each), gap, clearance) / peak),
                -WIDEST,
                WIDEST);
    return first * Math.exp(logShare) * gap / (4 * peak);
  }

  /** Integrated by parts, the fit is a mean of the shear rate under the weight s (1 − s²). */
  private double peakOfChannel(double wallStress, double gap, double clearance) {
    double read = 1 - 2 * clearance / gap;
    double mean = integral(s -> law.rateAt(wallStress * read * s) * s * (1 - s * s), 1);
    return 15.0 / 8 * mean * gap / read;
  }

  private static double integral(DoubleUnaryOperator function, double end) {
    double step = end / INTERVALS;
    return step
        * IntStream.range(0, INTERVALS)
            .mapToDouble(k -> function.applyAsDouble((k + 0.5) * step))
            .sum();
  }
}
