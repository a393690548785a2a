package org.visco.fit.recording;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.visco.estimate.Profile;

/** One way to look at recorded particles: one velocity component against one coordinate. */
public record ProfileAxes(String position, String velocity) {
  private static final Pattern RADIAL = Pattern.compile("(?i)r|rad|2?r/.+|.*(radius|radial).*");
  private static final Pattern ACROSS_A_PIPE =
      Pattern.compile(".*((?<![xyz])axis|diameter|pipe|tube|capillary).*");
  private static final Pattern REDUCED =
      Pattern.compile(
          "2?[xyzr]/([rdhlwbδ]|delta|gap)([0xyz]|max)?|(normali[sz]ed|dimensionless|nondimensional)([xyzr]|position|distance|height|coordinate|radi.*)");

  /** Whether a heading, in lower case and as one word, is a length over another, as y/H is. */
  public static boolean isReduced(String name) {
    return REDUCED.matcher(name).matches();
  }

  /** Whether such a heading places its points in a pipe. */
  public static boolean isInAPipe(String name) {
    return RADIAL.matcher(name).matches() || ACROSS_A_PIPE.matcher(name).matches();
  }

  public boolean isRadial() {
    return RADIAL.matcher(position).matches();
  }

  /**
   * Where a ratio such as y/H or r/R has its walls: the narrowest usual pair that holds its points.
   */
  public Optional<double[]> endsOfRatio(Profile profile) {
    double[][] usual =
        position.matches("r/r.*|2r/d.*")
            ? new double[][] {{-1, 1}}
            : new double[][] {{0, 1}, {-0.5, 0.5}, {-1, 1}, {0, 2}};
    return Stream.of(usual)
        .filter(
            ends ->
                isReduced(position)
                    && profile.y()[0] >= ends[0]
                    && profile.y()[profile.size() - 1] <= ends[1])
        .findFirst();
  }
}
