package org.visco.cli;

import java.nio.file.Path;
import org.visco.input.Parameter;
import org.visco.sweep.job.SweepJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "sweep",
    description = "Tabulate viscosity against parameters, with plots and a report.",
    footer =
        "%nA rerun computes only what is missing or changed. Options override the study's values.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class SweepCommand extends ViscoCommand {
  @Parameters(
      paramLabel = "STUDY.toml",
      description = "A study file, or the name of a shipped one.")
  Path file;

  @Mixin SlurmMixin cluster;

  @Override
  boolean takes(Parameter parameter) {
    return true;
  }

  @Override
  boolean holdsViscosity() {
    return true;
  }

  @Override
  String whyNoThreads() {
    return "--cpus sets the threads of a Slurm task";
  }

  @Override
  int run() {
    if (cluster.gather) {
      SlurmMixin.OF_A_SUBMISSION.forEach(option -> idle(option, "--gather submits nothing"));
    }
    return print(new SweepJob(file, overrides(), cluster.options()).run(destination(), this));
  }
}
