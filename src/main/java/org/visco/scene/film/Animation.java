package org.visco.scene.film;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.visco.base.Disk;
import org.visco.plot.chart.Palette;
import org.visco.scene.History;
import org.visco.scene.Scene;
import org.visco.scene.file.VtkFrame;

/** A scene's frames as an animated GIF. One frame is held at a time. */
public final class Animation {
  private static final int MOST_FRAMES = 200;
  private static final String CENTISECONDS = "8";

  private final Pictures pictures;
  private final UnaryOperator<BufferedImage> indexed;

  public Animation(Scene scene, History history) {
    pictures = new Pictures(scene, history, 1);
    boolean plain = scene.fluid().dim() == 2 && scene.forces().water().drops().isEmpty();
    indexed = plain ? Palette::indexed : new ShadedColours()::indexed;
  }

  /** Frames that are missing are left out. */
  public Disk.Content gif(IntFunction<Optional<VtkFrame>> frames) {
    return out -> {
      ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
      try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
        writer.setOutput(stream);
        writer.prepareWriteSequence(null);
        Iterator<BufferedImage> each = pictures.of(frames, MOST_FRAMES);
        for (boolean first = true; each.hasNext(); first = false) {
          BufferedImage image = indexed.apply(each.next());
          writer.writeToSequence(new IIOImage(image, null, timing(writer, image, first)), null);
          stream.flush();
        }
        writer.endWriteSequence();
      } finally {
        writer.dispose();
      }
    };
  }

  /** The delay of a frame; the first also says that the animation loops. */
  private static IIOMetadata timing(ImageWriter writer, BufferedImage image, boolean first)
      throws IOException {
    IIOMetadata metadata =
        writer.getDefaultImageMetadata(
            new ImageTypeSpecifier(image.getColorModel(), image.getSampleModel()), null);
    IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
    root.appendChild(
        node(
            "GraphicControlExtension",
            Map.of(
                "delayTime",
                CENTISECONDS,
                "disposalMethod",
                "none",
                "userInputFlag",
                "FALSE",
                "transparentColorFlag",
                "FALSE",
                "transparentColorIndex",
                "0")));
    if (first) {
      IIOMetadataNode loop =
          node(
              "ApplicationExtension",
              Map.of("applicationID", "NETSCAPE", "authenticationCode", "2.0"));
      loop.setUserObject(new byte[] {1, 0, 0});
      root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(loop);
    }
    metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
    return metadata;
  }

  private static IIOMetadataNode node(String name, Map<String, String> attributes) {
    IIOMetadataNode node = new IIOMetadataNode(name);
    attributes.forEach(node::setAttribute);
    return node;
  }
}
