package org.visco.fluid.rheology;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.visco.fluid.rheology.FlowCurve.Point;
import org.visco.physics.law.Constant;
import org.visco.physics.law.FlowLaw;
import org.visco.physics.law.Law;

/**
 * Fits a law to readings by least squares on the relative residuals of the stress, so that each
 * decade counts alike. It varies the logarithms of the constants, from several starts.
 */
public final class LawFitter {
  /** No rheometer is truer than this, so a smaller residual is no reason to prefer a law. */
  private static final double RESIDUAL_FLOOR = 1e-3;

  /** The step of a numerical derivative, and the gain at which a fit has settled. */
  private static final double SMALL = 1e-6;

  /** A constant stays within e to this power of where it started, so nothing overflows. */
  private static final double FURTHEST = 25;

  private static final double LARGEST_EXPONENT = 10;
  private static final int MOST_EVALUATIONS = 150;

  /** A longer curve is searched in pools, each of the points within this share of one rate. */
  private static final int MOST_POINTS = 1000;

  private static final double POOL = 0.01;

  private final List<Point> points;
  private final double[] weights;
  private FlowLaw best;
  private double least = Double.POSITIVE_INFINITY;

  private LawFitter(List<Point> points, double[] weights, FlowLaw start) {
    this.points = points;
    this.weights = weights;
    best = start;
  }

  /** There must be more points than the law has constants. */
  public static LawFit fit(Law law, List<Point> points) {
    List<FlowLaw> starts = starts(law, points);
    LawFitter whole =
        new LawFitter(
            points, DoubleStream.generate(() -> 1).limit(points.size()).toArray(), starts.get(0));
    LawFitter search = points.size() > MOST_POINTS ? pooled(points, starts.get(0)) : whole;
    starts.forEach(search::descend);
    whole.tried(search.best);
    return whole.result();
  }

  /**
   * Each pool is one point, with the stress and the weight that keep its sum of squares but for a
   * constant.
   */
  private static LawFitter pooled(List<Point> points, FlowLaw start) {
    Collection<List<Point>> pools =
        points.stream()
            .collect(
                Collectors.groupingBy(
                    each -> Math.round(Math.log(each.rate()) / POOL),
                    TreeMap::new,
                    Collectors.toList()))
            .values();
    List<Point> means = new ArrayList<>();
    double[] weights = new double[pools.size()];
    for (List<Point> pool : pools) {
      double inverses = pool.stream().mapToDouble(each -> 1 / each.stress()).sum();
      double squares = pool.stream().mapToDouble(each -> 1 / (each.stress() * each.stress())).sum();
      weights[means.size()] = inverses / Math.sqrt(squares);
      means.add(
          new Point(
              pool.stream().mapToDouble(each -> each.rate() / each.stress()).sum() / inverses,
              inverses / squares));
    }
    return new LawFitter(means, weights, start);
  }

  /** From the straight line on logarithmic axes, with the bend at several places. */
  private static List<FlowLaw> starts(Law law, List<Point> points) {
    SimpleRegression line = new SimpleRegression();
    points.forEach(each -> line.addData(Math.log(each.rate()), Math.log(each.stress())));
    double n = Math.min(3, Math.max(0.1, line.getSlope()));
    Point slow = Collections.min(points, Comparator.comparingDouble(Point::rate));
    Point fast = Collections.max(points, Comparator.comparingDouble(Point::rate));
    DoubleUnaryOperator consistency = exponent -> fast.stress() / Math.pow(fast.rate(), exponent);
    return switch (law) {
      case NEWTONIAN -> List.of(law.with(fast.viscosity()));
      case POWER -> List.of(law.with(consistency.applyAsDouble(n), n));
      case BINGHAM, CASSON -> List.of(law.with(slow.stress() / 2, fast.viscosity() / 2));
      case HERSCHEL_BULKLEY ->
          Stream.of(n, (1 + n) / 2)
              .map(each -> law.with(slow.stress() / 2, consistency.applyAsDouble(each), each))
              .toList();
      case CROSS, CARREAU ->
          new RateRange(slow.rate(), fast.rate())
              .spread(4).stream()
                  .flatMap(
                      bend ->
                          Stream.of(0.5, 0.01)
                              .map(
                                  floor ->
                                      law.with(
                                          slow.viscosity(),
                                          floor * fast.viscosity(),
                                          1 / bend,
                                          law == Law.CROSS ? 0.7 : n > 1 ? n : 0.4)))
                  .toList();
    };
  }

