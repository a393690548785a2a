package org.visco.fit.recording;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.estimate.Profile;

/**
 * What files say of a run: profiles along all the axes that they allow, walls included, and what
 * else they let on. Its memory is bounded: past a budget, later frames are thinned out.
 */
public final class Recording {
  /** The kinds of file, which differ in what a point stands for. */
  public enum Kind {
    PARTICLES,
    BINS,
    TABLE
  }

  /** Fewer frames do not show a start-up. */
  public static final int FEWEST_FRAMES = 3;

  private static final long MOST_POINTS = 3_000_000;
  private static final int MOST_FRAMES = 4000;

  /** A barostat moves a side by up to this share. */
  private static final double SAME_BOX = 0.02;

  private final Kind kind;
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final Set<String> boundless = new HashSet<>();
  private final NavigableMap<Double, RecordedFrame> frames = new TreeMap<>();
  private final SingleRun singleRun = new SingleRun();
  private final Map<String, Double> periods = new HashMap<>();
  private final Map<String, Double> drifts = new TreeMap<>();
  private final PlaneFrames planes = new PlaneFrames();
  private final Stretching stretching = new Stretching();
  private final SummaryStatistics densities = new SummaryStatistics();
  private long points;
  private String source = "";
  private RecordedFrame.@Nullable Stretch stretch;
  private double clock;
  private int mostPieces;
  private long arrived;
  private long stride = 1;
  private boolean countsSteps;
  private boolean fractional;
  private boolean looksAveraged;

