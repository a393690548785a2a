package org.visco.fit.particles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.fit.recording.FramePiece;
import org.visco.fit.recording.PlaneFrames;
import org.visco.fit.recording.ProfileAxes;
import org.visco.fit.recording.ProfileBuilder;
import org.visco.fit.recording.Recording;
import org.visco.fit.recording.Stretching;
import org.visco.fit.recording.WeightedProfile;

/** The particles of one frame, binned along each axis and in each plane. */
public final class ParticleFrame {
  private static final List<String> AXES = List.of("x", "y", "z");
  private static final int FEWEST_BINS = 64;
  private static final int MOST_BINS = 8192;
  private static final int MOST_POINTS = 2000;

  /** So many cells along a wave lower its peak by less than 0.1%. */
  private static final int MOST_CELLS = 48;

  /** Without a box, so many particles are held until they have shown where the bounds are. */
  private static final int MOST_HELD = 100_000;

  /** Particles within this many spacings along an axis are one row, in a hexagonal lattice too. */
  private static final double ROW_WIDTH = 0.45;

  /** Points that leave so many bins empty between them stand on the lines of a mesh. */
  private static final int CLEAR_GAP = 3;

  /** An axis along which the particles spread by less than this share of the widest is flat. */
  private static final double FLAT = 1e-9;

  /** The bounds of a box, and along which axes it repeats: the period, or 0. */
  public record Box(double[] low, double[] high, double[] periods) {}

  private final boolean[] hasPosition;
  private final boolean[] hasVelocity;
  private final List<VelocityCells> lines = new ArrayList<>();
  private VelocityCells[] grids = {};
  private double[] held = {};
  private double[] periods = new double[3];
  private boolean boxed;
  private long count;
  private double lowestId = Double.POSITIVE_INFINITY;
  private double densitySum;
  private double massSum;

  /** A frame whose bounds its particles will show. */
  public ParticleFrame(boolean[] hasPosition, boolean[] hasVelocity) {
    this.hasPosition = hasPosition;
    this.hasVelocity = hasVelocity;
  }

  /** A frame of about so many particles, in a known box. */
  public ParticleFrame(boolean[] hasPosition, boolean[] hasVelocity, Box box, long expected) {
    this(hasPosition, hasVelocity);
    boxed = true;
    periods = box.periods;
    layOut(box.low, box.high, expected);
  }

  /** The box repeats along each axis with this length, or not if that is 0. */
  public void setPeriods(double[] lengths) {
    periods = lengths;
  }

  public long count() {
    return count;
  }

  public void add(double[] position, double[] velocity) {
    if (grids.length == 0 && count == MOST_HELD) {
      release();
    }
    if (grids.length == 0) {
      int at = 6 * (int) count;
      held = at < held.length ? held : Arrays.copyOf(held, 2 * at + 6);
      System.arraycopy(position, 0, held, at, 3);
      System.arraycopy(velocity, 0, held, at + 3, 3);
    }
    for (VelocityCells grid : grids) {
      grid.add(1, position, velocity);
    }
    count++;
  }

  /** What else is known of the last particle; NaN for what is not. */
  public void describe(double id, double density, double mass) {
    lowestId = id < lowestId ? id : lowestId;
    densitySum += density;
    massSum += mass;
  }

  /** The mass of all the particles; NaN if it is not known. */
  public double mass() {
    return massSum;
  }

  public void addTo(Recording recording, double time, boolean inSteps) {
    if (grids.length == 0) {
      release();
    }
    List<int[]> filled = lines.stream().map(VelocityCells::filled).toList();
    double[] low = new double[3];
    double[] high = new double[3];
    for (int k = 0; k < lines.size() && count > 0; k++) {
      int[] bins = filled.get(k);
      low[lines.get(k).axes()[0]] = lines.get(k).position(bins[0], 0);
      high[lines.get(k).axes()[0]] = lines.get(k).position(bins[bins.length - 1], 0);
    }
    double widest =
        IntStream.range(0, 3).mapToDouble(axis -> high[axis] - low[axis]).max().orElseThrow();
    double[] extent =
        IntStream.range(0, 3)
            .mapToDouble(axis -> high[axis] - low[axis])
            .map(length -> length > FLAT * widest ? length : 0)
            .toArray();
    double rowWidth = ROW_WIDTH * spacing(extent);
    Map<ProfileAxes, WeightedProfile> profiles = new LinkedHashMap<>();
    for (int k = 0; k < lines.size(); k++) {
      VelocityCells line = lines.get(k);
      double width =
          !boxed && isMesh(filled.get(k))
              ? 0
              : Math.max(rowWidth, extent[line.axes()[0]] / MOST_POINTS);
      addProfiles(line, filled.get(k), time, width, profiles);
      int axis = line.axes()[0];
      // In a band that is thinner than a spacing, the velocity is that of the rows that are
      // passing.
      if (extent[axis] > Stretching.BANDS * spacing(extent) && !hasLoneVelocity()) {
        for (int bin : filled.get(k)) {
          recording
              .stretching()
              .add(
                  axis,
                  (line.position(bin, 0) - low[axis]) / extent[axis],
                  line.count(bin),
                  line.velocity(bin, axis));
        }
      }
    }
    recording.add(
        time,
        inSteps,
        profiles,
        List.of(
            new FramePiece(
                count,
                Double.isFinite(lowestId) ? lowestId : Double.NaN,
                low,
                high,
                rowWidth,
                motion(lines.get(0), filled.get(0)))));
    recording.planes().add(time, planes(extent));
    recording.addDensity(densitySum / (double) count);
    IntStream.range(0, 3)
        .filter(axis -> periods[axis] > 0)
        .forEach(axis -> recording.markPeriodic(AXES.get(axis), periods[axis]));
  }

