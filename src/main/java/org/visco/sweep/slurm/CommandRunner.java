package org.visco.sweep.slurm;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.visco.base.BadInputException;
import org.visco.base.Tasks;
import org.visco.base.Text;

/** Runs Slurm's commands. No shell is involved, so every argument stays one word. */
@FunctionalInterface
public interface CommandRunner {
  /** Long enough for a busy controller, which {@code sbatch} retries by itself. */
  int TIMEOUT_SECONDS = 300;

  /**
   * Gives the standard output.
   *
   * @throws BadInputException with Slurm's own message, if the command fails
   */
  String run(List<String> command);

  /** The commands on the PATH. */
  static String system(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command);
    // A user's defaults for squeue would hide tasks, and sbatch's could change the array or wait.
    builder
        .environment()
        .keySet()
        .removeIf(name -> name.matches("SQUEUE_.*|SACCT_FORMAT|SBATCH_(ARRAY_INX|WAIT)"));
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      CompletableFuture<String> out = drain(process.getInputStream());
      CompletableFuture<String> err = drain(process.getErrorStream());
      if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
        process.destroy();
        throw new BadInputException(
            command.get(0) + " did not answer in " + TIMEOUT_SECONDS + " s");
      }
      if (process.exitValue() != 0) {
        throw new BadInputException(
            command.get(0) + " failed: " + Text.oneLine(Tasks.await(err).strip()));
      }
      return Tasks.await(out);
    } catch (IOException e) {
      throw new BadInputException(
          "cannot run " + command.get(0) + ": --slurm needs Slurm's commands on the PATH", e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException(command.get(0) + " was interrupted");
    }
  }

  private static CompletableFuture<String> drain(InputStream stream) {
    return CompletableFuture.supplyAsync(
        () -> {
          try (stream) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        work -> new Thread(work).start());
  }
}
