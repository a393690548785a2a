package org.visco.scene.film;

import java.awt.Color;
import java.util.DoubleSummaryStatistics;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.scene.History;
import org.visco.scene.Scene;
import org.visco.scene.file.VtkFrame;

/** What the colours of a scene's fluid show, and the ends of their scale. */
final class Colouring {
  /** Particles of water, where the colours show the water in the paste. */
  static final Color WATER = new Color(0x7FD0FF);

  private final Scene scene;
  private final double low;
  private final double high;

  Colouring(Scene scene, History history) {
    this.scene = scene;
    DoubleSummaryStatistics densities =
        scene.materials().stream()
            .mapToDouble(region -> region.rho().orElse(scene.fluid().rho()))
            .summaryStatistics();
    boolean byDensity = scene.look().colour() == Scene.Colour.DENSITY;
    low = byDensity ? Text.round(0.95 * densities.getMin(), 2) : 0;
    high =
        switch (scene.look().colour()) {
          case WATER -> 1;
          case VISCOSITY ->
              Math.max(
                  1e-12,
                  scene.materials().stream()
                      .mapToDouble(
                          region -> region.material(scene.fluid()).get(scene.fluid().coefficient()))
                      .max()
                      .orElseThrow());
          case DENSITY -> Text.round(1.05 * densities.getMax(), 2);
          case SPEED ->
              Text.round(
                  Math.max(
                      1e-12,
                      Math.min(history.largest("speed_max"), 2 * history.largest("speed_rms"))),
                  2);
        };
  }

  /** Where a particle lies on the scale, from 0 to 1. */
  double share(VtkFrame frame, int i) {
    return (value(frame, i) - low) / (high - low);
  }

  /** The value at a share of the scale. */
  double at(double share) {
    return low + (high - low) * share;
  }

  boolean isWater(VtkFrame frame, int i) {
    return scene.look().colour() == Scene.Colour.WATER
        && frame.arrays().containsKey("drop")
        && frame.array("drop")[i] > 0;
  }

  String title() {
    return switch (scene.look().colour()) {
      case WATER -> "water content";
      case VISCOSITY ->
          scene.fluid().coefficient() == Parameter.MU
              ? "mu (Pa·s)"
              : scene.fluid().coefficient().key();
      case DENSITY -> "rest density (kg/m³)";
      case SPEED -> "speed (m/s)";
    };
  }

  private double value(VtkFrame frame, int i) {
    float[] velocity = frame.array("velocity");
    return switch (scene.look().colour()) {
      case WATER -> frame.array("water")[i];
      case VISCOSITY ->
          frame.arrays().containsKey(scene.fluid().coefficient().key())
              ? frame.array(scene.fluid().coefficient().key())[i]
              : high;
      case DENSITY -> frame.array("rest_density")[i];
      case SPEED ->
          Math.hypot(Math.hypot(velocity[3 * i], velocity[3 * i + 1]), velocity[3 * i + 2]);
    };
  }
}
