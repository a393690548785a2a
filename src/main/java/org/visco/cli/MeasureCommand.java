package org.visco.cli;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.visco.estimate.Key;
import org.visco.estimate.Reading;
import org.visco.input.Parameter;
import org.visco.measure.MeasureJob;
import org.visco.measure.experiment.Measurement;
import org.visco.numerics.formula.Precision;
import org.visco.result.TextTable;
import org.visco.result.job.Saved;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "measure",
    description = "Measure the viscosity of one fluid.",
    footer = "%nA quantity X is a number in SI, or has a unit: \"10 um\", \"1 mm/s\".")
final class MeasureCommand extends ViscoCommand {
  /** What the terminal shows; the report and the JSON have the rest. */
  private static final Set<Key> LEFT_OUT =
      EnumSet.of(
          Key.WALL_OFFSET,
          Key.START_LAG,
          Key.SLIP,
          Key.DENSITY_VARIATION,
          Key.REVERSAL_ERROR,
          Key.GAP);

  @Parameters(
      arity = "0..1",
      paramLabel = "FILE.toml",
      description = "A study or a fluid card; options override it.")
  @Nullable Path file;

  @Option(names = "--reverse", description = "Run the reversal test even where it takes long.")
  boolean reverse;

  @Mixin PrecisionMixin precision = new PrecisionMixin();

  @Override
  Precision coarsest() {
    return precision.coarsest();
  }

  @Override
  boolean takes(Parameter parameter) {
    return true;
  }

  @Override
  int run() {
    Saved<Measurement> saved =
        new MeasureJob(Optional.ofNullable(file), overrides(), reverse).run(destination(), this);
    Reading reading = saved.result().reading();
    boolean si = saved.result().isInSi();
    print(
        MeasureJob.json(saved.result()),
        TextTable.of(reading, key -> !LEFT_OUT.contains(key), si).text()
            + (si ? "" : "All values are in reduced units.\n")
            + "\n"
            + saved.result().headline()
            + "\n");
    warn(reading.doubts());
    reported(saved);
    return Main.DONE;
  }
}
