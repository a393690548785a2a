package org.visco.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.visco.fluid.job.RheologyJob;
import org.visco.fluid.rheology.Rheology;
import org.visco.physics.law.Law;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "rheology",
    description = "Fit flow laws to the flow curves that a rheometer exported.",
    footer =
        "%nEach ramp of each file is fitted by itself. Of the laws that fit about as well, by the"
            + " Bayesian information criterion, the simplest is chosen.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class RheologyCommand extends ViscoCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description =
          "Text or xlsx from Anton Paar, TRIOS, Kinexus or HAAKE; a plain table; or a sweep's"
              + " folder.")
  List<Path> files;

  @Option(
      names = "--law",
      paramLabel = "NAME",
      description =
          "Fit only this: newtonian, power, bingham, herschel-bulkley, casson, cross or carreau.")
  @Nullable String law;

  @Mixin CurveOptions curve;

  @Override
  int run() {
    Rheology.Choices choices = curve.choices(Optional.ofNullable(law).map(Law::named));
    return print(new RheologyJob(files, choices).run(destination(), this));
  }
}