  private void layOut(double[] low, double[] high, long particles) {
    int bins =
        (int)
            Math.max(
                boxed ? FEWEST_BINS : MOST_BINS / 8.0,
                Math.min(MOST_BINS, 4.0 * (double) particles));
    int side = (int) Math.min(MOST_CELLS, 2 + 2 * Math.sqrt((double) particles));
    List<VelocityCells> planes = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      if (hasPosition[axis]) {
        lines.add(new VelocityCells(new int[] {axis}, bins, low, high, !boxed));
      }
      for (int other = axis + 1; other < 3; other++) {
        if ((mayHoldVortex(axis) && mayHoldVortex(other)) || mayCrossAPipe(axis, other)) {
          planes.add(new VelocityCells(new int[] {axis, other}, side, low, high, !boxed));
        }
      }
    }
    grids = Stream.concat(lines.stream(), planes.stream()).toArray(VelocityCells[]::new);
  }

  private boolean mayHoldVortex(int axis) {
    return hasPosition[axis] && hasVelocity[axis] && (!boxed || periods[axis] > 0);
  }

  private boolean mayCrossAPipe(int axis, int other) {
    return hasPosition[axis]
        && hasPosition[other]
        && hasVelocity[3 - axis - other]
        && (periods[axis] > 0) == (periods[other] > 0);
  }

  private void release() {
    double[] low = new double[3];
    double[] high = new double[3];
    for (int at = 0; at < 6 * count; at += 6) {
      for (int axis = 0; axis < 3; axis++) {
        low[axis] = at == 0 ? held[axis] : Math.min(low[axis], held[at + axis]);
        high[axis] = at == 0 ? held[axis] : Math.max(high[axis], held[at + axis]);
      }
    }
    layOut(low, high, count);
    double[] position = new double[3];
    double[] velocity = new double[3];
    for (int at = 0; at < 6 * count; at += 6) {
      System.arraycopy(held, at, position, 0, 3);
      System.arraycopy(held, at + 3, velocity, 0, 3);
      for (VelocityCells grid : grids) {
        grid.add(1, position, velocity);
      }
    }
    held = new double[0];
  }

  private static boolean isMesh(int[] filled) {
    return IntStream.range(1, filled.length).allMatch(k -> filled[k] - filled[k - 1] > CLEAR_GAP);
  }

  /** Each velocity against each other axis. Bins are merged so that a lattice row is one point. */
  private void addProfiles(
      VelocityCells line,
      int[] bins,
      double time,
      double width,
      Map<ProfileAxes, WeightedProfile> into) {
    int axis = line.axes()[0];

    for (int k = 0; k < 3; k++) {
      if (hasVelocity[k] && (k != axis || hasLoneVelocity())) {
        ProfileBuilder points = new ProfileBuilder();
        for (int bin : bins) {
          points.add(line.position(bin, 0), line.velocity(bin, k), line.count(bin));
        }
        into.put(new ProfileAxes(AXES.get(axis), "v" + AXES.get(k)), points.profile(time, width));
      }
    }
  }

  private Map<PlaneFrames.Plane, float[]> planes(double[] extent) {
    Map<PlaneFrames.Plane, float[]> planes = new LinkedHashMap<>();
    for (VelocityCells grid : grids) {
      int[] axes = grid.axes();
      if (axes.length == 2 && extent[axes[0]] > 0 && extent[axes[1]] > 0) {
        int[] filled = grid.filled();
        float[] cells = new float[PlaneFrames.WIDTH * filled.length];
        int at = 0;
        for (int cell : filled) {
          cells[at++] = (float) grid.count(cell);
          cells[at++] = (float) grid.position(cell, 0);
          cells[at++] = (float) grid.position(cell, 1);
          cells[at++] = (float) grid.velocity(cell, axes[0]);
          cells[at++] = (float) grid.velocity(cell, axes[1]);
          cells[at++] = (float) grid.velocity(cell, 3 - axes[0] - axes[1]);
        }
        planes.put(
            new PlaneFrames.Plane(
                AXES.get(axes[0]),
                AXES.get(axes[1]),
                mayHoldVortex(axes[0]) && mayHoldVortex(axes[1])),
            cells);
      }
    }
    return planes;
  }

  private static double motion(VelocityCells line, int[] bins) {
    return Arrays.stream(bins)
        .mapToDouble(
            bin ->
                line.count(bin)
                    * (Math.abs(line.velocity(bin, 0))
                        + Math.abs(line.velocity(bin, 1))
                        + Math.abs(line.velocity(bin, 2))))
        .sum();
  }

  /** The mean distance between particles. An axis along which they do not spread does not count. */
  private double spacing(double[] extent) {
    double[] sides = Arrays.stream(extent).filter(length -> length > 0).toArray();
    return sides.length == 0
        ? 0
        : Math.pow(StatUtils.product(sides) / (double) count, 1.0 / sides.length);
  }

  /** Whether the particles have one z, or none. */
  public boolean isFlat() {
    return lines.stream().noneMatch(line -> line.axes()[0] == 2 && line.filled().length > 1);
  }

  /** A table's only velocity may be called u whatever its direction. */
  private boolean hasLoneVelocity() {
    return !boxed && IntStream.range(0, 3).filter(k -> hasVelocity[k]).count() == 1;
  }
}
