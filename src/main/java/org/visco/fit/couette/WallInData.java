package org.visco.fit.couette;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.visco.base.Curve;
import org.visco.estimate.Bins;
import org.visco.estimate.Profile;
import org.visco.fit.recording.ShearPattern;

/**
 * What the profiles show of one side of the channel. A wall shows as outermost points that share
 * one velocity while the fluid's changes. A lone point counts only if it comes to keep its speed.
 *
 * @param plane where the wall is taken to be
 * @param speed the wall's full speed, if the wall is in the data
 * @param behind how far behind the plane the wall's first point lies
 * @param start when the wall started, if a frame shows it moving and the fluid still at rest
 * @param varying its speed in each frame, if it does not go from rest to full speed at once
 */
record WallInData(
    double plane,
    OptionalDouble speed,
    double behind,
    OptionalDouble start,
    Optional<Curve> varying) {
  /** Written digits and rounding may move a wall's velocity by this share of the fastest. */
  private static final double SAME = 1e-9;

  /** A speed that varies by less than this share is constant. */
  private static final double STEADY = 1e-3;

  /** The frames for which a lone point must keep its speed, while the fluid beside it does not. */
  private static final int SETTLED_FRAMES = 3;

  /**
   * @param high which side
   * @param pointsAreNodes whether a lone wall point lies on the wall, as in a table, and not half a
   *     spacing inside it, as a particle or a bin does
   */
  static WallInData of(List<Profile> all, boolean high, boolean pointsAreNodes, Bins bins) {
    Side side = new Side(high);
    List<Profile> profiles = pointsAreNodes ? side.whole(all) : all;
    Profile last = profiles.get(profiles.size() - 1);
    double tolerance = SAME * Arrays.stream(last.u()).map(Math::abs).max().orElseThrow();
    double speed = side.velocity(last, 0);
    // Frames from before the start may show the wall at rest.
    List<Profile> moving =
        profiles.stream()
            .dropWhile(
                each ->
                    Math.abs(speed) > tolerance && Math.abs(side.velocity(each, 0)) <= tolerance)
            .toList();
    // A fluid that the flow has not reached yet is at rest to more digits than the fastest has.
    double margin = speed == 0 ? 0 : tolerance;
    Profile thinnest =
        Collections.min(moving, Comparator.comparingInt(each -> side.layers(each, margin)));
    int layers = side.layers(thinnest, margin);
    boolean constant =
        moving.stream().allMatch(each -> Math.abs(side.velocity(each, 0) - speed) <= tolerance);
    boolean shown =
        moving.size() > 1
            && layers <= last.size() - ShearPattern.FEWEST_POINTS
            && (constant || layers > 1 || (pointsAreNodes && settles(moving, side)));
    if (!shown) {
      return new WallInData(
          outside(last, side, bins),
          OptionalDouble.empty(),
          0,
          OptionalDouble.empty(),
          Optional.empty());
    }
    double wall = side.position(thinnest, layers - 1);
    double plane =
        !bins.isEmpty()
            ? bins.edges()[bins.indexOf(wall) + (high ? 0 : 1)]
            : pointsAreNodes && layers == 1 ? wall : (wall + side.position(thinnest, layers)) / 2;
    Profile first = moving.get(0);
    boolean atRest =
        Math.abs(speed) > tolerance && Math.abs(side.velocity(first, layers)) <= tolerance;
    boolean varies =
        !constant
            && moving.stream()
                .anyMatch(
                    each -> Math.abs(side.velocity(each, 0) - speed) > STEADY * Math.abs(speed));
    Curve speeds = Curve.of("", profiles, Profile::time, each -> side.velocity(each, 0));
    double full =
        varies
            ? Arrays.stream(speeds.y())
                .reduce((a, b) -> Math.abs(a) > Math.abs(b) ? a : b)
                .orElseThrow()
            : speed;
    return new WallInData(
        plane,
        OptionalDouble.of(full),
        Math.abs(wall - plane),
        atRest ? OptionalDouble.of(first.time()) : OptionalDouble.empty(),
        varies ? Optional.of(speeds) : Optional.empty());
  }

  boolean isShown() {
    return speed.isPresent();
  }

  private static boolean settles(List<Profile> frames, Side side) {
    List<Profile> tail = frames.subList(Math.max(0, frames.size() - SETTLED_FRAMES), frames.size());
    Profile last = frames.get(frames.size() - 1);
    return tail.stream().allMatch(each -> side.velocity(each, 0) == side.velocity(last, 0))
        && Math.abs(side.velocity(tail.get(0), 1) / side.velocity(last, 1) - 1) > STEADY / 10
        && Math.abs(side.velocity(last, 0)) > Math.abs(side.velocity(last, 1));
  }

  /** Where the fluid ends: at the outer bin's edge, or half a spacing beyond the outer point. */
  private static double outside(Profile last, Side side, Bins bins) {
    if (!bins.isEmpty()) {
      return bins.edges()[bins.indexOf(side.position(last, 0)) + (side.high ? 1 : 0)];
    }
    return side.position(last, 0) + (side.position(last, 0) - side.position(last, 1)) / 2;
  }

  /** Counts a profile's points from one end. */
  private record Side(boolean high) {
    /**
     * The frames that lack none of a table's outer positions, so that a blank cell moves no wall.
     */
    List<Profile> whole(List<Profile> frames) {
      Profile fullest = Collections.max(frames, Comparator.comparingInt(Profile::size));
      List<Profile> whole =
          frames.stream()
              .filter(
                  frame ->
                      position(frame, 0) == position(fullest, 0)
                          && position(frame, 1) == position(fullest, 1))
              .toList();
      return whole.size() >= SETTLED_FRAMES ? whole : frames;
    }

    /** How many points share the outermost one's velocity. */
    int layers(Profile profile, double tolerance) {
      int layers = 1;
      while (layers < profile.size()
          && Math.abs(velocity(profile, layers) - velocity(profile, 0)) <= tolerance) {
        layers++;
      }
      return layers;
    }

    double velocity(Profile profile, int inwards) {
      return profile.u()[index(profile, inwards)];
    }

    double position(Profile profile, int inwards) {
      return profile.y()[index(profile, inwards)];
    }

    private int index(Profile profile, int inwards) {
      int within = Math.min(inwards, profile.size() - 1);
      return high ? profile.size() - 1 - within : within;
    }
  }
}
