package org.visco.checks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.visco.Fixtures;
import org.visco.base.Disk;
import org.visco.base.Resources;
import org.visco.base.Text;

/** Whole commands, as a user waits for them: from the start of the launcher to its end. */
final class CommandTimes {
  /** A command is stopped when it has taken this many times its target. */
  private static final double PATIENCE = 4;

  /** But never sooner than this, so that a short command has a figure even on a slow machine. */
  private static final double SHORTEST_LIMIT = 30;

  private static final double MEASURE_SECONDS = 2;

  /** A command of a second or two is timed this often, and the median is shown. */
  private static final int REPEATS = 3;

  private static final String CACHE = "cache";

  private final Scorecard card;
  private final Path launcher;
  private final String origin;
  private final Path folder = emptied("commands");

  private CommandTimes(Scorecard card, Path launcher, String origin) {
    this.card = card;
    this.launcher = launcher.toAbsolutePath();
    this.origin = origin;
  }

  static void everyday(Scorecard card) {
    CommandTimes checkout = ofCheckout(card);
    checkout.time("--help", 0.5, REPEATS);
    checkout.time("measure", MEASURE_SECONDS, REPEATS);
    checkout.time("measure --sheared --strain 20", 30, 1);
    checkout.time("measure --scheme dpd", 15, 1);
    checkout.time("measure --flow all", 15, 1);
    checkout.time("sweep parameters", 10, 1);
    checkout.time("fluid --nu 2.2e-5", 30, 1);
    checkout.time("fluid --nu 5e-5 --h 1e-4 --U0 0.05 --match flows", 30, 1);
    checkout.time("validate reports/fluid/fluid.toml", 45, 1);
    checkout.time("run tahini-2d", 60, 1);
    unpacked()
        .ifPresentOrElse(
            launcher -> {
              emptied(CACHE);
              new CommandTimes(card, launcher, ", first run of the package")
                  .time("measure", MEASURE_SECONDS, 1);
              awaitArchive();
              new CommandTimes(card, launcher, ", from the package")
                  .time("measure", MEASURE_SECONDS, REPEATS);
            },
            () ->
                System.out.println(
                    "\n"
                        + "No package is as new as the source, so none was timed. mvn package makes"
                        + " one."));
  }

  /** A package's first run leaves its class-data archive to be made in the background. */
  private static void awaitArchive() {
    long started = System.nanoTime();
    while (Timing.since(started) < SHORTEST_LIMIT
        && tree(Engines.folder(CACHE)).stream()
            .anyMatch(file -> file.toString().endsWith(".work"))) {
      LockSupport.parkNanos(TimeUnit.SECONDS.toNanos(1));
    }
  }

  static void bowl(Scorecard card) {
    ofCheckout(card).time("run tahini-3d", 600, 1);
  }

  private static CommandTimes ofCheckout(Scorecard card) {
    card.table("command, process start included", "seconds", "target");
    return new CommandTimes(card, Path.of("visco"), "");
  }

  private void time(String words, double target, int repeats) {
    double limit = Math.max(SHORTEST_LIMIT, PATIENCE * target);
    double seconds = Timing.median(repeats, () -> seconds(words, limit));
    card.row(
        "`visco " + words + "`" + origin,
        card.judge(
            seconds <= target,
            seconds < limit ? Timing.figure(seconds) : "stopped at " + Text.number(limit)),
        target);
  }

  private double seconds(String words, double limit) {
    Path log = folder.resolve("command.log");
    List<String> command =
        Stream.concat(Stream.of(launcher.toString()), Stream.of(words.split(" "))).toList();
    try {
      long started = System.nanoTime();
      ProcessBuilder builder = new ProcessBuilder(command);
      builder
          .environment()
          .put("XDG_CACHE_HOME", Engines.folder(CACHE).toAbsolutePath().toString());
      Process process =
          builder
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile())
              .start();
      if (!process.waitFor((long) (1e3 * limit), TimeUnit.MILLISECONDS)) {
        process.destroyForcibly().waitFor();
        return limit;
      }
      if (process.exitValue() != 0) {
        throw new IllegalStateException(command + " failed: " + Fixtures.read(log));
      }
      return Timing.since(started);
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The launcher of the package, freshly unpacked, unless the source has changed since. */
  private static Optional<Path> unpacked() {
    String name = "visco-" + Resources.version();
    Path archive = Path.of("target", name + ".tar.gz").toAbsolutePath();
    long built = archive.toFile().lastModified();
    if (Stream.of("src/main", "src/dist", "studies", "pom.xml")
        .flatMap(source -> tree(Path.of(source)).stream())
        .anyMatch(file -> file.toFile().lastModified() > built)) {
      return Optional.empty();
    }
    Path folder = emptied("package");
    Engines.run(folder, List.of("tar"), "-xzf", archive.toString());
    return Optional.of(folder.resolve(name).resolve("bin/visco"));
  }

  /** A folder with nothing left in it that a command could resume from. */
  private static Path emptied(String name) {
    Path folder = Engines.folder(name);
    tree(folder).forEach(file -> file.toFile().delete());
    return Disk.folder(folder);
  }

  /** Each file comes before its folder. */
  private static List<Path> tree(Path root) {
    try (Stream<Path> files = Files.walk(root)) {
      return files.sorted(Comparator.reverseOrder()).toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
