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
  public static final double LEAST_SOUND = 0.9;

  private static final int ROWS = 50;

  /** A target with the speed of sound that it needs, and at least this. */
  public static Target withSound(Target target, double least) {
    Settings free = target.settings().without(Parameter.C0);
    double needed = ProductionRun.of(target.fixing(free)).settings().number(Parameter.C0);
    return target.fixing(free.with(Parameter.C0, Math.max(needed, least)));
  }

  /** The fluid of a card that was made for the scene, with the scene's water. */
  public static SceneFluid asItIs(FluidClaim card, Fluid scene) {
    Fluid fluid = Fluid.of(card.production());
    return new SceneFluid(
        withWater(fluid.settings(), scene),
        Optional.of(
                new Warning(
                    "card_spacing",
                    "the card was made for this scene in "
                        + describe(fluid)
                        + ", and that spacing runs in place of the scene's "
                        + Text.number(scene.spacing())
                        + " m"))
            .filter(any -> fluid.spacing() != scene.spacing()));
  }

  /**
   * The card's fluid as it is, if it has the scene's spacing and dimension and a speed of sound
   * that suits. Otherwise the same scheme is calibrated again, to the same viscosity.
   *
   * @param speed the scene's highest
   */
  public static SceneFluid of(FluidClaim card, Fluid scene, double speed, Execution execution) {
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
    boolean simple = startsAsAScene(card);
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
                Parameter.BOND_ENERGY,
                Parameter.COEFH,
                Parameter.MASS,
                Parameter.COMPRESSION)
            .with(Parameter.DIM, scene.dim())
            .with(Parameter.H, scene.spacing())
            .with(Parameter.C0, scene.c0())
            .with(Parameter.D, ROWS * scene.spacing());
    Settings fitted =
        calibrated(
            Target.of(nu, fixed).matching(card.match()),
            Limits.MACH * scene.c0(),
            speed,
            execution);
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

  /** A scene starts on the simple lattice, where a card for another has another viscosity. */
  public static boolean startsAsAScene(FluidClaim card) {
    return List.of("", Text.word(Lattice.simple(Fluid.of(card.production()).dim())))
        .contains(card.production().text(Parameter.PACKING));
  }

  /** For any speed up to the first; or, where that is out of reach, for the scene's own. */
  private static Settings calibrated(
      Target target, double tried, double speed, Execution execution) {
    try {
      return Generator.parameters(
              target.fixing(target.settings().with(Parameter.U0, tried)), execution)
          .only(Parameter::ofFluid);
    } catch (NoAnswerException e) {
      if (speed < tried) {
        return calibrated(target, speed, speed, execution);
      }
      throw new NoAnswerException("the card does not suit this scene: " + e.getMessage());
    }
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
    return scene
        .settings()
        .only(each -> each == Parameter.WATER || each == Parameter.BOND_ENERGY)
        .overriddenBy(fluid);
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