  public Recording(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  /** Frames that follow come from another file, so their clock may start again. */
  public void nextFile(String name) {
    source = name;
    stretch = null;
  }

  /**
   * Adds a frame.
   *
   * @param inSteps whether its time is a step number
   * @param pieces which particles it holds, if other files may hold the rest of it
   */
  public void add(
      double time,
      boolean inSteps,
      Map<ProfileAxes, WeightedProfile> profiles,
      List<FramePiece> pieces) {
    if (arrived > 0 && inSteps != countsSteps) {
      throw new BadInputException(
          "some frames have times and others only step numbers: give files of one kind");
    }
    countsSteps = inSteps;
    if (stretch != null && time < clock) {
      warn(
          new Warning(
              "clock_goes_back",
              "the clock goes back within a file, as after a restart: the later frames replace the"
                  + " earlier ones"));
      stretch = null;
    }
    if (stretch == null) {
      stretch = new RecordedFrame.Stretch(source, time, arrived);
    }
    clock = time;
    place(new RecordedFrame(stretch, time, profiles, pieces));
    arrived++;
    if (points > MOST_POINTS || frames.size() > MOST_FRAMES) {
      thin();
    }
  }

  private void place(RecordedFrame frame) {
    Map.Entry<Double, RecordedFrame> before = frames.floorEntry(frame.time());
    Map.Entry<Double, RecordedFrame> after = frames.ceilingEntry(frame.time());
    boolean known = frames.containsKey(frame.time());
    if (before == null || after == null) {
      keep(frame, arrived % stride == 0);
    } else if (known && frame.complements(before.getValue())) {
      keep(before.getValue().joined(frame), true);
    } else if (before.getValue().pieces().size() > 1 || frame.complements(before.getValue())) {
      // A piece that came before, or one whose frame is damaged or was thinned out.
      if (known) {
        singleRun.comparePiece(frame, before.getValue());
      }
      keep(frame, !known && stride == 1);
    } else {
      singleRun.compare(frame, before.getValue(), after.getValue());
      keep(frame, known || arrived % stride == 0);
    }
  }

  private void keep(RecordedFrame frame, boolean wanted) {
    if (wanted) {
      RecordedFrame replaced = frames.put(frame.time(), frame);
      points += frame.points() - (replaced == null ? 0 : replaced.points());
      mostPieces = Math.max(mostPieces, frame.pieces().size());
    }
  }

  /** The earliest frames stay, since that is where a start-up is. */
  private void thin() {
    List<Double> times = List.copyOf(frames.keySet());
    IntStream.range(times.size() / 4, times.size())
        .filter(k -> k % 2 == 1)
        .forEach(k -> frames.remove(times.get(k)));
    points = frames.values().stream().mapToLong(RecordedFrame::points).sum();
    stride *= 2;
  }

  /** Whether no frame has a point. */
  public boolean isEmpty() {
    return points == 0;
  }

  public int frameCount() {
    return frames.size();
  }

  /** The time or step of the last frame. */
  public double end() {
    return frames.lastKey();
  }

  public void warn(Warning warning) {
    warnings.add(warning);
  }

  /** The coordinate runs from 0 to 1 across the box. */
  public void markFractional() {
    fractional = true;
  }

  /**
   * Nothing outside the fluid shows along this coordinate: it is periodic, or all bins are full.
   */
  public void markBoundless(String position) {
    boundless.add(position);
  }

  /** The box repeats along this coordinate. */
  public void markPeriodic(String position, double length) {
    markBoundless(position);
    Double before = periods.put(position, length);
    drifts.merge(position, before == null ? 0 : Math.log(length / before), Double::sum);
  }

  public OptionalDouble period(String position) {
    Double length = periods.get(position);
    return length == null ? OptionalDouble.empty() : OptionalDouble.of(length);
  }

  /** The mass density of the fluid in one frame. */
  public void addDensity(double density) {
    if (density > 0) {
      densities.addValue(density);
    }
  }

  public OptionalDouble density() {
    return densities.getN() == 0 ? OptionalDouble.empty() : OptionalDouble.of(densities.getMean());
  }

  public PlaneFrames planes() {
    return planes;
  }

  public void markAveraged() {
    looksAveraged = true;
  }

  public boolean countsSteps() {
    return countsSteps;
  }

  public boolean isFractional() {
    return fractional;
  }

  public boolean isBoundless(ProfileAxes axes) {
    return boundless.contains(axes.position());
  }

  public boolean looksAveraged() {
    return looksAveraged;
  }

  public List<Warning> warnings() {
    List<Warning> all = new ArrayList<>(warnings);
    drifts.forEach(
        (position, drift) -> {
          if (Math.abs(drift) > SAME_BOX) {
            all.add(
                new Warning(
                    "box_changes",
                    "the box changes by "
                        + Text.percent(Math.expm1(drift))
                        + " along "
                        + position
                        + ", and its last size was taken. Fit the frames after it has settled"));
          }
        });
    long partial = frames.size() - whole().count();
    if (partial > 0) {
      all.add(
          new Warning(
              "partial_frames",
              "frames that lack the part of some processor were skipped: " + partial));
    }
    return all;
  }

  /** From how many files each frame was joined. */
  public int pieces() {
    return mostPieces;
  }

  public void requireOneRun(ProfileAxes axes) {
    singleRun.require(axes);
  }

  public List<ProfileAxes> allAxes() {
    return whole().flatMap(frame -> frame.profiles().keySet().stream()).distinct().toList();
  }

  /** In order of time; of two frames with one time, the later file's. */
  public List<WeightedProfile> weighted(ProfileAxes axes) {
    // Three points cannot be told from noise, unless they are the means of wide bins.
    int fewest = ShearPattern.FEWEST_POINTS + (kind == Kind.BINS ? 0 : 1);
    return whole()
        .flatMap(frame -> Stream.ofNullable(frame.profiles().get(axes)))
        .filter(each -> each.profile().size() >= fewest)
        .toList();
  }

  List<Profile> profiles(ProfileAxes axes) {
    return weighted(axes).stream().map(WeightedProfile::profile).toList();
  }

  private Stream<RecordedFrame> whole() {
    return frames.values().stream().filter(frame -> frame.pieces().size() == mostPieces);
  }

  public Stretching stretching() {
    return stretching;
  }

  /** The time or step of the first frame. */
  public double start() {
    return frames.firstKey();
  }

  /**
   * Turns the frames' steps into times, and gives whether each had one. If not, nothing changes.
   */
  public boolean retime(DoubleUnaryOperator timeAt) {
    List<RecordedFrame> timed =
        frames.values().stream()
            .map(frame -> frame.at(timeAt.applyAsDouble(frame.time())))
            .toList();
    if (timed.stream().anyMatch(frame -> Double.isNaN(frame.time()))) {
      return false;
    }
    frames.clear();
    timed.forEach(frame -> frames.put(frame.time(), frame));
    planes.retime(timeAt);
    clock = timeAt.applyAsDouble(clock);
    countsSteps = false;
    return true;
  }
}
