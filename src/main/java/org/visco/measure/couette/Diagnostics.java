package org.visco.measure.couette;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.base.Curve;
import org.visco.estimate.Profile;

/**
 * What happened to the particles during a start-up run.
 *
 * @param density against y, at several times; each profile's {@code u} is the density
 * @param tagged how far a column of particles has moved along the flow, against their y
 * @param returned the same, after the wall has gone back to its place and the fluid has settled
 * @param structure the radial distribution function, before and after
 */
public record Diagnostics(
    List<Profile> density,
    List<Profile> tagged,
    Optional<Profile> returned,
    List<Curve> structure) {
  /** The displacement that reversing leaves, over that before it; both root mean squares. */
  public OptionalDouble reversalError() {
    return returned.stream()
        .mapToDouble(left -> norm(left) / norm(tagged.get(tagged.size() - 1)))
        .findFirst();
  }

  private static double norm(Profile profile) {
    return Math.sqrt(Arrays.stream(profile.u()).map(x -> x * x).sum());
  }
}
