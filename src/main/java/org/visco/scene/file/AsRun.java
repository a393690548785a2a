package org.visco.scene.file;

import java.util.List;
import org.visco.base.Text;
import org.visco.input.Parameter;
import org.visco.input.Settings;
import org.visco.input.SourceText;
import org.visco.input.Toml;
import org.visco.input.TomlText;
import org.visco.scene.Scene;
import org.visco.sweep.ConditionFolder;

/**
 * The text of a scene with the values that options and a card gave it, which runs as that did.
 *
 * @param source the text that it was read from
 * @param body all of the text but its title and name
 */
public record AsRun(SourceText source, Scene scene, String body) {
  private static final List<String> REPLACED =
      List.of(
          "name",
          "until",
          "frame-interval",
          "dt",
          "seed",
          "wall",
          "wall-factor",
          "wall-force",
          "fluid");

  public static AsRun of(SourceText source, Scene scene, Settings walls) {
    TomlText rest = TomlText.without(Toml.parse(source), REPLACED);
    Scene.Clock clock = scene.clock();
    Settings top = walls.with(Parameter.SEED, scene.layout().seed());
    String body =
        rest.values()
            + ("until = " + Text.exact(clock.until()) + "\n")
            + ("frame-interval = " + Text.exact(clock.frameInterval()) + "\n")
            + Toml.lines(
                Double.isFinite(clock.dt()) ? top.with(Parameter.DT, clock.dt()) : top, true)
            + ("\n[fluid]\n" + Toml.lines(scene.fluid().settings(), true))
            + rest.tables();
    return new AsRun(source, scene, body);
  }

  /** Whether a saved scene is a source, or was made from it. */
  public static boolean isOf(SourceText saved, SourceText source) {
    return saved.text().equals(source.text()) || saved.text().startsWith(title(source));
  }

  public SourceText text() {
    return new SourceText(
        RunFolder.SCENE, title(source) + "name = " + Toml.quoted(scene.name()) + "\n" + body);
  }

  /** The same whether a value came from the file, an option or a card. */
  public String fingerprint() {
    return SceneFile.fingerprint(
        new SourceText(RunFolder.SCENE, body), Settings.reference(), scene.fluid());
  }

  private static String title(SourceText source) {
    return "# A scene as it ran, with its options and card. The digest of its source is "
        + ConditionFolder.digest(source.text())
        + ".\n";
  }
}
