package org.visco.measure.wave;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.ParametricUnivariateFunction;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.SimpleCurveFitter;
import org.apache.commons.math3.fitting.WeightedObservedPoints;
import org.visco.base.Curve;
import org.visco.base.NoAnswerException;

/** The curve exp(−damping t) (cosine cos ωt + sine sin ωt). */
record DampedWave(double damping, double frequency, double cosine, double sine) {
  private static final int MOST_STEPS = 500;

  private static final ParametricUnivariateFunction MODEL =
      new ParametricUnivariateFunction() {
        @Override
        public double value(double t, double... p) {
          return new DampedWave(p[0], p[1], p[2], p[3]).at(t);
        }

        @Override
        public double[] gradient(double t, double... p) {
          double cos = Math.exp(-p[0] * t) * Math.cos(p[1] * t);
          double sin = Math.exp(-p[0] * t) * Math.sin(p[1] * t);
          return new double[] {-t * value(t, p), t * (p[3] * cos - p[2] * sin), cos, sin};
        }
      };

  double at(double time) {
    return Math.exp(-damping * time)
        * (cosine * Math.cos(frequency * time) + sine * Math.sin(frequency * time));
  }

  /** The nearest such curve to a record from some time on, with this one as the first guess. */
  DampedWave fittedTo(Curve record, double from) {
    WeightedObservedPoints points = new WeightedObservedPoints();
    IntStream.range(0, record.size())
        .filter(k -> record.x()[k] > from)
        .forEach(k -> points.add(record.x()[k], record.y()[k]));
    try {
      double[] p =
          SimpleCurveFitter.create(MODEL, new double[] {damping, frequency, cosine, sine})
              .withMaxIterations(MOST_STEPS)
              .fit(points.toList());
      return new DampedWave(p[0], p[1], p[2], p[3]);
    } catch (MathIllegalStateException e) {
      throw new NoAnswerException("the surface does not move as a damped wave");
    }
  }
}
