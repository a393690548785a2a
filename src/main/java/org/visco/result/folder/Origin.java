package org.visco.result.folder;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.visco.base.Disk;

/**
 * Tells results apart by the input files that they were made from. A file may be edited, or moved
 * along with the folder, and stays the same input.
 */
public final class Origin {
  private Origin() {}

  /**
   * The usual folder, unless that would cost a result of other files. Then a numbered one beside
   * it.
   */
  public static Path folderFor(Path usual, OutputFolder.Plan plan) {
    String name = usual.getFileName().toString();
    for (Path folder : Disk.list(usual.resolveSibling(""), Pattern.quote(name) + "(-\\d+)?")) {
      if (Files.isDirectory(folder) && holdsOwn(folder, plan) && isFree(folder, plan)) {
        return folder;
      }
    }
    Path folder = usual;
    for (int number = 2; !isFree(folder, plan); number++) {
      folder = usual.resolveSibling(name + "-" + number);
    }
    return folder;
  }

  /**
   * A source that is part of the command's result here, such as a scene as it ran, stands for its
   * own origin.
   */
  static String of(Path folder, OutputFolder.Plan plan, Manifest manifest) {
    Path root = Disk.real(folder);
    List<String> names =
        plan.sources().stream()
            .map(Disk::real)
            .map(
                file ->
                    Objects.equals(file.getRoot(), root.getRoot()) ? root.relativize(file) : file)
            .map(file -> file.toString().replace('\\', '/'))
            .sorted()
            .distinct()
            .toList();
    return manifest.entries().stream()
        .filter(entry -> entry.command().equals(plan.command()) && names.contains(entry.name()))
        .map(Manifest.Entry::origin)
        .findFirst()
        .orElseGet(
            () ->
                HexFormat.of()
                    .formatHex(
                        Disk.newDigest()
                            .digest(String.join("\n", names).getBytes(StandardCharsets.UTF_8)),
                        0,
                        8));
  }

  private static boolean holdsOwn(Path folder, OutputFolder.Plan plan) {
    Manifest manifest = manifest(folder);
    String own = of(folder, plan, manifest);
    return manifest.entries().stream()
        .anyMatch(entry -> entry.command().equals(plan.command()) && entry.origin().equals(own));
  }

  /** A result of unknown origin is taken for one's own, so that it can be resumed and reused. */
  private static boolean isFree(Path folder, OutputFolder.Plan plan) {
    Manifest manifest = manifest(folder);
    String own = of(folder, plan, manifest);
    return manifest.entries().stream()
        .filter(entry -> entry.command().equals(plan.command()) && !plan.kept().test(entry.name()))
        .filter(entry -> !entry.origin().isEmpty() && !entry.origin().equals(own))
        .noneMatch(entry -> Files.exists(folder.resolve(entry.name())));
  }

  private static Manifest manifest(Path folder) {
    return Files.exists(folder.resolve(Manifest.NAME))
        ? Manifest.of(folder)
        : new Manifest(List.of(), Map.of());
  }
}
