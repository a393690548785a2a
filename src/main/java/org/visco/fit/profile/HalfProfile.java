package org.visco.fit.profile;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.visco.estimate.Profile;
import org.visco.fit.recording.ProfileBuilder;
import org.visco.fit.recording.ShearPattern;
import org.visco.fit.recording.WeightedProfile;

/** A profile from a pipe's axis to its wall. */
final class HalfProfile {
  private HalfProfile() {}

  static boolean startsAtItsPeak(Profile profile) {
    double[] bands = Arrays.stream(ShearPattern.bands(profile)).map(Math::abs).toArray();
    return bands[0] > (StatUtils.max(bands) + bands[bands.length - 1]) / 2
        && profile.y()[0] < profile.y()[profile.size() - 1] / 2;
  }

  static WeightedProfile mirrored(WeightedProfile half) {
    ProfileBuilder points = new ProfileBuilder();
    Profile profile = half.profile();
    for (int k = 0; k < profile.size(); k++) {
      points.add(profile.y()[k], profile.u()[k], half.weights()[k]);
      points.add(0 - profile.y()[k], profile.u()[k], half.weights()[k]);
    }
    return points.profile(profile.time(), 0);
  }
}
