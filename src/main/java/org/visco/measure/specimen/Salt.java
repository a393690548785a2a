package org.visco.measure.specimen;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.extra.ParticleSizes;

/**
 * Single particles of another size among a fluid's. They are of the same fluid, with a mass and a
 * kernel to their size. All sizes are scaled so that the mean volume stays h^dim.
 *
 * @param fraction their share of the particles, by number
 * @param size their diameter over that of the others
 */
public record Salt(double fraction, double size, int dim, long seed) {
  /** The ratio at which mixtures of discs are commonly kept from crystallising. */
  private static final double USUAL_SIZE = 1.4;

  public static Salt of(Settings settings, Fluid fluid) {
    Salt salt =
        new Salt(
            settings.numberOr(Parameter.SALT_FRACTION, 0),
            settings.numberOr(Parameter.SALT_SIZE, USUAL_SIZE),
            fluid.dim(),
            (long) settings.number(Parameter.SEED));
    if (salt.isPresent() && fluid.has(Parameter.ADJUST_RADIUS)) {
      throw settings.refuse(
          Parameter.SALT_FRACTION, "does not go with adjust-radius, which sets each size itself");
    }
    return salt;
  }

  public boolean isPresent() {
    return fraction > 0;
  }

  /** The fluid whose kernel follows the sizes. */
  public Fluid into(Fluid fluid) {
    return isPresent() ? fluid.with(new ParticleSizes(largest())) : fluid;
  }

  /** The size of the largest particle, in spacings. */
  public double largest() {
    return isPresent() ? Math.max(size, 1) * plainSize(fraction) : 1;
  }

  /** Gives the fluid particles their sizes and masses. The same ones are chosen each time. */
  public Particles sprinkle(Particles particles) {
    if (!isPresent()) {
      return particles;
    }
    List<Integer> order = new ArrayList<>(particles.fluid().boxed().toList());
    Collections.shuffle(order, new Random(seed));
    int grains = (int) Math.rint(fraction * order.size());
    double plain = plainSize((double) grains / order.size());
    for (int k = 0; k < order.size(); k++) {
      int i = order.get(k);
      double own = k < grains ? size * plain : plain;
      particles.set(ParticleSizes.OVERSIZE, i, Math.min(own, largest()) - 1);
      particles.set(Field.MASS, i, particles.get(Field.MASS, i) * Math.pow(own, dim));
    }
    return particles;
  }

  /** The settings with the size that is used. */
  public Settings shown(Settings inputs) {
    return inputs.has(Parameter.SALT_FRACTION) ? inputs.with(Parameter.SALT_SIZE, size) : inputs;
  }

  private double plainSize(double share) {
    return Math.pow(1 - share + share * Math.pow(size, dim), -1.0 / dim);
  }
}
