package org.visco.fit.driven;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.visco.base.Curve;
import org.visco.base.Text;
import org.visco.fit.Comparison;
import org.visco.fit.FlowFit;
import org.visco.fit.FlowKind;
import org.visco.fit.data.FitInputs;
import org.visco.fit.recording.PlaneFrames;
import org.visco.fit.recording.Recording;

/**
 * A flow that varies along two axes: a Taylor-Green vortex, a four-roll mill, or diagonal shear.
 */
public final class VortexFlow {
  /** So many waves along each side of the box are tried. */
  private static final int MOST_WAVES = 4;

  /**
   * Waves are a flow if they explain this share of the motion, of which the rest may be thermal.
   */
  private static final double LEAST_SHARE = 0.05;

  /**
   * Any stirred tank looks a little like rolls, so without a periodic box they must explain more.
   */
  private static final double MOST_LEFT_WITHOUT_A_BOX = 0.1;

  /** Waves must also explain so many times what four unknowns explain of noise. */
  private static final double SIGNIFICANT = 12;

  /** Fewer cells could be fitted by anything. */
  private static final int FEWEST_CELLS = 32;

  /** With a weaker second wave than this, the flow is diagonal shear. */
  private static final double ROLLS = 0.4;

  /** Without a box, each period is looked for within this share of the particles' extent. */
  private static final double PERIOD_RANGE = 0.15;

  /** What averaging in cells takes from a wave of one period. */
  private static final double CELL_ERROR = 1.5e-3;

  private final Recording recording;
  private final PlaneFrames.Plane plane;
  private final NavigableMap<Double, float[]> frames;
  private final float[] clearest;
  private final PlaneWaves shape;

  private VortexFlow(
      Recording recording, PlaneFrames.Plane plane, float[] clearest, PlaneWaves shape) {
    this.recording = recording;
    this.plane = plane;
    this.clearest = clearest;
    this.shape = shape;
    frames = recording.planes().in(plane);
  }

  /** The clearest such flow in the first or the last frame of any plane. */
  public static Optional<VortexFlow> find(Recording recording) {
    List<VortexFlow> found = new ArrayList<>();
    for (PlaneFrames.Plane plane :
        recording.planes().planes().stream().filter(PlaneFrames.Plane::mayHoldVortex).toList()) {
      NavigableMap<Double, float[]> frames = recording.planes().in(plane);
      for (float[] cells : List.of(frames.firstEntry().getValue(), frames.lastEntry().getValue())) {
        int count = cells.length / PlaneFrames.WIDTH;
        if (count >= FEWEST_CELLS) {
          PlaneWaves best =
              strongest(
                  cells,
                  side(recording, plane.first(), cells, 1),
                  side(recording, plane.second(), cells, 2));
          if (1 - best.left() > Math.max(LEAST_SHARE, Math.min(0.5, SIGNIFICANT * 2.0 / count))) {
            found.add(new VortexFlow(recording, plane, cells, best));
          }
        }
      }
    }
    return found.stream()
        .min(Comparator.comparingDouble(flow -> flow.shape.left()))
        .map(VortexFlow::refined)
        .filter(flow -> flow.isBoxed() || flow.shape.left() < MOST_LEFT_WITHOUT_A_BOX);
  }

  /** The mean square velocity that it explains in its clearest frame. */
  public double energy() {
    return shape.amplitude() * shape.amplitude() / 2;
  }

  public FlowKind kind(boolean forced) {
    boolean rolls = shape.evenness() > ROLLS;
    if (!forced && history(frames.keySet().stream().mapToDouble(time -> time).toArray()).decays()) {
      return rolls ? FlowKind.TAYLOR_GREEN : FlowKind.SHEAR_WAVE;
    }
    return rolls ? FlowKind.MILL : FlowKind.DIAGONAL;
  }

  public FlowFit fit(FitInputs inputs, FlowKind flow) {
    Forcing forcing = new Forcing(inputs, flow, recording.countsSteps(), 1);
    inputs
        .notes()
        .infer(
            "the flow lies in the plane of "
                + plane.first()
                + " and "
                + plane.second()
                + ", with wavelengths of "
                + Text.number(2 * Math.PI / shape.a())
                + " and "
                + Text.number(2 * Math.PI / shape.b()));
    double cells = (double) clearest.length / PlaneFrames.WIDTH;
    double noise = Math.sqrt(shape.left() / (1 - shape.left()) / (2 * cells));
    BalanceFit fit =
        forcing.fit(
            history(forcing.times(frames.keySet().stream().mapToDouble(time -> time))),
            noise * shape.amplitude());
    double waves = shape.a() * side(recording, plane.first(), clearest, 1) / (2 * Math.PI);
    // A wavelength from the data is about as uncertain as an amplitude, and ν goes with its square.
    return forcing.result(
        fit, Math.hypot(CELL_ERROR * waves * waves, isBoxed() ? 0 : 2 * noise), comparison());
  }

