package org.visco.fit.read.lammps;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.text.Lines;
import org.visco.base.text.Numbers;
import org.visco.fit.data.Fact;
import org.visco.fit.particles.ParticleFrame;
import org.visco.fit.read.Intake;
import org.visco.fit.recording.Recording;

/** Reads a LAMMPS text dump as a stream. A damaged frame is skipped. */
public final class DumpReader {
  private final Lines lines;
  private final Numbers numbers;
  private final Recording recording;
  private final Intake intake;
  private final Map<List<String>, DumpColumns> layouts = new HashMap<>();

  private OptionalDouble time = OptionalDouble.empty();
  private OptionalDouble step = OptionalDouble.empty();
  private long atoms = -1;
  private @Nullable DumpBox box;
  private boolean inFrame;
  private boolean hasTimes;
  private boolean skipping;
  private double massOverVolume;
  private @Nullable ParticleFrame finished;

  public DumpReader(Lines lines, Intake intake) {
    this.lines = lines;
    this.intake = intake;
    lines.tolerateZeros();
    recording = intake.recording(Recording.Kind.PARTICLES);
    numbers = new Numbers(lines);
  }

  public static boolean isItem(String line) {
    return line.strip().regionMatches(true, 0, "ITEM:", 0, 5);
  }

  /** Reads to the end, and gives whether the last frame was whole. */
  public boolean read() {
    boolean whole = readFrames();
    if (massOverVolume > 0) {
      intake.data().state(Fact.MASS_OVER_VOLUME, massOverVolume, lines.name());
    }
    return whole;
  }

  private boolean readFrames() {
    while (lines.nextFilled()) {
      if (lines.isUnfinished()) {
        return false;
      }
      long itemLine = lines.number();
      try {
        if (!isItem(lines.text())) {
          throw lines.error(
              "a line that starts with ITEM: is expected here, not " + Text.quote(lines.text()));
        }
        inFrame = true;
        if (!readItem(
            List.of(Text.lower(lines.text().strip().substring(5)).strip().split("\\s+")))) {
          return false;
        }
      } catch (BadInputException damage) {
        skip(damage, itemLine);
      }
      handOver();
    }
    return !inFrame;
  }

  /** Moves on to where a frame begins, which after a cut is in the middle of a line. */
  private void skip(BadInputException damage, long itemLine) {
    if (!skipping) {
      intake.damaged().add(damage);
    }
    skipping = true;
    forgetFrame();
    atoms = -1;
    box = null;
    boolean fresh = lines.number() > itemLine || lines.text().lastIndexOf("ITEM:") > 0;
    boolean found = fresh && holdFrameStart();
    while (!found && lines.nextFilled()) {
      found = holdFrameStart();
    }
  }

  private boolean holdFrameStart() {
    return lines.holdFrom("ITEM: TIME") || lines.holdFrom("ITEM: UNITS");
  }

  private void handOver() {
    ParticleFrame frame = finished;
    DumpBox frameBox = box;
    if (frame == null || frameBox == null) {
      return;
    }
    double stamp = time.isPresent() ? time.getAsDouble() : step.getAsDouble();
    frame.addTo(recording, stamp, time.isEmpty());
    double density = frame.mass() > 0 ? frame.mass() / frameBox.periodicVolume(frame.isFlat()) : 0;
    massOverVolume = frame.count() == atoms && intake.selection().isAll() ? density : 0;
    hasTimes = time.isPresent();
    skipping = false;
    forgetFrame();
  }

  private void forgetFrame() {
    time = OptionalDouble.empty();
    step = OptionalDouble.empty();
    finished = null;
    inFrame = false;
  }

  /** False if the file ends within the item. */
  private boolean readItem(List<String> words) {
    String name = words.get(0);
    if (name.equals("atoms")) {
      return readAtoms(words.subList(1, words.size()));
    }
    if (name.equals("box")) {
      return readBox(words);
    }
    if (!nextWhole()) {
      return false;
    }
    switch (String.join(" ", words)) {
      case "units" -> intake.data().stateUnits(Text.lower(lines.text().strip()), lines.name());
      case "time" -> time = OptionalDouble.of(numbers.all(1)[0]);
      case "timestep" -> step = OptionalDouble.of(numbers.all(1)[0]);
      case "number of atoms" -> atoms = numbers.count(numbers.all(1)[0], "atoms");
      default ->
          throw lines.error(
              "ITEM: " + Text.quote(String.join(" ", words)) + " is not part of a dump of atoms");
    }
    return true;
  }

  private boolean readBox(List<String> words) {
    double[][] rows = new double[3][];
    for (int axis = 0; axis < 3; axis++) {
      if (!nextWhole()) {
        return false;
      }
      rows[axis] = numbers.all(DumpBox.numbersARow(words));
    }
    box = new DumpBox(words, rows);
    return true;
  }

  private boolean readAtoms(List<String> columns) {
    DumpBox frameBox = box;
    if (frameBox == null || atoms < 0 || (step.isEmpty() && time.isEmpty())) {
      throw lines.error("ITEM: ATOMS needs TIMESTEP, NUMBER OF ATOMS and BOX BOUNDS before it");
    }
    if (hasTimes && time.isEmpty()) {
      throw lines.error("the frame has no ITEM: TIME, unlike those before it");
    }
    DumpColumns layout = layouts.computeIfAbsent(columns, this::layout);
    ParticleFrame frame = layout.particles.newFrame(frameBox.bounds(), atoms);
    numbers.allowWordsIn(layout.particles.marker);
    long zeros = lines.zeros();
    double[] row = new double[columns.size()];
    for (long k = 0; k < atoms; k++) {
      if (!nextWhole()) {
        return false;
      }
      if (lines.startsWith('I') && isItem(lines.text())) {
        throw lines.error("the frame ends after " + k + " atoms, and its header says " + atoms);
      }
      numbers.read(layout.particles.wanted, row);
      layout.add(row, frameBox, frame);
    }
    if (lines.zeros() > zeros) {
      throw lines.error("the frame has a hole of zero bytes");
    }
    if (lines.nextFilled()) {
      if (!lines.isUnfinished() && lines.text().matches("\\s*-?\\d.*")) {
        throw lines.error("the frame has more than the " + atoms + " atoms that its header says");
      }
      lines.hold();
    }
    finished = frame;
    return true;
  }

  private DumpColumns layout(List<String> columns) {
    try {
      return new DumpColumns(columns, intake);
    } catch (NoAnswerException lacking) {
      if (recording.frameCount() > 0 || lines.text().lastIndexOf("ITEM:") > 0) {
        throw lines.error("the frame has no positions or no velocities, unlike those before it");
      }
      throw lacking;
    }
  }

  private boolean nextWhole() {
    return lines.nextFilled() && !lines.isUnfinished();
  }
}
