package org.visco.engines.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.visco.base.BadInputException;
import org.visco.base.Curve;
import org.visco.base.Disk;
import org.visco.base.NoAnswerException;
import org.visco.base.Progress;
import org.visco.base.Template;
import org.visco.base.Text;
import org.visco.base.table.PlainTable;
import org.visco.engines.Engine;
import org.visco.engines.ExportValues;
import org.visco.engines.Runner;
import org.visco.estimate.Reading;
import org.visco.fit.FitOptions;
import org.visco.fit.run.Fitter;
import org.visco.fit.run.Recordings;
import org.visco.fluid.Card;
import org.visco.fluid.Export;
import org.visco.fluid.validate.EngineRun;
import org.visco.input.Settings;
import org.visco.physics.Fluid;

/** The user's build of an engine, with one fluid's export to run in it. */
public record Build(Program program, Runner runner, Export export) {
  /** The name of the export's own check. */
  static final String START_UP = "couette";

  private static final String SITES = ".sites";
  private static final String RECORD = ".csv";

  /** Refuses a fluid whose engine cannot be run, or whose export cannot be written. */
  public static Build of(Program program, Settings settings) {
    Fluid fluid = Fluid.of(settings);
    Engine engine =
        Engine.all().stream()
            .filter(
                each -> each.schemes().contains(fluid.scheme()) && each.runner(fluid).isPresent())
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--engine runs LAMMPS and PySPH, and "
                            + fluid.scheme().name()
                            + " is a scheme of neither. Run the check of its export by hand, and"
                            + " give the output to visco fit"));
    try {
      engine.export().requireFits(settings);
    } catch (BadInputException e) {
      throw new BadInputException("--engine runs the fluid's export, and " + e.getMessage(), e);
    }
    return new Build(program, engine.runner(fluid).orElseThrow(), engine.export());
  }

  /**
   * The files of a run that show what ran, and what came of it. A start-up's record may be huge.
   */
  List<String> files(String run) {
    return run.equals(START_UP)
        ? List.of(runner.input(run), log(run))
        : List.of(runner.input(run), log(run), run + SITES, run + RECORD);
  }

  static String log(String run) {
    return run + ".log";
  }

  /**
   * Sets a flow up without a step, which shows whether the build has all that the export needs.
   *
   * @return the name and version that each copy of the program gave
   * @throws BadInputException with the engine's own message, if it has not
   */
  List<String> probe(Card card, ForcedFlow flow, Path folder) {
    try {
      drive(card, flow, 0, folder, Progress.NONE);
    } catch (NoAnswerException e) {
      throw new BadInputException(
          "--engine cannot start this "
              + card.fluid().scheme().name()
              + " fluid, which is for "
              + runner.program()
              + ": "
              + e.getMessage(),
          e);
    }
    return EngineLog.of(folder.resolve(log(flow.name()))).banners(runner.program());
  }

  /**
   * Runs the check that an export has left in a folder, and fits it as {@code visco fit} does.
   *
   * @throws NoAnswerException if the run fails, or holds no viscosity
   */
  public Reading check(Path folder) {
    return check(1, folder, Progress.NONE);
  }

  /** The same for a card, whose check is first written there. */
  Reading startUp(Card card, Path folder, Progress progress) {
    String input = runner.input(START_UP);
    Disk.write(folder.resolve(input), Objects.requireNonNull(export.files(card).get(input)));
    long lines = (ExportValues.FRAMES + 1L) * runner.linesOfAFrame(ExportValues.checkCell(card));
    return check(lines, folder, progress);
  }

  private Reading check(long lines, Path folder, Progress progress) {
    Path record = run(START_UP, folder.resolve(runner.recordOfStartUp()), lines, folder, progress);
    FitOptions options = FitOptions.NONE.withFlow("couette");
    return read(
        record,
        () ->
            Fitter.fit(Recordings.read(List.of(record), options, Progress.NONE), options)
                .reading());
  }

  /**
   * Runs the exported fluid in a flow, with the export's own time step.
   *
   * @throws NoAnswerException if the run fails, or holds no viscosity
   */
  public EngineRun.Figure drive(Card card, ForcedFlow flow, Path folder, Progress progress) {
    Path record = drive(card, flow, ForcedFlow.SAMPLES, folder, progress);
    List<List<Object>> rows = read(record, () -> PlainTable.ofCsv(record).rows());
    long sound =
        rows.stream()
            .takeWhile(
                row ->
                    row.size() == 2
                        && row.stream()
                            .allMatch(
                                cell -> cell instanceof Double value && Double.isFinite(value)))
            .count();
    if (sound != ForcedFlow.SAMPLES + 1) {
      throw new NoAnswerException(
          (sound < rows.size() ? "it blew up" : "its record ends")
              + " after "
              + Text.percent(Math.max(0, sound - 1.0) / ForcedFlow.SAMPLES)
              + " of the run");
    }
    return flow.viscosity(
        Curve.of(flow.name(), rows, row -> (Double) row.get(0), row -> (Double) row.get(1)),
        card.fluid());
  }

  private Path drive(Card card, ForcedFlow flow, int intervals, Path folder, Progress progress) {
    Map<String, Object> values = flow.values(card, intervals);
    Map<String, String> exported = (flow.isWalled() ? runner.walled(export) : export).files(card);
    values.put("fluid", Objects.requireNonNull(exported.get(export.names().get(0))).strip());
    Disk.write(folder.resolve(runner.input(flow.name())), runner.driven(values));
    Disk.write(folder.resolve(flow.name() + SITES), Template.plain("driven.sites", values));
    return run(flow.name(), folder.resolve(flow.name() + RECORD), intervals + 2, folder, progress);
  }

  /** Its progress is the share of its lines that the record has. */
  private Path run(String name, Path record, long lines, Path folder, Progress progress) {
    Path log = folder.resolve(log(name));
    List<String> arguments = runner.arguments(runner.input(name));
    GrowingFile growing = new GrowingFile(record);
    int status =
        progress.following(
            () -> (double) growing.lines() / (double) lines,
            () -> program.run(folder, arguments, log));
    if (status != 0 || !Files.isRegularFile(record)) {
      throw new NoAnswerException(
          (status != 0 ? "it stopped with status " + status : "it wrote no " + record.getFileName())
              + ", and "
              + EngineLog.of(log).complaint());
    }
    return record;
  }

  /** A record that cannot be read is the engine's failure, and no mistake of the user's. */
  private static <T> T read(Path record, Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInputException | NoAnswerException e) {
      throw new NoAnswerException(
          String.valueOf(e.getMessage())
              .replace(record.toString(), String.valueOf(record.getFileName())));
    }
  }
}
