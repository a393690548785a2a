package org.visco.sweep.slurm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;

/** What Visco asks of Slurm, as its manuals for sbatch, squeue, sacct and slurm.conf define it. */
record Slurm(CommandRunner commands) {
  /** A task in any other state is still to run, or running. */
  private static final Set<String> ENDED =
      Set.of(
          "BOOT_FAIL",
          "CANCELLED",
          "COMPLETED",
          "DEADLINE",
          "FAILED",
          "NODE_FAIL",
          "OUT_OF_MEMORY",
          "PREEMPTED",
          "REVOKED",
          "TIMEOUT");

  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");

  /** One task of the array with a name. */
  record Task(String name, int index) {}

  static boolean isActive(@Nullable String state) {
    return state != null && !ENDED.contains(state);
  }

  /** The most tasks of one array. Indices start at 0, so MaxArraySize itself is that number. */
  int arrayLimit() {
    int limit =
        ARRAY_LIMIT
            .matcher(commands.run(List.of("scontrol", "show", "config")))
            .results()
            .mapToInt(match -> Integer.parseInt(match.group(1)))
            .min()
            .orElse(1001);
    if (limit == 0) {
      throw new BadInputException("this cluster has job arrays turned off (MaxArraySize = 0)");
    }
    return limit;
  }

  /**
   * Submits an array, and gives its job.
   *
   * @param after the job that must end before this one starts
   */
  JobId submit(Submission submission, SlurmOptions options, Optional<JobId> after) {
    List<String> command =
        new ArrayList<>(List.of("sbatch", "--parsable", "--job-name=" + submission.name()));
    command.add(
        "--array=0-"
            + (submission.keys().size() - 1)
            + (options.mostAtOnce() > 0 ? "%" + options.mostAtOnce() : ""));
    // Slurm expands % anywhere in the log's path, the working folder included.
    command.add("--output=" + submission.folder().toString().replace("%", "%%") + "/%a.log");
    command.addAll(List.of("--ntasks=1", "--cpus-per-task=" + options.cpus()));
    options.requests().forEach((name, value) -> command.add("--" + name + "=" + value));
    after.ifPresent(job -> command.add("--dependency=afterany:" + job.number()));
    // A number means something on its own cluster alone.
    after.ifPresent(job -> command.addAll(job.clusterOption()));
    command.add(submission.script().toString());
    // The answer is "id" or "id;cluster", perhaps after a site's own notices.
    String answer = commands.run(command);
    return answer
        .lines()
        .flatMap(line -> JobId.parse(line).stream())
        .findFirst()
        .orElseThrow(() -> new BadInputException("sbatch gave no job id: " + Text.quote(answer)));
  }

  /**
   * The state of each task that Slurm still remembers. Jobs are found by name, which is saved
   * before they are submitted, so none is lost if Visco is killed before it learns the id.
   */
  Map<Task, String> states(List<Submission> submissions) {
    Map<Task, String> states = new HashMap<>();
    Map<List<String>, String> namesByCluster =
        submissions.stream()
            .collect(
                Collectors.groupingBy(
                    each -> each.jobId().map(JobId::clusterOption).orElse(List.of()),
                    Collectors.mapping(Submission::name, Collectors.joining(","))));
    namesByCluster.forEach(
        (cluster, names) -> {
          List<String> command =
              new ArrayList<>(
                  List.of(
                      "squeue",
                      "--noheader",
                      "--all",
                      "--array",
                      "--states=all",
                      ownJobs(),
                      "--name=" + names,
                      "--format=%j|%K|%T"));
          command.addAll(cluster);
          // With --clusters, a line that names the cluster comes first.
          commands
              .run(command)
              .lines()
              .map(line -> line.strip().split("\\|", -1))
              .filter(cells -> cells.length == 3 && cells[1].matches("\\d{1,9}"))
              .forEach(
                  cells -> states.put(new Task(cells[0], Integer.parseInt(cells[1])), cells[2]));
        });
    return states;
  }

  /**
   * A name is matched by squeue itself, so without a user the controller would send every job on
   * the cluster. Old releases lack {@code --me}, so it serves only where Java knows no user name.
   */
  private static String ownJobs() {
    String user = System.getProperty("user.name", "?");
    return user.equals("?") ? "--me" : "--user=" + user;
  }

  /** The state of a task that the queue has forgotten, where the cluster keeps accounts. */
  Optional<String> accounted(JobId job, int index) {
    List<String> command =
        new ArrayList<>(
            List.of(
                "sacct",
                "--noheader",
                "--parsable2",
                "--allocations",
                "--format=State",
                "--jobs=" + job.number() + "_" + index));
    command.addAll(job.clusterOption());
    try {
      return commands
          .run(command)
          .lines()
          .map(line -> line.replaceFirst("[ +].*", ""))
          .filter(ENDED::contains)
          .findFirst();
    } catch (BadInputException noAccounting) {
      return Optional.empty();
    }
  }
}
