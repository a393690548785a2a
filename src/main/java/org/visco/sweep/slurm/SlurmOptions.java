package org.visco.sweep.slurm;

import java.util.List;
import java.util.Map;

/**
 * How a sweep is submitted.
 *
 * @param requests options of {@code sbatch} by long name, such as {@code partition}
 * @param mostAtOnce the most tasks that run at one time; 0 for no limit
 * @param submit whether missing conditions are submitted, or only gathered
 * @param waits whether to wait for the tasks
 * @param launcher the command that starts Visco on a node
 */
public record SlurmOptions(
    Map<String, String> requests,
    int cpus,
    int mostAtOnce,
    boolean submit,
    boolean waits,
    List<String> launcher) {
  boolean asksForResources() {
    return !requests.isEmpty() || cpus > 1 || mostAtOnce > 0;
  }
}
