package org.visco.result.job;

import java.nio.file.Path;
import java.util.Optional;
import org.visco.base.Warning;
import org.visco.result.folder.Origin;
import org.visco.result.folder.OutputFolder;
import org.visco.result.folder.OutputRequest;

/**
 * Where a job saves its result.
 *
 * @param out the folder; without one, {@code reports/<name>}
 * @param overwrite whether files that are not Visco's own may be replaced
 * @param order the formats of its plots, and the command that its report cites
 */
public record Destination(Optional<Path> out, boolean overwrite, OutputRequest order) {
  /** Far below what any file system allows. */
  public static final int LONGEST_NAME = 80;

  public Destination(Optional<Path> out, boolean overwrite) {
    this(out, overwrite, OutputRequest.USUAL);
  }

  public Destination ordering(OutputRequest other) {
    return new Destination(out, overwrite, other);
  }

  public static Destination of(Path out) {
    return new Destination(Optional.of(out), false);
  }

  /** The folder of a result. Its name becomes one of plain characters. */
  public Path folder(String name) {
    String plain = name.replaceAll("[^\\p{L}\\p{N}._-]+", "-").replaceAll("^[.-]+|[.-]+$", "");
    return out.orElseGet(
        () ->
            Path.of(
                "reports",
                plain.isEmpty()
                    ? "study"
                    : plain.substring(0, Math.min(LONGEST_NAME, plain.length()))));
  }

  /** The same, but a default folder that holds the result of other input files is left to that. */
  public Path folder(String name, OutputFolder.Plan plan) {
    return out.orElseGet(() -> Origin.folderFor(folder(name), plan));
  }

  public OutputFolder open(String name, OutputFolder.Plan plan, Caller caller) {
    Path folder = folder(name, plan);
    if (!folder.equals(folder(name))) {
      caller.warn(
          new Warning(
              "other_folder",
              folder(name)
                  + " was taken by a result of other input files, so this one goes to "
                  + folder
                  + ". --out chooses the folder"));
    }
    return new OutputFolder(folder, plan, overwrite, order, caller::note);
  }
}
