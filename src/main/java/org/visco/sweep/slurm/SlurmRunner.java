package org.visco.sweep.slurm;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.visco.base.BadInputException;
import org.visco.base.Progress;
import org.visco.base.Warning;
import org.visco.input.Settings;
import org.visco.result.job.Caller;
import org.visco.sweep.ConditionFolder;
import org.visco.sweep.Outcome;
import org.visco.sweep.OutcomeStore;
import org.visco.sweep.Sweep;

/**
 * Submits the conditions that are neither done nor queued, and gathers them as they end. All its
 * state is in the output folder and in Slurm, so it may be stopped and started at any time.
 */
public final class SlurmRunner implements Sweep.Runner {
  private static final long FIRST_POLL_MILLIS = 500;
  private static final long SLOWEST_POLL_MILLIS = 30_000;

  /** How often the queue may fail to answer in a row, and a finished task's file fail to show. */
  private static final int PATIENCE = 6;

  private record Placed(Submission submission, int index) {
    Slurm.Task task() {
      return new Slurm.Task(submission.name(), index);
    }
  }

  private final Slurm slurm;
  private final Path out;
  private final Path root;
  private final SlurmOptions options;
  private final Progress progress;
  private final Caller caller;

  /** The latest task of each condition, by its key. */
  private final Map<String, Placed> placed = new HashMap<>();

  private final Map<Slurm.Task, Integer> awaited = new HashMap<>();

  public SlurmRunner(
      CommandRunner commands, Path out, SlurmOptions options, Progress progress, Caller caller) {
    slurm = new Slurm(commands);
    this.out = out.toAbsolutePath();
    if (this.out.toString().contains("\\")) {
      throw new BadInputException(
          "Slurm cannot write logs under "
              + this.out
              + ", whose path has a backslash: choose another --out");
    }
    root = this.out.resolve("slurm");
    this.options = options;
    this.progress = progress;
    this.caller = caller;
  }

  @Override
  public List<Outcome> run(List<Settings> conditions, OutcomeStore store) {
    if (conditions.isEmpty()) {
      warnThatNothingIsSubmitted();
      return List.of();
    }
    Submission.under(root).forEach(this::remember);
    if (options.submit()) {
      submitMissing(conditions, store);
    }
    return gather(conditions, store);
  }

  private void warnThatNothingIsSubmitted() {
    if (options.submit() && options.asksForResources()) {
      caller.warn(
          new Warning(
              "idle_option",
              "the options for Slurm do nothing here: every condition is done or queued already"));
    }
  }

  private void submitMissing(List<Settings> conditions, OutcomeStore store) {
    // The queue is read first: a task that has left it by now has its result in the store.
    Map<Slurm.Task, String> states = slurm.states(submissions());
    Map<String, Settings> missing = new LinkedHashMap<>();
    Optional<JobId> after = Optional.empty();
    for (Settings condition : conditions) {
      Placed task = placed.get(ConditionFolder.key(condition));
      if (task != null && Slurm.isActive(states.get(task.task()))) {
        after = task.submission.jobId();
      } else if (store.find(condition).isEmpty()) {
        missing.putIfAbsent(ConditionFolder.key(condition), condition);
      }
    }
    List<Settings> left = List.copyOf(missing.values());
    if (left.isEmpty()) {
      warnThatNothingIsSubmitted();
    }
    int limit = left.isEmpty() ? 1 : slurm.arrayLimit();
    for (int from = 0; from < left.size(); from += limit) {
      Submission submission =
          Submission.prepare(
              Submission.nextFolder(root),
              left.subList(from, Math.min(left.size(), from + limit)),
              out,
              options);
      // A limit on tasks at once holds for one array, so the arrays then run one after another.
      JobId id = slurm.submit(submission, options, after.filter(job -> options.mostAtOnce() > 0));
      remember(submission.submittedAs(id));
      caller.note(
          "submitted "
              + submission.keys().size()
              + " conditions as job "
              + id.number()
              + id.where());
      after = Optional.of(id);
    }
    caller.note("you may disconnect: the same command with --gather collects the results later");
  }

  private List<Outcome> gather(List<Settings> conditions, OutcomeStore store) {
    Map<Settings, Outcome> ended = new HashMap<>();
    for (long pause = FIRST_POLL_MILLIS;
        ;
        pause = Math.min(SLOWEST_POLL_MILLIS, pause + pause / 8)) {
      Map<Slurm.Task, String> states = patientStates();
      for (Settings condition : conditions) {
        if (!ended.containsKey(condition)) {
          store
              .find(condition)
              .or(() -> failure(condition, states))
              .ifPresent(outcome -> ended.put(condition, outcome));
        }
      }
      progress.at((double) ended.size() / conditions.size());
      if (ended.size() == conditions.size() || !options.waits()) {
        return conditions.stream()
            .map(each -> ended.getOrDefault(each, Outcome.failed(each, Outcome.PENDING)))
            .toList();
      }
      sleep(pause);
    }
  }

  /** Why a condition without a result will not get one; empty while it still may. */
  private Optional<Outcome> failure(Settings condition, Map<Slurm.Task, String> states) {
    Placed task = placed.get(ConditionFolder.key(condition));
    if (task == null) {
      return Optional.of(Outcome.failed(condition, "not submitted: run again without --gather"));
    }
    String queued = states.get(task.task());
    // A shared file system can show a file some seconds after the node wrote it.
    if (Slurm.isActive(queued)
        || ("COMPLETED".equals(queued)
            && awaited.merge(task.task(), 1, Integer::sum) < 3 * PATIENCE)) {
      return Optional.empty();
    }
    String state =
        Optional.ofNullable(queued)
            .or(() -> task.submission.jobId().flatMap(id -> slurm.accounted(id, task.index)))
            .orElse("");
    Optional<String> words = task.submission.lastWords(task.index);
    String what =
        switch (state) {
          case "TIMEOUT" -> "timed out: give it more --time";
          case "CANCELLED" -> "was cancelled";
          case "OUT_OF_MEMORY" -> "ran out of memory: give it more --mem";
          case "COMPLETED" -> "left no result: the nodes must share the output folder";
          case "" -> words.isEmpty() ? "was cancelled before it started" : "ended without a result";
          default -> "failed (" + state + ")";
        };
    String id =
        task.submission
            .jobId()
            .map(job -> " " + job.number() + "_" + task.index + job.where())
            .orElse("");
    return Optional.of(
        Outcome.failed(
            condition,
            "Slurm task"
                + id
                + " "
                + what
                + words
                    .filter(line -> !line.isEmpty())
                    .map(
                        line ->
                            ". Its log ends: " + line.substring(0, Math.min(300, line.length())))
                    .orElse("")));
  }

  /** A controller that does not answer says nothing about the tasks, so it is asked again. */
  private Map<Slurm.Task, String> patientStates() {
    for (int attempt = 1; ; attempt++) {
      try {
        return slurm.states(submissions());
      } catch (BadInputException e) {
        if (attempt == PATIENCE) {
          throw new BadInputException(
              e.getMessage() + ". The tasks go on: collect them later with --gather", e);
        }
        sleep(FIRST_POLL_MILLIS << attempt);
      }
    }
  }

  private void remember(Submission submission) {
    for (int k = 0; k < submission.keys().size(); k++) {
      placed.put(submission.keys().get(k), new Placed(submission, k));
    }
  }

  private List<Submission> submissions() {
    return List.copyOf(
        placed.values().stream()
            .map(Placed::submission)
            .collect(Collectors.toMap(Submission::name, each -> each, (a, b) -> a))
            .values());
  }

  private static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted while waiting for Slurm");
    }
  }
}
