package org.visco.fit.read.table;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.visco.base.Text;
import org.visco.base.text.Lines;
import org.visco.fit.data.Role;
import org.visco.fit.particles.ParticleFrame;
import org.visco.fit.read.Intake;
import org.visco.fit.read.ParticleColumns;
import org.visco.fit.read.Stamp;
import org.visco.fit.recording.Recording;

/** Rows that are particles or the nodes of a mesh, as ParaView and DualSPHysics write them. */
final class ParticleRows implements RowSink {
  /**
   * Rows may come in any order until so many are in open frames. From then on, frames are closed.
   */
  private static final int MOST_OPEN_ROWS = 1_000_000;

  private static final int MOST_OPEN_FRAMES = 4000;

  /** A frame of more rows has been binned, which takes about as much memory as this many. */
  private static final int LARGE_FRAME = 100_000;

  private final Lines lines;
  private final Intake intake;
  private final ParticleColumns columns;
  private final Recording.Kind kind;
  private final int clock;
  private final double tick;
  private final boolean[] wanted;
  private final NavigableMap<Double, ParticleFrame> open = new TreeMap<>();
  private final Deque<Long> lastCounts = new ArrayDeque<>();
  private Optional<Stamp> stated = Optional.empty();
  private @Nullable Stamp stamp;
  private @Nullable Recording recording;
  private @Nullable ParticleFrame frame;
  private double frameTime = Double.NaN;
  private double closedUntil = Double.NEGATIVE_INFINITY;
  private long openRows;
  private boolean inSteps;
  private final boolean converts;

  /**
   * @param factors the size of each column's unit
   */
  ParticleRows(
      Lines lines, Intake intake, List<String> header, Map<Role, Integer> found, double[] factors) {
    this.lines = lines;
    this.intake = intake;
    columns = new ParticleColumns(header, found, factors, intake.selection(), lines.name());
    clock = found.getOrDefault(Role.TIME, found.getOrDefault(Role.STEP, -1));
    inSteps = !found.containsKey(Role.TIME);
    tick = clock < 0 ? 1 : factors[clock];
    wanted = columns.wanted.clone();
    if (clock >= 0) {
      wanted[clock] = true;
    }
    converts = Arrays.stream(factors).anyMatch(factor -> factor != 1);
    // A script's table of a whole run holds nodes, of which the outer ones may lie on the walls.
    kind =
        clock >= 0 && !found.containsKey(Role.ID) ? Recording.Kind.TABLE : Recording.Kind.PARTICLES;
  }

  @Override
  public boolean[] wanted() {
    return wanted;
  }

  @Override
  public int marker() {
    return columns.marker;
  }

  @Override
  public boolean isCertain() {
    return clock >= 0 && intake.columns().isEmpty();
  }

  @Override
  public void at(Stamp time) {
    stated = Optional.of(time);
    stamp = null;
  }

  @Override
  public void add(double[] row) {
    if (clock < 0 && stamp == null) {
      stamp = intake.stamp(stated);
      inSteps = stamp.inSteps();
    }
    double time = stamp != null ? stamp.value() : row[clock] * tick + 0.0;
    if (Double.isNaN(time)) {
      return;
    }
    if (frame == null || time != frameTime) {
      frame = frameAt(time);
      frameTime = time;
    }
    columns.add(row, frame);
    openRows += frame.count() <= LARGE_FRAME ? 1 : 0;
  }

  @Override
  public void cutShort() {
    open.remove(frameTime);
  }

  @Override
  public boolean finish(boolean complete) {
    intake.data().assumeSi();
    if (converts) {
      intake.data().stateUnits("si", lines.name());
    }
    while (open.size() > 1) {
      closeFirst();
    }
    // Particles may leave a run, but one whose frames were all alike was cut short.
    boolean cut =
        complete
            && !open.isEmpty()
            && lastCounts.size() == 2
            && lastCounts.getFirst().equals(lastCounts.getLast())
            && open.firstEntry().getValue().count() < lastCounts.getLast();
    if (!cut && !open.isEmpty()) {
      closeFirst();
    }
    return !cut;
  }

  private ParticleFrame frameAt(double time) {
    while (!open.isEmpty()
        && !open.containsKey(time)
        && (openRows > MOST_OPEN_ROWS || open.size() > MOST_OPEN_FRAMES)) {
      closeFirst();
    }
    if (time <= closedUntil) {
      throw lines.error(
          "the time goes back to "
              + Text.number(time)
              + ". A table of this size must hold one run, in order of time");
    }
    return open.computeIfAbsent(time, key -> columns.newFrame());
  }

  private void closeFirst() {
    Map.Entry<Double, ParticleFrame> first = open.pollFirstEntry();
    recording = recording == null ? intake.recording(kind) : recording;
    first.getValue().addTo(recording, first.getKey(), inSteps);
    closedUntil = first.getKey();
    openRows -= Math.min(LARGE_FRAME, first.getValue().count());
    lastCounts.add(first.getValue().count());
    if (lastCounts.size() > 2) {
      lastCounts.remove();
    }
  }
}