  private boolean isBoxed() {
    return recording.period(plane.first()).isPresent()
        && recording.period(plane.second()).isPresent();
  }

  private PatternHistory history(double[] times) {
    return PatternHistory.ofWave(
        times,
        frames.values().stream()
            .mapToDouble(cells -> PlaneWaves.in(cells, shape.a(), shape.b()).along(shape))
            .toArray(),
        Math.hypot(shape.a(), shape.b()));
  }

  /** The cells along the line across the second axis on which the first velocity is strongest. */
  private Comparison comparison() {
    List<Integer> cells =
        IntStream.range(0, clearest.length / PlaneFrames.WIDTH)
            .mapToObj(cell -> cell * PlaneFrames.WIDTH)
            .toList();
    float x =
        clearest[
            1
                + Collections.max(
                    cells,
                    Comparator.comparingDouble(
                        at ->
                            Math.abs(
                                shape.velocity(clearest[at + 1], clearest[at + 2])
                                    - shape.sizes()[0])))];
    List<Integer> line =
        cells.stream()
            .sorted(Comparator.comparingDouble(at -> Math.abs(clearest[at + 1] - x)))
            .limit((long) Math.sqrt(cells.size()))
            .sorted(Comparator.comparingDouble(at -> clearest[at + 2]))
            .toList();
    Curve measured = Curve.of("measured", line, at -> clearest[at + 2], at -> clearest[at + 3]);
    return new Comparison(
        Comparison.Subject.PROFILE,
        "v"
            + plane.first()
            + " along "
            + plane.second()
            + " at "
            + plane.first()
            + " = "
            + Text.number(x)
            + ", in the clearest frame.",
        measured,
        Curve.of(
            "fitted",
            measured.x()[0],
            measured.x()[measured.size() - 1],
            y -> shape.velocity(x, y)));
  }

  /** Without a box, the wavelengths are those that fit best. */
  private VortexFlow refined() {
    if (isBoxed()) {
      return this;
    }
    PlaneWaves best = shape;
    for (int round = 0; round < 3; round++) {
      PlaneWaves before = best;
      PlaneWaves between =
          stretched(share -> PlaneWaves.in(clearest, share * shape.a(), before.b()));
      best = stretched(share -> PlaneWaves.in(clearest, between.a(), share * shape.b()));
    }
    return new VortexFlow(recording, plane, clearest, best);
  }

  private static PlaneWaves stretched(DoubleFunction<PlaneWaves> waves) {
    return waves.apply(
        new BrentOptimizer(1e-7, 1e-12)
            .optimize(
                new MaxEval(500),
                GoalType.MINIMIZE,
                new UnivariateObjectiveFunction(share -> waves.apply(share).left()),
                new SearchInterval(1 - PERIOD_RANGE, 1 + PERIOD_RANGE, 1))
            .getPoint());
  }

  private static PlaneWaves strongest(float[] cells, double width, double height) {
    // A wave needs four points, or it cannot be told from a longer one.
    int most =
        (int)
            Math.max(
                1, Math.min(MOST_WAVES, Math.sqrt((double) cells.length / PlaneFrames.WIDTH) / 4));
    return IntStream.range(0, most * most)
        .mapToObj(
            k ->
                PlaneWaves.in(
                    cells,
                    2 * Math.PI * (1 + Math.floorDiv(k, most)) / width,
                    2 * Math.PI * (1 + k % most) / height))
        .min(Comparator.comparingDouble(PlaneWaves::left))
        .orElseThrow();
  }

  /** The box's period, or else the cells' extent with half a spacing more at each end. */
  private static double side(Recording recording, String axis, float[] cells, int offset) {
    int count = cells.length / PlaneFrames.WIDTH;
    DoubleSummaryStatistics range =
        IntStream.range(0, count)
            .mapToDouble(cell -> cells[cell * PlaneFrames.WIDTH + offset])
            .summaryStatistics();
    return recording
        .period(axis)
        .orElse(
            Math.max(Float.MIN_NORMAL, range.getMax() - range.getMin())
                * (1 + 1 / Math.sqrt(count)));
  }
}
