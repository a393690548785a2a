package org.visco.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.visco.base.Resources;

/** The studies and scenes that ship in the jar. */
public final class Examples {
  /** Their paths under {@code studies/}, without the extension. */
  public static final List<String> PATHS =
      List.of(
          "parameters",
          "hertz-walls",
          "schemes",
          "flow-curve",
          "everyday",
          "disorder-floor",
          "tahini-water",
          "tahini-flow-curve",
          "dpd-friction",
          "suspension",
          "resolution",
          "scenes/tahini-2d",
          "scenes/tahini-kitchen",
          "scenes/tahini-2d-no-slip",
          "scenes/tahini-liquid",
          "scenes/tahini-solid",
          "scenes/tahini-viscous-5",
          "scenes/tahini-viscous-50",
          "scenes/tahini-stirred",
          "scenes/tahini-3d",
          "scenes/tahini-2d-monaghan-kajtar",
          "scenes/tahini-drops",
          "scenes/tahini-drops-3d",
          "scenes/floating-block",
          "scenes/mesh-cup",
          "scenes/dam-break",
          "scenes/water-balloon",
          "scenes/two-fluids",
          "scenes/circular-tank",
          "scenes/sloped-floor",
          "scenes/martin-moyce",
          "scenes/still-tank",
          "scenes/slump");

  private Examples() {}

  public static SourceText at(String path) {
    return new SourceText(path + ".toml", Resources.text("studies/" + path + ".toml"));
  }

  /**
   * By its name, or by its path in the source tree. The package has no such tree, but a user's own
   * {@code studies} folder is never stood in for.
   */
  static Optional<SourceText> named(String name) {
    String typed = name.replace('\\', '/').replaceFirst("^\\./", "");
    return PATHS.stream()
        .filter(
            path ->
                path.replace("scenes/", "").equals(name)
                    || (typed.equals("studies/" + path + ".toml")
                        && !Files.exists(Path.of("studies"))))
        .findFirst()
        .map(Examples::at);
  }

  /** What an example is for: its first line, a comment. */
  public static String summary(SourceText example) {
    return example.text().lines().findFirst().orElse("").replaceFirst("#\\s*", "");
  }
}
