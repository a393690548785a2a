package org.visco.numerics.series;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;

/**
 * One account of a spectrum's low bands: a + b f² for all that is fast, and some relaxations. Each
 * amplitude has a normal prior of the spectrum's own size, and a relaxation's is positive.
 *
 * @param evidence the logarithm of the whole spectrum's probability, by Laplace's approximation
 * @param integral of the correlation, to infinite time
 * @param beyond the part of it that lies past the last lag
 */
record SpectrumFit(double evidence, double integral, double error, double beyond) {
  /**
   * By this share a spectrum may leave the model at the cut-off, and each band above it the one
   * before. Below the cut-off the share falls as f⁴, the first term that the model lacks.
   */
  private static final double ROUGHNESS = 0.3;

  /** A time's spread about the grid's, in steps: the least at which neighbours leave no gap. */
  private static final double SHIFT = 0.4;

  private static final int ROUNDS = 4;

  /**
   * The terms of the fast part. Each relaxation then has two: its amplitude, and a shift of its
   * time.
   */
  private static final int FAST = 2;

  /** Fits so many bands. Empty if the parts cannot make a positive spectrum of them. */
  static Optional<SpectrumFit> of(Spectrum spectrum, int used, List<Relaxation> parts) {
    List<Spectrum.Band> bands = spectrum.bands();
    Spectrum.Band last = bands.get(used - 1);
    int size = FAST + 2 * parts.size();
    double[][] terms = new double[used][size];
    double[] values = new double[used];
    double[] counts = new double[used];
    for (int k = 0; k < used; k++) {
      Spectrum.Band band = bands.get(k);
      double square =
          (band.from() * band.from() + band.from() * band.to() + band.to() * band.to())
              / (3 * last.to() * last.to());
      terms[k][0] = 1;
      terms[k][1] = square;
      for (int p = 0; p < parts.size(); p++) {
        terms[k][FAST + 2 * p] = parts.get(p).bands()[k];
        terms[k][FAST + 2 * p + 1] = parts.get(p).slopes()[k];
      }
      values[k] = band.value();
      counts[k] = 1 / (1 / band.count() + Math.pow(ROUGHNESS * square * square, 2));
    }
    double[] priors = new double[size];
    Arrays.setAll(priors, j -> j < FAST ? last.value() : parts.get((j - FAST) / 2).level());
    double[] model = values.clone();
    for (int round = 1; ; round++) {
      // A band's error goes as its true value, so each round weighs by the model of the one before.
      double[] weights = new double[used];
      Arrays.setAll(weights, k -> counts[k] / (model[k] * model[k]));
      CholeskyDecomposition curvature = curvature(terms, weights, priors);
      RealMatrix design = new Array2DRowRealMatrix(terms, false);
      RealVector best =
          curvature
              .getSolver()
              .solve(
                  new ArrayRealVector(
                      design.preMultiply(MathArrays.ebeMultiply(weights, values)), false));
      System.arraycopy(design.operate(best.toArray()), 0, model, 0, used);
      if (!(StatUtils.min(model) > 0)) {
        return Optional.empty();
      }
      if (round == ROUNDS) {
        double evidence =
            likelihood(bands, counts, model) - Math.log(curvature.getDeterminant()) / 2;
        for (int j = 0; j < size; j++) {
          evidence -= Math.log(priors[j]) + Math.pow(best.getEntry(j) / priors[j], 2) / 2;
        }
        return keptPositive(evidence, best, curvature.getSolver().getInverse(), parts);
      }
      for (int j = FAST; j < size; j += 2) {
        priors[j + 1] = SHIFT * Math.hypot(best.getEntry(j), priors[j] / 100);
      }
    }
  }

  private static CholeskyDecomposition curvature(
      double[][] terms, double[] weights, double[] priors) {
    double[][] sums = new double[priors.length][priors.length];
    for (int i = 0; i < priors.length; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = i == j ? 1 / (priors[i] * priors[i]) : 0;
        for (int k = 0; k < weights.length; k++) {
          sum += weights[k] * terms[k][i] * terms[k][j];
        }
        sums[i][j] = sum;
        sums[j][i] = sum;
      }
    }
    return new CholeskyDecomposition(new Array2DRowRealMatrix(sums, false), 0, 0);
  }

  /** Each band has a gamma distribution. One above the cut-off costs what it does to guess it. */
  private static double likelihood(List<Spectrum.Band> bands, double[] counts, double[] model) {
    double sum = 0;
    for (int k = 0; k < bands.size(); k++) {
      Spectrum.Band band = bands.get(k);
      if (k < model.length) {
        double ratio = band.value() / model[k];
        sum += Math.log(counts[k] / band.count()) / 2 - counts[k] * (ratio - 1 - Math.log(ratio));
      } else {
        sum -= (1 + Math.log(2 + band.count() * ROUGHNESS * ROUGHNESS)) / 2;
      }
    }
    return sum;
  }

  /** Cuts off each amplitude's negative side in turn, and keeps the moments of what is left. */
  private static Optional<SpectrumFit> keptPositive(
      double evidence, RealVector best, RealMatrix spread, List<Relaxation> parts) {
    RealVector mean = best;
    RealMatrix covariance = spread;
    RealVector whole = new ArrayRealVector(best.getDimension());
    RealVector beyond = whole.copy();
    whole.setEntry(0, 1);
    double kept = 1;
    for (int p = 0; p < parts.size(); p++) {
      int j = FAST + 2 * p;
      double error = Math.sqrt(covariance.getEntry(j, j));
      double z = mean.getEntry(j) / error;
      double positive = Erf.erfc(-z / Math.sqrt(2)) / 2;
      double shift = Math.exp(-z * z / 2) / Math.sqrt(2 * Math.PI) / positive;
      RealVector along = covariance.getColumnVector(j).mapDivide(error);
      mean = mean.combine(1, shift, along);
      covariance =
          covariance.subtract(along.outerProduct(along).scalarMultiply(shift * (shift + z)));
      kept *= 2 * positive;
      whole.setEntry(j, 1);
      beyond.setEntry(j, parts.get(p).beyond());
    }
    return Optional.of(
            new SpectrumFit(
                evidence + Math.log(kept),
                whole.dotProduct(mean),
                Math.sqrt(whole.dotProduct(covariance.operate(whole))),
                beyond.dotProduct(mean)))
        .filter(fit -> Double.isFinite(fit.evidence) && fit.integral > 0 && fit.error > 0);
  }
}
