package org.visco.cli;

import java.nio.file.Path;
import org.visco.sweep.job.SweepJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "task",
    hidden = true,
    description = "What a Slurm task runs: measures one condition into a sweep's folder.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class TaskCommand extends ViscoCommand {
  @Parameters(paramLabel = "CONDITION.toml")
  Path file;

  @Override
  boolean drawsPlots() {
    return false;
  }

  @Override
  int run() {
    SweepJob.runTask(file, destination(), this);
    return Main.DONE;
  }
}
