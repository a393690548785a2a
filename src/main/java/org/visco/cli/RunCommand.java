package org.visco.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.input.Parameter;
import org.visco.numerics.formula.Precision;
import org.visco.physics.Scheme;
import org.visco.physics.Schemes;
import org.visco.scene.film.Mp4;
import org.visco.scene.job.RunJob;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "run",
    description = "Run a scene: a bowl of tahini, a dam break, or your own.",
    footer = "%nOptions override the scene's values. Here --dt is the longest step.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class RunCommand extends ViscoCommand {
  @Parameters(
      paramLabel = "SCENE.toml",
      description = "A scene file, or the name of a shipped one.")
  Path file;

  @Option(
      names = "--fluid",
      paramLabel = "FLUID.toml",
      description = "Fill the scene with this card's fluid.")
  @Nullable Path card;

  @Option(names = "--until", paramLabel = "X", description = "When the run ends, in s.")
  @Nullable String until;

  @Option(names = "--resume", description = "Go on from the last checkpoint in the output folder.")
  boolean resume;

  @Option(
      names = "--movie",
      paramLabel = "gif|mp4",
      description = "With mp4, save animation.mp4 beside the GIF. That needs ffmpeg.")
  String movie = "gif";

  @Mixin PrecisionMixin precision = new PrecisionMixin();

  @Override
  Precision coarsest() {
    return precision.coarsest();
  }

  @Override
  boolean takes(Parameter parameter) {
    return (parameter.ofFluid()
            && Schemes.ALL.stream().noneMatch(scheme -> isItsAlone(parameter, scheme)))
        || List.of(
                Parameter.WALL,
                Parameter.WALL_FACTOR,
                Parameter.WALL_FORCE,
                Parameter.DT,
                Parameter.SEED)
            .contains(parameter);
  }

  @Override
  int run() {
    OptionalDouble end = positive("--until", until, Dimension.TIME);
    RunJob job = new RunJob(file, overrides(), Optional.ofNullable(card), end, resume, mp4());
    return print(job.run(destination(), this));
  }

  private Optional<Mp4> mp4() {
    return switch (Text.lower(movie)) {
      case "gif" -> Optional.empty();
      case "mp4" -> Optional.of(Mp4.madeBy("ffmpeg"));
      default ->
          throw new BadInputException(
              "--movie " + Text.quote(movie) + " is not possible: choose from gif, mp4");
    };
  }

  /** Whether only a scheme that no scene can hold has a use for it. */
  private static boolean isItsAlone(Parameter parameter, Scheme scheme) {
    return scheme.has(Scheme.Trait.REDUCED_UNITS)
        && scheme.known().anyMatch(part -> part.parameters().contains(parameter));
  }
}
