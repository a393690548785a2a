package org.visco.fit.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.visco.base.BadInputException;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.data.Fact;
import org.visco.fit.data.RunData;
import org.visco.fit.recording.Recording;

/** Where a reader puts what it reads, and what it is told of the file in hand. */
public final class Intake {
  /** The numbers of all series together: 48 MB. */
  private static final int SERIES_BUDGET = 6_000_000;

  private static final Pattern PIPE =
      Pattern.compile("(?i)(?<!\\p{L})(pipe|tube|capillary|hagen)(?:flow)?(?!\\p{L})");

  private static final Pattern FLAT =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d])((micro|nano)?channel|slit|slot|plates|planar|plane"
              + " poiseuille|film|2-?d)(?:flow)?(?!\\p{L})");

  private final RunData data = new RunData();
  private final DamagedFrames damaged = new DamagedFrames();
  private final ColumnChoice columns;
  private final Selection selection;
  private final FrameNames names;
  private final int files;
  private final boolean hasStep;
  private Path file;
  private Optional<Stamp> listed = Optional.empty();
  private boolean timeless;

  public Intake(List<Path> all, FitOptions options) {
    columns = options.text(FitOption.COLUMNS).map(ColumnChoice::parse).orElse(ColumnChoice.NONE);
    selection = options.text(FitOption.SELECT).map(Selection::parse).orElse(Selection.ALL);
    hasStep = options.has(FitOption.DT);
    names = new FrameNames(all, hasStep);
    files = all.size();
    file = all.get(0);
    if (options.text(FitOption.COLUMNS).filter(ColumnChoice::namesARadius).isPresent()) {
      data.state(Fact.RADIUS, 1, FitOption.COLUMNS.flag());
    }
  }

  public RunData data() {
    return data;
  }

  public DamagedFrames damaged() {
    return damaged;
  }

  public ColumnChoice columns() {
    return columns;
  }

  public Selection selection() {
    return selection;
  }

  public boolean isOneFile() {
    return files == 1;
  }

  public int seriesBudget() {
    return SERIES_BUDGET / files;
  }

  public String name() {
    return file.toString();
  }

  /**
   * Moves on to a file.
   *
   * @param time what an index says of it
   */
  public void begin(Path next, Optional<Stamp> time) {
    file = next;
    listed = time;
    noteWords(String.valueOf(next.getFileName()));
  }

  public Recording recording(Recording.Kind kind) {
    return data.recording(kind, name());
  }

  /** When the frame in hand is: by an index, else by what the file states, else by its name. */
  public Stamp stamp(Optional<Stamp> stated) {
    Optional<Stamp> stamp = listed.map(entry -> indexed(entry, stated)).or(() -> stated);
    if (stamp.isEmpty() && names.of(file).isPresent()) {
      stamp = names.of(file);
      data.notes()
          .infer(
              "the frames' "
                  + (stamp.get().inSteps() ? "numbers" : "times")
                  + " are from "
                  + names.source());
      if (stamp.get().inSteps()) {
        data.hints()
            .add(
                "The frames are numbered by their files' names, so --dt is the time from one number"
                    + " to the next");
      }
    }
    if (stamp.isEmpty()) {
      if (timeless) {
        throw new BadInputException(
            file
                + " has no time: none in a column, in a comment such as # t = 0.5, or in a name"
                + " that differs from the other files'");
      }
      timeless = true;
      data.hints()
          .add(
              file
                  + " gives no time, and was taken as one frame. If a column holds the time, name"
                  + " it, as in --columns t=1,y=2,u=3");
    }
    stamp.filter(Stamp::inSi).ifPresent(inSi -> data.stateUnits("si", name()));
    Stamp found = stamp.orElse(Stamp.time(0));
    boolean bySteps =
        !Double.isNaN(found.step())
            && data.statedTimes()
                .add(found.step(), found.value(), found.digit(), name(), data.recording());
    return bySteps ? new Stamp(found.step(), true, false) : found;
  }

  /**
   * A name or a title may say whether the flow is in a pipe, which one line across it does not
   * show.
   */
  public void noteWords(String text) {
    if (PIPE.matcher(text).find()) {
      data.state(Fact.PIPE, 1, name());
    }
    if (FLAT.matcher(text).find()) {
      data.state(Fact.FLAT, 1, name());
    }
  }

  /** Whether the user gives a time step, which then counts wherever a file has steps. */
  public boolean hasStep() {
    return hasStep;
  }

  /** An index of whole numbers may only count its files. A writer that knows no time states 0. */
  private Stamp indexed(Stamp entry, Optional<Stamp> stated) {
    if (!entry.inSteps()) {
      return entry;
    }
    Optional<Stamp> own =
        stated.filter(
            time -> !time.inSteps() && (time.value() != 0 || (entry.value() == 0 && !hasStep)));
    if (own.isPresent()) {
      return Stamp.time(own.get().value());
    }
    if (!hasStep) {
      data.notes()
          .warn(
              "whole_times",
              "the index has whole numbers, which were taken as times. If they count steps or"
                  + " frames, give --dt");
    }
    return new Stamp(entry.value(), hasStep, false);
  }
}
