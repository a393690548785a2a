package org.visco.physics.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.visco.base.Progress;
import org.visco.base.Tasks;

/** Runs several conditions side by side, each on its share of the threads. */
public final class SideBySide {
  private SideBySide() {}

  /** Starts the jobs in the order given, and gives their results in that order. */
  public static <C, T> List<T> run(
      List<C> conditions,
      ToDoubleFunction<C> cost,
      Execution execution,
      BiFunction<C, Execution, T> job) {
    if (conditions.isEmpty()) {
      return List.of();
    }
    double[] costs = conditions.stream().mapToDouble(cost).toArray();
    double total = Arrays.stream(costs).sum();
    DoubleAdder done = new DoubleAdder();
    int workers = Math.min(execution.threads(), conditions.size());
    ExecutorService pool = Executors.newFixedThreadPool(workers);
    try {
      List<CompletableFuture<T>> results = new ArrayList<>();
      for (int k = 0; k < conditions.size(); k++) {
        C condition = conditions.get(k);
        double weight = costs[k] / total;
        double[] reached = {0};
        Progress progress =
            fraction -> {
              done.add(weight * (Math.min(1, fraction) - reached[0]));
              reached[0] = Math.min(1, fraction);
              execution.progress().at(done.sum());
            };
        Execution share =
            execution.withThreads(execution.threads() / workers).withProgress(progress);
        results.add(
            CompletableFuture.supplyAsync(
                () -> {
                  T result = job.apply(condition, share);
                  progress.at(1);
                  return result;
                },
                pool));
      }
      return results.stream().map(Tasks::await).toList();
    } finally {
      pool.shutdownNow();
    }
  }
}
