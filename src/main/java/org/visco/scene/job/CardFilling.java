package org.visco.scene.job;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.visco.base.Warning;
import org.visco.fluid.CardFile;
import org.visco.fluid.FluidClaim;
import org.visco.fluid.generate.SceneFluid;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.physics.Fluid;
import org.visco.physics.wall.Wall;
import org.visco.physics.wall.Walls;
import org.visco.result.job.Activity;
import org.visco.result.job.Caller;
import org.visco.scene.Demands;
import org.visco.scene.Scene;
import org.visco.scene.file.AsRun;
import org.visco.scene.file.MeshFiles;
import org.visco.scene.file.SceneFile;

/**
 * Fills a scene with a card's fluid and walls.
 *
 * @param scene as it was read from the source, with the options
 * @param options which override the card too
 */
record CardFilling(SourceText source, MeshFiles meshes, Scene scene, Settings options) {
  Scene with(Path file, Consumer<Warning> warnings, Caller caller) {
    FluidClaim card = CardFile.claim(SourceText.of(file), Settings.reference());
    boolean made = isMadeForTheScene(card);
    SceneFluid fitted =
        made
            ? SceneFluid.asItIs(card, scene.fluid())
            : SceneFluid.of(
                card,
                scene.fluid(),
                Demands.of(scene).speed(),
                caller.execution(new Activity("fitting the card")));
    fitted.remark().ifPresent(warnings);
    Fluid fluid = Fluid.of(fitted.fluid().overriddenBy(options));
    // Reading it again makes all that follows from the fluid what scene-as-run.toml will give.
    SourceText filled =
        AsRun.of(source, scene.withFluid(fluid), walls(card.boundaries().walls(), made)).text();
    return SceneFile.read(filled, Settings.reference(), meshes).withFluid(fluid);
  }

  /** Unless an option, or a change to the scene since, asks for another grid or faster sound. */
  private boolean isMadeForTheScene(FluidClaim card) {
    Fluid fluid = Fluid.of(card.production());
    return card.boundaries().scene().equals(Optional.of(scene.name()))
        && fluid.law().isEmpty()
        && fluid.dim() == scene.fluid().dim()
        && fluid.spacing() == options.numberOr(Parameter.H, fluid.spacing())
        && SceneFluid.startsAsAScene(card)
        && fluid.c0() >= SceneFluid.LEAST_SOUND * scene.fluid().c0();
  }

  /**
   * Any card brings the factor for walls of the scene's kind. One made for it brings their kind
   * too.
   */
  private Settings walls(Settings ofCard, boolean made) {
    Wall own = scene.forces().wall();
    boolean brings =
        ofCard.has(Parameter.WALL)
            && (ofCard.text(Parameter.WALL).equals(own.name())
                || (made
                    && !options.has(Parameter.WALL)
                    && own.hasFriction()
                    && Walls.of(ofCard).suitsAnyShape()));
    Settings walls = scene.forces().ofWalls();
    return brings ? SceneFile.walls(SceneFile.walls(walls, ofCard), options) : walls;
  }
}
