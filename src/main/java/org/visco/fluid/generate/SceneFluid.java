package org.visco.fluid.generate;

import java.util.List;
import java.util.Optional;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.Warning;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.Target;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.measure.Viscometer;
import org.visco.measure.couette.StandInCells;
import org.visco.measure.experiment.Limits;
import org.visco.physics.Fluid;
import org.visco.physics.Schemes;
import org.visco.physics.lattice.Lattice;
import org.visco.physics.solver.Execution;

/**
 * A card's fluid, made to fit a scene.
 *
 * @param remark what had to change, or empty
 */
public record SceneFluid(Settings fluid, Optional<Warning> remark) {
  /** A card's speed of sound suits a scene from this share of the scene's own, to ten times it. */
  private static final double LEAST_SOUND = 0.9;

  private static final int ROWS = 50;

  /**
   * The card's fluid as it is, if it has the scene's spacing and dimension and a speed of sound
   * that suits. Otherwise the same scheme is calibrated again, to the same viscosity.
   */
  public static SceneFluid of(FluidClaim card, Fluid scene, Execution execution) {
    Fluid fluid = Fluid.of(card.production());
    Schemes.requireFitForScenes(card.production());
    Settings own = fluid.settings();
    if (fluid.get(Parameter.XSPH) == 0) {
      own = own.with(Parameter.XSPH, scene.get(Parameter.XSPH));
    }
    double sound = fluid.c0() / scene.c0();
    if (fluid.law().isPresent()) {
      return withLaw(own, scene, sound >= LEAST_SOUND && sound <= 10 ? fluid.c0() : scene.c0());
    }
    // A scene starts on the simple lattice, where a card for another has another viscosity.
    boolean simple =
        List.of("", Text.word(Lattice.simple(fluid.dim())))
            .contains(card.production().text(Parameter.PACKING));
    if (simple
        && fluid.dim() == scene.dim()
        && Math.abs(fluid.spacing() / scene.spacing() - 1) < 1e-6
        && sound >= LEAST_SOUND
        && sound <= 10) {
      return new SceneFluid(withWater(own, scene), Optional.empty());
    }
    double nu =
        card.nu()
            .orElseGet(
                () -> Viscometer.read(StandInCells.startUp(card.production()), execution).nu());
    Settings fixed =
        own.without(
                Parameter.Q1,
                Parameter.MU,
                Parameter.WATER,
                Parameter.COEFH,
                Parameter.MASS,
                Parameter.COMPRESSION)
            .with(Parameter.DIM, scene.dim())
            .with(Parameter.H, scene.spacing())
            .with(Parameter.C0, scene.c0())
            .with(Parameter.D, ROWS * scene.spacing())
            .with(Parameter.U0, Limits.MACH * scene.c0());
    Settings fitted;
    try {
      fitted =
          Generator.parameters(Target.of(nu, fixed).matching(card.match()), execution)
              .only(Parameter::ofFluid);
    } catch (NoAnswerException e) {
      throw new NoAnswerException("the card does not suit this scene: " + e.getMessage());
    }
    String remark =
        "the card is for "
            + (simple ? "" : "a " + card.production().text(Parameter.PACKING) + " packing in ")
            + describe(fluid)
            + " and the scene needs "
            + describe(scene)
            + ", so it was calibrated again to nu = "
            + Text.number(nu)
            + " m²/s: "
            + fitted.describe(fluid.coefficient());
    return new SceneFluid(
        withWater(fitted, scene), Optional.of(new Warning("card_recalibrated", remark)));
  }

  /** A flow law holds at any spacing. Shifting would push particles out through a free surface. */
  private static SceneFluid withLaw(Settings card, Fluid scene, double c0) {
    Settings moved =
        Fluid.of(card)
            .withSound(c0)
            .without(Parameter.SHIFT, Parameter.MU, Parameter.COEFH)
            .with(Parameter.DIM, scene.dim())
            .with(Parameter.H, scene.spacing());
    String remark =
        "the card's law runs in "
            + describe(Fluid.of(moved))
            + (card.flag(Parameter.SHIFT) ? ", without shifting" : "")
            + ". It was measured in "
            + describe(Fluid.of(card))
            + ", and a layer under about 15 particles thick flows stiffer than its law";
    return new SceneFluid(
        withWater(moved, scene),
        Fluid.of(moved).settings().equals(card)
            ? Optional.empty()
            : Optional.of(new Warning("card_moved", remark)));
  }

  private static Settings withWater(Settings fluid, Fluid scene) {
    return scene.holdsWater()
        ? fluid.withDefault(Parameter.WATER, scene.get(Parameter.WATER))
        : fluid;
  }

  private static String describe(Fluid fluid) {
    return fluid.dim()
        + "D at h = "
        + Text.number(fluid.spacing())
        + " m and c0 = "
        + Text.number(fluid.c0())
        + " m/s";
  }
}