  private void descend(FlowLaw start) {
    Law law = start.law();
    double[] origin = start.values().stream().mapToDouble(Math::log).toArray();
    Function<double[], FlowLaw> at = logs -> law.with(Arrays.stream(logs).map(Math::exp).toArray());
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(0.5)
          .withCostRelativeTolerance(SMALL * SMALL)
          .optimize(
              new LeastSquaresBuilder()
                  .start(origin)
                  .target(new double[points.size()])
                  .model(
                      logs -> tried(at.apply(logs)),
                      logs -> slopes(at.apply(logs), at.apply(logs)::get))
                  .parameterValidator(logs -> bounded(law, logs, origin))
                  .lazyEvaluation(true)
                  .maxEvaluations(MOST_EVALUATIONS)
                  .maxIterations(MOST_EVALUATIONS)
                  .build());
    } catch (MathIllegalStateException driftsOn) {
      // A constant that the readings leave free drifts for ever. The best law so far stands.
    }
  }

  private static RealVector bounded(Law law, RealVector logs, double[] origin) {
    RealVector kept = logs.copy();
    for (int k = 0; k < origin.length; k++) {
      double most =
          law.constants().get(k).isExponent() ? Math.log(LARGEST_EXPONENT) : origin[k] + FURTHEST;
      kept.setEntry(k, Math.min(most, Math.max(origin[k] - FURTHEST, logs.getEntry(k))));
    }
    return kept;
  }

  private double[] tried(FlowLaw law) {
    double[] residuals = residuals(law);
    if (squares(residuals) < least) {
      least = squares(residuals);
      best = law;
    }
    return residuals;
  }

  private double[] residuals(FlowLaw law) {
    double[] residuals = new double[weights.length];
    Arrays.setAll(
        residuals,
        k -> weights[k] * (law.stress(points.get(k).rate()) / points.get(k).stress() - 1));
    return residuals;
  }

  /** The derivatives of the residuals by each constant, times that constant's scale. */
  private double[][] slopes(FlowLaw law, ToDoubleFunction<Constant> scale) {
    List<Constant> constants = law.law().constants();
    double[] here = residuals(law);
    double[][] slopes = new double[here.length][constants.size()];
    for (int k = 0; k < constants.size(); k++) {
      Constant constant = constants.get(k);
      double[] there =
          residuals(law.with(constant, law.get(constant) + SMALL * scale.applyAsDouble(constant)));
      for (int i = 0; i < here.length; i++) {
        slopes[i][k] = (there[i] - here[i]) / SMALL;
      }
    }
    return slopes;
  }

  private LawFit result() {
    FlowLaw law = best;
    for (Constant constant : law.law().constants()) {
      if (constant.mayVanish()
          && squares(residuals(law.with(constant, 0))) <= least * (1 + SMALL)) {
        law = law.with(constant, 0);
      }
    }
    int count = points.size();
    double rms = Math.sqrt(squares(residuals(law)) / count);
    double score =
        2 * count * Math.log(Math.max(rms, RESIDUAL_FLOOR)) + law.values().size() * Math.log(count);
    return new LawFit(law, uncertainties(law), rms, score);
  }

  /**
   * From the curvature of the sum of squares. Residuals that run in waves are fewer independent
   * readings than there are points, by (1 − r) / (1 + r) with r their correlation with the next.
   */
  private List<Double> uncertainties(FlowLaw law) {
    double[] residuals = residuals(law);
    int count = residuals.length;
    double sum = squares(residuals);
    double together =
        IntStream.range(1, count).mapToDouble(i -> residuals[i] * residuals[i - 1]).sum();
    double r = sum > 0 ? Math.max(0, together / sum) : 0;
    double variance = sum / (count - law.values().size()) * Math.min(count, (1 + r) / (1 - r));
    ToDoubleFunction<Constant> scale =
        each -> each.mayVanish() ? Math.max(law.get(each), smallest(each)) : law.get(each);
    SingularValueDecomposition svd =
        new SingularValueDecomposition(new Array2DRowRealMatrix(slopes(law, scale)));
    double[] singular = svd.getSingularValues();
    List<Double> errors = new ArrayList<>();
    for (int k = 0; k < singular.length; k++) {
      double[] row = svd.getV().getRow(k);
      double spread =
          IntStream.range(0, row.length)
              .mapToDouble(j -> row[j] == 0 ? 0 : Math.pow(row[j] / singular[j], 2))
              .sum();
      errors.add(
          Double.isFinite(spread)
              ? scale.applyAsDouble(law.law().constants().get(k)) * Math.sqrt(variance * spread)
              : Double.POSITIVE_INFINITY);
    }
    return errors;
  }

  private double smallest(Constant constant) {
    return points.stream()
        .mapToDouble(constant == Constant.YIELD_STRESS ? Point::stress : Point::viscosity)
        .min()
        .orElseThrow();
  }

  private static double squares(double[] values) {
    return Arrays.stream(values).map(each -> each * each).sum();
  }
}
