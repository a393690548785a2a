package org.visco.engines.dualsphysics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.visco.base.Text;
import org.visco.engines.deck.Confines;
import org.visco.engines.deck.DeckFluid;
import org.visco.engines.deck.DeckWalls;
import org.visco.engines.deck.Drive;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;
import org.visco.engines.dualsphysics.drawing.CaseLayout;
import org.visco.engines.dualsphysics.xml.CaseElement;
import org.visco.input.Parameter;
import org.visco.measure.experiment.Limits;
import org.visco.scene.mesh.Point;

/**
 * What gravity does to a case's fluid: it gives it a surface, lets it fall, compresses it, or
 * drives it along a period.
 */
record CaseGravity(
    CaseElement root,
    CaseConstants constants,
    ParameterList given,
    CaseLayout layout,
    DeckFluid fluid) {
  /** The compression at a Mach number of 0.1. */
  private static final double MOST_COMPRESSION = Limits.MACH * Limits.MACH;

  void read(DeckWalls walls) {
    if (constants.element().has("gravity") && Double.isNaN(constants.gravity().length())) {
      fluid.unknown(place(), "gravity cannot be worked out");
    }
    Point along = part(true);
    Point down = part(false);
    int across =
        down.length() > 0
            ? IntStream.range(0, 3)
                .boxed()
                .max(Comparator.comparing(axis -> Math.abs(down.get(axis))))
                .orElseThrow()
            : given.isPeriodic(2) ? 0 : 2;
    int up = down.get(across) > 0 ? -1 : 1;
    boolean falls = down.length() > 0 && (!layout.hasFluid() || flows(down, across, up));
    boolean free = falls || (down.length() > 0 && layout.hasRoom(across, up, false));
    double depth = layout.depth(across);
    double gap =
        given.isPeriodic(across)
            ? Double.NaN
            : (depth + constants.get(Parameter.H)) * (free ? 2 : 1);
    fluid.confines(
        new Confines(
            List.of(walls),
            List.of(),
            DoubleStream.of(gap)
                .filter(Double::isFinite)
                .map(each -> Text.round(each, 6))
                .findFirst(),
            Optional.of(new Confines.Gravity(place(), down.length())).filter(any -> free)));
    if (along.length() > 0) {
      double unopposed = along.length() * given.number("TimeMax", Double.POSITIVE_INFINITY);
      fluid.driven(
          new Drive(
              place(),
              "as gravity drives it along its period",
              nu ->
                  DoubleStream.of(along.length() * gap * gap / (8 * nu), unopposed)
                      .filter(Double::isFinite)
                      .min()
                      .orElse(Double.NaN)));
    }
    if (falls) {
      double lowest =
          DoubleStream.of(layout.mostInFluid(down::dot), layout.mostInWalls(mk -> true, down::dot))
              .filter(Double::isFinite)
              .max()
              .orElse(Double.NaN);
      fall("in a fall", layout.mostInFluid(down.times(-1)::dot) + lowest, down);
    } else if (down.length() > 0) {
      requireStiff(down.length(), depth);
    }
    for (CaseElement body : root.at("casedef", "floatings").named("floating").toList()) {
      IntPredicate mk = constants.numbers().marks(body.attribute("mkbound"));
      double drop = -layout.mostInWalls(mk, down::dot) - layout.mostInFluid(down.times(-1)::dot);
      if (drop > 0) {
        fall("under a body's fall", drop, down);
      }
    }
  }

  /** The part of gravity along the periodic axes, or that across them. */
  private Point part(boolean periodic) {
    return Point.of(
        IntStream.range(0, 3)
            .mapToDouble(
                axis -> given.isPeriodic(axis) == periodic ? constants.gravity().get(axis) : 0)
            .toArray());
  }

  /** A fluid is at rest if it has room only straight above it. */
  private boolean flows(Point down, int across, int up) {
    boolean level = Math.abs(down.get(across)) == down.length();
    boolean fed = root.has("execution", "special", "inout");
    return IntStream.range(0, 3)
        .anyMatch(
            axis ->
                IntStream.of(-1, 1)
                    .anyMatch(
                        way ->
                            !(level && axis == across && way == up)
                                && layout.hasRoom(
                                    axis, way, given.isPeriodic(axis) || (fed && axis != across))));
  }

  /**
   * @param energy gravity times the height
   */
  private void fall(String cause, double energy, Point down) {
    fluid.driven(
        new Drive(
            place(),
            cause
                + (Double.isNaN(energy)
                    ? ""
                    : " of " + Text.number(energy / down.length(), 2) + " m"),
            nu -> Math.sqrt(2 * energy)));
  }

  private void requireStiff(double gravity, double depth) {
    double sound = fluid.settings().number(Parameter.C0);
    if (gravity * depth > MOST_COMPRESSION * sound * sound * (1 + 1e-6)) {
      fluid.add(
          Finding.trap(
              fluid.place(Parameter.C0).orElse(place()),
              "the fluid's own weight is "
                  + Text.percent(gravity * depth / (sound * sound))
                  + " of rho c0^2, and a free fall from its height would have a Mach number of "
                  + Text.number(Math.sqrt(2 * gravity * depth) / sound, 2)
                  + ", so it is compressible. Raise c0 to "
                  + Text.number(Text.roundUp(Math.sqrt(gravity * depth / MOST_COMPRESSION), 3))
                  + " m/s"
                  + (fluid.settings().has(Parameter.Q1) ? ", and lower q1 in proportion" : ""),
              List.of()));
    }
  }

  private Place place() {
    return constants.element().at("gravity").place();
  }
}
