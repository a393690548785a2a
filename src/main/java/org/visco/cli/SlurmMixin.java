package org.visco.cli;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.numerics.formula.Backend;
import org.visco.sweep.slurm.SlurmOptions;
import picocli.CommandLine.Option;

/** The options of {@code visco sweep --slurm}. */
final class SlurmMixin {
  /** The launcher's options that make the generated loops fast. */
  private static final String FOR_THE_LOOPS =
      "-XX:(CompileCommand|Tier4|-UseFPU).*|-Djdk[.]incubator[.].*";

  /** The options that act only on what is submitted. */
  static final List<String> OF_A_SUBMISSION =
      List.of("--partition", "--account", "--time", "--mem", "--cpus", "--max-tasks");

  @Option(names = "--slurm", description = "Run the missing conditions as a Slurm job array.")
  boolean slurm;

  @Option(names = "--partition", paramLabel = "NAME", description = "Slurm: the partition.")
  @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "Slurm: the account to charge.")
  @Nullable String account;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Slurm: the time limit of a task, such as 30 or 2:00:00.")
  @Nullable String time;

  @Option(
      names = "--mem",
      paramLabel = "SIZE",
      description = "Slurm: the memory of a task, such as 1G.")
  @Nullable String memory;

  @Option(
      names = {"--cpus", "--cpus-per-task"},
      paramLabel = "N",
      description = "Slurm: CPUs a task [1].")
  @Nullable Integer cpus;

  @Option(
      names = "--max-tasks",
      paramLabel = "N",
      description = "Slurm: the most tasks that run at once.")
  @Nullable Integer mostAtOnce;

  @Option(names = "--detach", description = "Slurm: do not wait for the tasks.")
  boolean detach;

  @Option(
      names = "--gather",
      description = "Slurm: collect what was submitted, and submit nothing.")
  boolean gather;

  /** Empty for a sweep on this machine. */
  Optional<SlurmOptions> options() {
    if (!slurm && !gather) {
      if (detach
          || Stream.of(partition, account, time, memory, cpus, mostAtOnce)
              .anyMatch(Objects::nonNull)) {
        throw new BadInputException("the options for Slurm need --slurm");
      }
      return Optional.empty();
    }
    if (Stream.of(cpus, mostAtOnce).anyMatch(count -> count != null && count < 1)) {
      throw new BadInputException("--cpus and --max-tasks must be 1 or more");
    }
    Map<String, String> requests = new TreeMap<>();
    Optional.ofNullable(partition).ifPresent(value -> requests.put("partition", value));
    Optional.ofNullable(account).ifPresent(value -> requests.put("account", value));
    Optional.ofNullable(time).ifPresent(value -> requests.put("time", value));
    Optional.ofNullable(memory).ifPresent(value -> requests.put("mem", value));
    return Optional.of(
        new SlurmOptions(
            requests,
            Objects.requireNonNullElse(cpus, 1),
            Objects.requireNonNullElse(mostAtOnce, 0),
            !gather,
            !detach,
            launcher()));
  }

  /** The nodes run this very Java and jar, so that they give this version's results. */
  private static List<String> launcher() {
    String classPath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator));
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-XX:+UseSerialGC", "-XX:MaxRAMPercentage=60", "-Xmn48m"));
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.matches(FOR_THE_LOOPS))
        .forEach(words::add);
    words.add(
        "--add-modules="
            + (Backend.fastest() == Backend.VECTOR ? "jdk.incubator.vector" : "java.base"));
    words.addAll(List.of("-cp", classPath, Main.class.getName()));
    return words;
  }
}
