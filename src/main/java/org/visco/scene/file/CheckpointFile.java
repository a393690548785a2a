package org.visco.scene.file;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.visco.base.BadInputException;
import org.visco.base.Disk;
import org.visco.numerics.particles.Particles;
import org.visco.scene.Checkpoint;
import org.visco.scene.History;

/**
 * A checkpoint on disk, in big-endian binary: a signature, the format, the scene's fingerprint, the
 * history, the fields by name, and a CRC-32 of all that.
 */
public final class CheckpointFile {
  private static final String SIGNATURE = "visco checkpoint";
  private static final int FORMAT = 1;

  private CheckpointFile() {}

  static Disk.Content content(String fingerprint, Checkpoint checkpoint) {
    return raw -> {
      CheckedOutputStream checked = new CheckedOutputStream(raw, new CRC32());
      DataOutputStream out = new DataOutputStream(checked);
      out.writeUTF(SIGNATURE);
      out.writeInt(FORMAT);
      out.writeUTF(fingerprint);
      out.writeLong(checkpoint.steps());
      out.writeDouble(checkpoint.seconds());
      out.writeInt(checkpoint.history().columns().size());
      for (String column : checkpoint.history().columns()) {
        writeNamed(out, column, checkpoint.history().curve(column).y());
      }
      out.writeInt(checkpoint.fields().size());
      for (Map.Entry<String, double[]> field : checkpoint.fields().entrySet()) {
        writeNamed(out, field.getKey(), field.getValue());
      }
      out.writeLong(checked.getChecksum().getValue());
    };
  }

  /**
   * Reads the checkpoint of the scene with one of these fingerprints.
   *
   * @throws BadInputException if it is damaged, newer, or of another scene
   */
  public static Checkpoint read(Path file, String... fingerprints) {
    try (CheckedInputStream checked =
        new CheckedInputStream(new BufferedInputStream(Files.newInputStream(file)), new CRC32())) {
      DataInputStream in = new DataInputStream(checked);
      if (!in.readUTF().equals(SIGNATURE)) {
        throw new IOException("no signature");
      }
      if (in.readInt() > FORMAT) {
        throw new BadInputException(file + " was saved by a newer Visco, or is damaged");
      }
      String saved = in.readUTF();
      long steps = in.readLong();
      double seconds = in.readDouble();
      Map<String, double[]> columns = readAll(in);
      Map<String, double[]> named = readAll(in);
      if (checked.getChecksum().getValue() != in.readLong()) {
        throw new IOException("wrong checksum");
      }
      if (!List.of(fingerprints).contains(saved)) {
        throw new BadInputException(
            file
                + " belongs to another scene, fluid or options. Give the same ones, or run without"
                + " --resume to start again");
      }

      int frames = columns.values().iterator().next().length;
      List<double[]> rows =
          IntStream.range(0, frames)
              .mapToObj(k -> columns.values().stream().mapToDouble(values -> values[k]).toArray())
              .toList();
      return new Checkpoint(
          new History(List.copyOf(columns.keySet()), rows), steps, seconds, named);
    } catch (IOException e) {
      throw new BadInputException(
          file + " is damaged, or is not a checkpoint. Run without --resume to start again", e);
    }
  }

  private static void writeNamed(DataOutputStream out, String name, double[] values)
      throws IOException {
    out.writeUTF(name);
    out.writeInt(values.length);
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
    bytes.asDoubleBuffer().put(values);
    out.write(bytes.array());
  }

  /** Memory is taken as the bytes arrive, so a count that lies allocates nothing. */
  private static Map<String, double[]> readAll(DataInputStream in) throws IOException {
    Map<String, double[]> arrays = new LinkedHashMap<>();
    for (int left = in.readInt(); left > 0; left--) {
      String name = in.readUTF();
      int length = in.readInt();
      if (length < 0 || length > Particles.LIMIT) {
        throw new IOException("an impossible length");
      }
      ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(Double.BYTES * length));
      double[] values = new double[bytes.remaining() / Double.BYTES];
      bytes.asDoubleBuffer().get(values);
      arrays.put(name, values);
    }
    return arrays;
  }
}
