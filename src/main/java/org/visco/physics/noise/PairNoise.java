package org.visco.physics.noise;

import java.util.List;
import java.util.stream.Stream;
import org.visco.numerics.formula.Expr;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Pair;

/**
 * Counter-based random forces. Each particle hashes (seed, step, its id) to a large number, and a
 * pair takes the fractional part of the product of its two. That is the same for both particles,
 * needs no state, and takes four vector instructions.
 */
public final class PairNoise {
  /**
   * Particle numbers lie between this and twice this, so a product passes through some thousand
   * whole numbers, and has 12 bits after the point even as a float.
   */
  private static final double SIZE = 0x1p5;

  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  /** A fresh random number each step, for each of the six elements of a symmetric tensor. */
  private static final List<Field> NOISE =
      Stream.of("", "_1", "_2", "_3", "_4", "_5")
          .map(suffix -> Field.scalar("NOISE" + suffix))
          .toList();

  private PairNoise() {}

  /** Gives each particle its number for a step. */
  public static void draw(Particles particles, long seed, long step) {
    draw(particles, seed, step, 1);
  }

  /** The same for several independent channels. */
  public static void draw(Particles particles, long seed, long step, int channels) {
    long stream = mix(mix(seed + GOLDEN) + step * GOLDEN);
    for (int channel = 0; channel < channels; channel++) {
      Field noise = NOISE.get(channel);
      for (int i = 0; i < particles.count(); i++) {
        long bits = mix(stream + GOLDEN * (long) particles.get(Field.ID, i));
        particles.set(noise, i, SIZE + SIZE * (double) (bits >>> 11) * 0x1p-53);
      }
      stream = mix(stream - GOLDEN);
    }
  }

  /** Uniform noise with mean 0 and variance 1. */
  public static Expr of(Pair pair) {
    return of(pair, 0);
  }

  public static Expr of(Pair pair, int channel) {
    Expr product = pair.i().get(NOISE.get(channel)).times(pair.j().get(NOISE.get(channel)));
    return product.minus(product.rounded()).times(Math.sqrt(12));
  }

  /** The finaliser of SplitMix64: Steele, Lea and Flood (2014). */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
