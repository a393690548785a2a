package org.visco.scene.film;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.visco.Fixtures.assertHas;
import static org.visco.Fixtures.visco;
import static org.visco.Plays.shipped;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.scene.History;
import org.visco.scene.Scene;
import org.visco.scene.SceneParticles;
import org.visco.scene.file.VtkFrame;

class MovieTest {
  @Test
  void aMissingOrFailingProgramIsNamed(@TempDir Path folder) {
    String missing = folder.resolve("ffmpeg").toString();
    assertHas(
        assertThrows(BadInputException.class, () -> Mp4.madeBy(missing)).getMessage(),
        "needs ffmpeg",
        "not on the PATH");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    assertHas(
        assertThrows(BadInputException.class, () -> Mp4.madeBy(java)).getMessage(),
        "failed",
        "libx264");
    assertHas(visco("run", "dam-break", "--movie", "avi", "--out", folder).err(), "gif, mp4");
  }

  @Test
  void theMovieIsH264WithItsIndexFirst(@TempDir Path out) {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(place -> Files.exists(Path.of(place, "ffmpeg"))));
    visco("run", "dam-break", "--until", 0.05, "--movie", "mp4", "--out", out, "--json").json();
    String bytes = new String(Disk.read(out.resolve(Mp4.NAME)), StandardCharsets.ISO_8859_1);
    assertHas(bytes, "ftyp", "avc1", "moov");
    assertTrue(bytes.indexOf("moov") < bytes.indexOf("mdat"));
  }

  /** The lamp is on the left, so inside the bowl the right is the brighter. */
  @Test
  void aBowlIsShadedAndItsPasteIsInIt() {
    Scene scene = shipped("tahini-3d", "h=0.08");
    History history = new History(List.of("t"), List.of());
    BufferedImage picture =
        new ShadedView(scene, 120, 120)
            .draw(VtkFrame.of(SceneParticles.of(scene)), new Colouring(scene, history));
    Color paste = new Color(picture.getRGB(picture.getWidth() / 3, picture.getHeight() / 2));
    assertTrue(paste.getBlue() > paste.getGreen() + 40, paste.toString());
    Color left = new Color(picture.getRGB(picture.getWidth() / 4, picture.getHeight() / 5));
    Color right = new Color(picture.getRGB(3 * picture.getWidth() / 4, picture.getHeight() / 5));
    assertTrue(
        right.getRed() == right.getBlue() && right.getRed() > left.getRed() + 20,
        left + " " + right);
    assertEquals(Color.WHITE.getRGB(), picture.getRGB(0, 0));
  }
}
