package org.visco.fluid.mixture;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The exact flow of two layers of equal depth between still walls, under a unit acceleration.
 *
 * @param mu the dynamic viscosity of the lower layer and of the upper
 * @param rho their densities
 */
record TwoLayers(double gap, double[] mu, double[] rho) {
  private static final int POINTS = 200;

  /**
   * The velocity at a height. Each layer has a parabola from its wall to the speed of the
   * interface.
   */
  double speed(double y) {
    int layer = layer(y);
    double half = gap / 2;
    double fromWall = layer == 0 ? y : gap - y;
    double atInterface = (rho[0] + rho[1]) * half * half / (2 * (mu[0] + mu[1]));
    return atInterface * fromWall / half
        + rho[layer] * fromWall * (half - fromWall) / (2 * mu[layer]);
  }

  int layer(double y) {
    return y < gap / 2 ? 0 : 1;
  }

  double peak() {
    return heights().map(this::speed).max().orElseThrow();
  }

  /**
   * The time in which it forgets how it started: twice its kinetic energy over the power that
   * drives it.
   */
  double relaxing() {
    return heights().map(y -> rho[layer(y)] * speed(y) * speed(y)).sum()
        / heights().map(y -> rho[layer(y)] * speed(y)).sum();
  }

  private DoubleStream heights() {
    return IntStream.range(0, POINTS).mapToDouble(k -> (k + 0.5) * gap / POINTS);
  }
}
