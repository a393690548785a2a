package org.visco.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.visco.input.Parameter;
import org.visco.measure.MeasureJob;
import org.visco.numerics.formula.Precision;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "measure",
    description = "Measure the viscosity of one fluid.",
    footer = "%nA quantity X is a number in SI, or has a unit: \"10 um\", \"1 mm/s\".")
final class MeasureCommand extends ViscoCommand {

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
    return print(
        new MeasureJob(Optional.ofNullable(file), overrides(), reverse).run(destination(), this));
  }
}
