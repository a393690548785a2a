package org.visco.scene;

import java.util.List;
import java.util.Optional;

/**
 * How water enters the fluid and spreads in it.
 *
 * @param diffusion D in dw/dt = 2 D Σ (w_j − w_i) W
 * @param drops water that is poured as particles, in place of faucets that raise w
 */
public record Water(double diffusion, List<Faucet> faucets, Optional<Drops> drops) {
  public static final Water FIXED = new Water(0, List.of(), Optional.empty());

  /**
   * How a faucet's rate varies with time: not at all, or as the square of sin or cos of π t/period.
   */
  public enum Pulse {
    STEADY,
    SIN,
    COS
  }

  /** Adds water to the particles in a place, at a rate a second, between two times. */
  public record Faucet(
      Solid place, double rate, double start, double stop, Pulse pulse, double period) {
    double rateAt(double time) {
      double phase = Math.PI * time / period;
      double wave =
          pulse == Pulse.STEADY ? 1 : pulse == Pulse.SIN ? Math.sin(phase) : Math.cos(phase);
      return time > start && time < stop ? rate * wave * wave : 0;
    }
  }
}
