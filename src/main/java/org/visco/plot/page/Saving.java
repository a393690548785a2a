package org.visco.plot.page;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.visco.base.BadInputException;
import org.visco.base.Warning;
import org.visco.result.Json;
import org.visco.result.Page;
import org.visco.result.Result;
import org.visco.result.folder.OutputFolder;
import org.visco.result.job.Caller;
import org.visco.result.job.Destination;
import org.visco.result.job.Saved;

/**
 * What every job does around its work: it opens a folder, saves the result's JSON and page there,
 * and commits.
 *
 * @param name that of the folder, unless the destination has one
 * @param plan the JSON is saved where this names {@link Json#RESULT}
 */
public record Saving(String name, OutputFolder.Plan plan) {
  /**
   * Runs a job.
   *
   * @param work computes the result, and writes any files beside the JSON and the page's
   */
  public <R extends Result> Saved<R> run(
      Destination destination, Caller caller, Function<OutputFolder, R> work) {
    return run(destination, caller, work, (result, folder) -> folder.commit());
  }

  /** For a job that commits in a way of its own. */
  public <R extends Result> Saved<R> run(
      Destination destination,
      Caller caller,
      Function<OutputFolder, R> work,
      BiConsumer<R, OutputFolder> commit) {
    try (OutputFolder folder = destination.open(name, plan, caller)) {
      R result = work.apply(folder);
      Optional<Page> page = result.page();
      try {
        if (folder.plans(Json.RESULT)) {
          folder.write(Json.RESULT, result.savedJson());
        }
        List<Warning> ofPlots =
            page.map(each -> new PageWriter(each, folder).save()).orElse(List.of());
        commit.accept(result, folder);
        return new Saved<>(result, folder.path(), ofPlots);
      } catch (BadInputException unsaved) {
        page.ifPresent(each -> caller.note("finished, but not saved: " + each.headline));
        throw unsaved;
      }
    }
  }
}
