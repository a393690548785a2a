package org.visco.fit;

import static org.visco.Fixtures.fitted;
import static org.visco.Fixtures.write;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Thermal flows with a viscosity of 1 in a box of 1, by finite differences with a random stress, so
 * that their noise is correlated in time and space as a real fluid's is.
 */
public enum SeededFlows {
  CHANNEL_FROM_REST(FlowKind.CHANNEL),
  CHANNEL_IN_ONE_PROFILE(FlowKind.CHANNEL),
  CHANNEL_WITH_AVE_RUNNING(FlowKind.CHANNEL),
  PERIODIC_POISEUILLE(FlowKind.PERIODIC_POISEUILLE),
  SINUSOIDAL_FORCE(FlowKind.SHEAR),
  SHEAR_WAVE(FlowKind.SHEAR_WAVE),
  STEADY_COUETTE(FlowKind.STEADY_COUETTE),
  MULLER_PLATHE(FlowKind.MULLER_PLATHE);

  private static final int CELLS = 32;
  private static final double DT = 0.1 / (CELLS * CELLS);

  /** The thermal speed of one cell, in flows whose peak is about 1. */
  private static final double THERMAL = 0.15;

  private static final int FRAMES = 40;

  private final FlowKind flow;

  SeededFlows(FlowKind flow) {
    this.flow = flow;
  }

  public FlowKind flow() {
    return flow;
  }

  /** Writes one run and fits it, without naming the flow. */
  public Fit fit(int seed, Path folder) {
    SplittableRandom random = new SplittableRandom(seed);
    FitOptions options = FitOptions.NONE.withDensity(1);

    List<Path> files = new ArrayList<>(List.of(write(folder, "run", profiles(random))));
    if (flow == FlowKind.STEADY_COUETTE) {
      double[] noise = memory(400, 5, 0.01, random);
      files.add(
          write(
              folder,
              "stress",
              "t,stress\n"
                  + IntStream.range(0, noise.length)
                      .mapToObj(k -> (k + 1) * 0.005 + "," + (1 + noise[k]) + "\n")
                      .collect(Collectors.joining())));
    }
    return fitted(
        files,
        switch (flow) {
          case MULLER_PLATHE -> options.withStress(4);
          case STEADY_COUETTE, SHEAR_WAVE -> options;
          default -> options.withAcceleration(flow == FlowKind.CHANNEL ? 8 : 40);
        });
  }

  private double force(int cell) {
    double y = (cell - 0.5) / CELLS;
    return switch (flow) {
      case CHANNEL -> 8;
      case PERIODIC_POISEUILLE -> y < 0.5 ? 40 : -40;
      case SHEAR -> 40 * Math.sin(2 * Math.PI * y);
      case MULLER_PLATHE -> cell == 1 ? -8 * CELLS : cell == CELLS / 2 + 1 ? 8 * CELLS : 0;
      default -> 0;
    };
  }

  private String profiles(SplittableRandom random) {
    boolean walled = flow == FlowKind.CHANNEL || flow == FlowKind.STEADY_COUETTE;
    double duration =
        flow == FlowKind.SHEAR_WAVE
            ? 0.1
            : flow == FlowKind.STEADY_COUETTE || this == CHANNEL_IN_ONE_PROFILE ? 2 : 0.8;
    int steps = (int) (duration / FRAMES / DT);
    double[] u =
        IntStream.range(0, CELLS + 2)
            .mapToDouble(
                i ->
                    THERMAL * random.nextGaussian()
                        + (flow == FlowKind.SHEAR_WAVE
                            ? Math.cos(2 * Math.PI * (i - 0.5) / CELLS + 1)
                            : 0))
            .toArray();
    double[] force = IntStream.range(0, CELLS + 2).mapToDouble(this::force).toArray();
    double[] flux = new double[CELLS + 1];
    double[] sums = new double[CELLS + 2];
    int count = 0;
    StringBuilder text = new StringBuilder("t,y,u\n");
    for (int frame = 1; frame <= FRAMES; frame++) {
      for (int step = 0; step < steps; step++, count++) {
        u[0] = walled ? -u[1] : u[CELLS];
        u[CELLS + 1] = walled ? (flow == FlowKind.STEADY_COUETTE ? 2 : 0) - u[CELLS] : u[1];
        Arrays.setAll(
            flux,
            i -> CELLS * (u[i + 1] - u[i]) + THERMAL * Math.sqrt(2 / DT) * random.nextGaussian());
        flux[CELLS] = walled ? flux[CELLS] : flux[0];
        for (int i = 1; i <= CELLS; i++) {
          u[i] += DT * (CELLS * (flux[i] - flux[i - 1]) + force[i]);
          sums[i] += u[i];
        }
      }
      boolean single = this == CHANNEL_IN_ONE_PROFILE;
      for (int i = 1; i <= CELLS && (!single || frame == FRAMES); i++) {
        text.append(frame * steps * DT + "," + (i - 0.5) / CELLS + "," + sums[i] / count + "\n");
      }
      if (this != CHANNEL_WITH_AVE_RUNNING && !(single && frame > FRAMES / 2)) {
        Arrays.fill(sums, 0);
        count = 0;
      }
    }
    return text.toString();
  }

  /** Noise whose correlation is variance × exp(−lag / time). */
  public static double[] memory(int count, double time, double variance, SplittableRandom random) {
    double kept = Math.exp(-1 / time);
    return DoubleStream.iterate(
            Math.sqrt(variance) * random.nextGaussian(),
            last -> kept * last + Math.sqrt(variance * (1 - kept * kept)) * random.nextGaussian())
        .limit(count)
        .toArray();
  }
}
