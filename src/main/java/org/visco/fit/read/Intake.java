package org.visco.fit.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.visco.base.BadInputException;
import org.visco.fit.FitOption;
import org.visco.fit.FitOptions;
import org.visco.fit.data.RunData;
import org.visco.fit.recording.Recording;

/** Where a reader puts what it reads, and what it is told of the file in hand. */
public final class Intake {
  /** The numbers of all series together: 48 MB. */
  private static final int SERIES_BUDGET = 6_000_000;

  private final RunData data = new RunData();
  private final DamagedFrames damaged = new DamagedFrames();
  private final ColumnChoice columns;
  private final Selection selection;
  private final FrameNames names;
  private final int files;
  private Path file;
  private Optional<Stamp> listed = Optional.empty();
  private boolean timeless;

  public Intake(List<Path> all, FitOptions options) {
    columns = options.text(FitOption.COLUMNS).map(ColumnChoice::parse).orElse(ColumnChoice.NONE);
    selection = options.text(FitOption.SELECT).map(Selection::parse).orElse(Selection.ALL);
    names = new FrameNames(all, options.has(FitOption.DT));
    files = all.size();
    file = all.get(0);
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
  }

  public Recording recording(Recording.Kind kind) {
    return data.recording(kind, name());
  }

  /** When the frame in hand is: by an index, else by what the file states, else by its name. */
  public Stamp stamp(Optional<Stamp> stated) {
    Optional<Stamp> stamp = listed.or(() -> stated);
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
    stamp.filter(Stamp::inSi).ifPresent(found -> data.stateUnits("si", name()));
    return stamp.orElse(Stamp.time(0));
  }
}
