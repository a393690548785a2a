package org.visco.sweep.slurm;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A job, as {@code sbatch --parsable} gives it: {@code 123}, or {@code 123;cluster}.
 *
 * @param cluster where it went, if sbatch chose among several. Only that one knows of it
 */
record JobId(String number, Optional<String> cluster) {
  private static final Pattern PARSABLE = Pattern.compile("(\\d+)(?:;(\\S+)?)?");

  static Optional<JobId> parse(String line) {
    Matcher match = PARSABLE.matcher(line.strip());
    return match.matches()
        ? Optional.of(new JobId(match.group(1), Optional.ofNullable(match.group(2))))
        : Optional.empty();
  }

  /** What points sbatch, squeue and sacct to the job's cluster. */
  List<String> clusterOption() {
    return cluster.stream().map(name -> "--clusters=" + name).toList();
  }

  /** The words that follow its number in a message. */
  String where() {
    return cluster.map(name -> " on cluster " + name).orElse("");
  }
}
