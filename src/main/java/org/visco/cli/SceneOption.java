package org.visco.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.visco.base.Warning;
import org.visco.fluid.Target;
import org.visco.input.Settings;
import org.visco.scene.job.SceneTarget;
import picocli.CommandLine.Option;

/** The option that makes a fluid for a scene. Without it, its methods change nothing. */
final class SceneOption {
  @Option(
      names = "--scene",
      paramLabel = "SCENE",
      description =
          "Make it for this scene, a file or a shipped one: its scheme, spacing, speed, gap,"
              + " gravity and walls. The default match is then flows.")
  @Nullable Path file;

  private Optional<SceneTarget> read = Optional.empty();

  Settings under(Settings options, boolean ofCurve) {
    read = read.or(() -> Optional.ofNullable(file).map(each -> SceneTarget.of(each, options)));
    return read.map(scene -> scene.under(options, ofCurve)).orElse(options);
  }

  /** For a target whose settings came through {@link #under}. */
  Target complete(Target target, Target.@Nullable Match match, Consumer<Warning> warnings) {
    return read.map(scene -> scene.complete(target, Optional.ofNullable(match), warnings))
        .orElse(target);
  }
}
