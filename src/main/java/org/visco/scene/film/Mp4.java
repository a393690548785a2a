package org.visco.scene.film;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.base.Text;
import org.visco.plot.chart.Fonts;
import org.visco.scene.History;
import org.visco.scene.Scene;
import org.visco.scene.file.VtkFrame;

/** Makes an MP4 with the user's ffmpeg: H.264 in 4:2:0, with its index first, as browsers need. */
public final class Mp4 {
  public static final String NAME = "animation.mp4";

  private static final String ADVICE =
      ". Install one with libx264, or leave out --movie for a GIF alone";

  /** A run of up to so many frames plays as slowly as its GIF, and a longer one twice as fast. */
  private static final int SHORT = 400;

  private static final int MOST_FRAMES = 3000;

  /** A movie has this many times the pixels of a GIF along each side. */
  private static final int ZOOM = 2;

  private final String program;

  private Mp4(String program) {
    this.program = program;
  }

  /**
   * Tries this program on a blank picture, so that a run does not end without its movie.
   *
   * @throws BadInputException if it cannot make one
   */
  public static Mp4 madeBy(String program) {
    if (!Fonts.available()) {
      throw new BadInputException("--movie mp4 cannot draw its frames: " + Fonts.ADVICE);
    }
    Mp4 mp4 = new Mp4(program);
    try {
      BufferedImage blank = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
      mp4.encode(List.of(blank).iterator(), 1, OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new BadInputException("--movie mp4 needs ffmpeg, " + e.getMessage() + ADVICE, e);
    }
    return mp4;
  }

  /** The movie of a run. Frames that are missing are left out. */
  public Disk.Content of(Scene scene, History history, IntFunction<Optional<VtkFrame>> frames) {
    return out ->
        encode(
            new Pictures(scene, history, ZOOM).of(frames, MOST_FRAMES),
            history.rows().size() > SHORT ? 25 : 12.5,
            out);
  }

  /** Putting the index first needs a file that ffmpeg can seek in. */
  private void encode(Iterator<BufferedImage> pictures, double rate, OutputStream out)
      throws IOException {
    Path movie = Files.createTempFile("visco", ".mp4");
    Path log = Files.createTempFile("visco", ".log");
    try {
      Process process = start(rate, movie, log);
      try {
        boolean fed = feed(pictures, process.getOutputStream());
        if (process.waitFor() != 0 || !fed || Files.size(movie) == 0) {
          String said = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
          throw new IOException("and " + program + " failed: " + Text.oneLine(said.strip()));
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("ffmpeg was interrupted");
      } finally {
        process.destroy();
      }
      Files.copy(movie, out);
    } finally {
      Files.deleteIfExists(movie);
      Files.deleteIfExists(log);
    }
  }

  private Process start(double rate, Path movie, Path log) throws IOException {
    List<String> command = new ArrayList<>(List.of(program, "-framerate", Text.exact(rate)));
    String options =
        "-loglevel error -y -f image2pipe -c:v ppm -i - -c:v libx264 -preset veryfast -crf 20"
            + " -vf pad=ceil(iw/2)*2:ceil(ih/2)*2:color=white,scale=out_color_matrix=bt709"
            + " -colorspace bt709 -pix_fmt yuv420p -movflags +faststart -f mp4";
    command.addAll(List.of(options.split(" ", -1)));
    command.add(movie.toAbsolutePath().toString());
    try {
      return new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(log.toFile())
          .start();
    } catch (IOException e) {
      throw new IOException("which is not on the PATH", e);
    }
  }

  /** Gives false if ffmpeg stopped reading. Its log then says why. */
  private static boolean feed(Iterator<BufferedImage> pictures, OutputStream input) {
    try (input) {
      while (pictures.hasNext()) {
        BufferedImage picture = pictures.next();
        int width = picture.getWidth();
        int[] pixels = picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width);
        ByteBuffer bytes = ByteBuffer.allocate(3 * pixels.length);
        for (int rgb : pixels) {
          bytes.put((byte) (rgb >> 16)).put((byte) (rgb >> 8)).put((byte) rgb);
        }
        input.write(
            ("P6 " + width + " " + picture.getHeight() + " 255\n")
                .getBytes(StandardCharsets.US_ASCII));
        input.write(bytes.array());
      }
      return true;
    } catch (IOException stopped) {
      return false;
    }
  }
}
