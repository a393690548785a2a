package org.visco.scene.file;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.base.units.Dimension;
import org.visco.input.Parameter;
import org.visco.input.Toml;
import org.visco.scene.Drops;
import org.visco.scene.Solid;
import org.visco.scene.Water;

/** Reads a scene's {@code [water]}. */
record WaterTable(Toml table, ShapeTables shapes) {
  private static final List<String> OF_DROPS =
      List.of("share", "uptake", "rho", "q1", "q2", "mu", "c0");

  private static final double WATER_DENSITY = 1000;

  /** Paste that swells by more would leave its particles too few neighbours. */
  private static final double MOST_SHARE = 0.5;

  Water read() {
    table.only(
        Stream.concat(Stream.of("diffusion", "faucet"), OF_DROPS.stream()).toArray(String[]::new));
    double diffusion = table.positive("diffusion", Dimension.NONE, 0);
    List<Toml> faucets = ShapeTables.few(table, "faucet");
    if (faucets.stream().anyMatch(faucet -> faucet.has("every"))) {
      return new Water(diffusion, List.of(), Optional.of(drops(faucets)));
    }
    for (String key : OF_DROPS) {
      if (table.has(key)) {
        throw table.error(
            key, key + " is for water as particles, which a faucet pours if it has every");
      }
    }
    return new Water(diffusion, faucets.stream().map(this::faucet).toList(), Optional.empty());
  }

  private Water.Faucet faucet(Toml faucet) {
    return new Water.Faucet(
        shapes.solid(faucet, "rate", "start", "stop", "pulse", "period", "every"),
        faucet.positive("rate", Dimension.FREQUENCY),
        faucet.number("start", Dimension.TIME, 0),
        faucet.number("stop", Dimension.TIME, Double.POSITIVE_INFINITY),
        faucet.choice(
            "pulse", List.of(Water.Pulse.STEADY, Water.Pulse.SIN, Water.Pulse.COS), Text::word),
        faucet.positive("period", Dimension.TIME, 1));
  }

  private Drops drops(List<Toml> faucets) {
    double share = table.positive("share", Dimension.NONE, 0.25);
    if (share > MOST_SHARE) {
      throw table.error(
          "share",
          "share = " + Text.exact(share) + " is out of range: it must be at most " + MOST_SHARE);
    }
    return new Drops(
        faucets.stream().map(this::tap).toList(),
        SceneFile.own(table, Parameter.RHO).orElse(WATER_DENSITY),
        SceneFile.coefficients(table),
        share,
        table.positive("uptake", Dimension.FREQUENCY, 10));
  }

  private Drops.Tap tap(Toml faucet) {
    if (!faucet.has("every") || faucet.has("rate")) {
      throw faucet.error(
          "rate",
          "a scene's faucets all have a rate, or all pour particles and have every in its place");
    }
    Solid place = shapes.solid(faucet, "every", "start", "stop", "velocity");
    double every = faucet.positive("every", Dimension.TIME);
    double start = faucet.number("start", Dimension.TIME, 0);
    if (!faucet.has("stop")) {
      throw faucet.error(
          "every", "a faucet that pours particles needs a stop, which says how many");
    }
    double stop = faucet.number("stop", Dimension.TIME);
    if (start < 0 || stop <= start) {
      throw faucet.error("stop", "a faucet's start must be from 0 on, and its stop later");
    }
    return new Drops.Tap(
        place, shapes.vectorOrZero(faucet, "velocity", Dimension.SPEED), every, start, stop);
  }
}
