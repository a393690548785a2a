package org.visco.scene.file;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.visco.base.Disk;
import org.visco.input.Parameter;
import org.visco.numerics.particles.Field;
import org.visco.numerics.particles.Particles;
import org.visco.physics.Fluid;
import org.visco.physics.tahini.WaterBond;
import org.visco.physics.tahini.WaterUptake;

/**
 * The particles at one time, in order of id, as a VTK XML unstructured grid of vertices.
 *
 * @param arrays by name; {@code points} and {@code velocity} have three numbers a particle
 */
public record VtkFrame(int count, Map<String, float[]> arrays) {
  private static final Pattern FLOATS =
      Pattern.compile("<DataArray type=\"Float32\" Name=\"(\\w+)\"[^>]*>([^<]*+)<");

  /** The four numbers before compressed data take this many characters in Base64. */
  private static final int HEADER_CHARACTERS = 24;

  private static final byte VERTEX = 1;

  public static VtkFrame of(Particles particles) {
    Map<String, float[]> arrays = new LinkedHashMap<>();
    arrays.put("points", gather(particles, Field.X, 3));
    arrays.put("velocity", gather(particles, Field.VX, 3));
    arrays.put("density", gather(particles, Field.RHO, 1));
    arrays.put("rest_density", gather(particles, Field.REST_DENSITY, 1));
    arrays.put("pressure", gather(particles, Field.PRESSURE, 1));
    arrays.put("water", gather(particles, WaterBond.WATER, 1));
    arrays.put("body", gather(particles, Field.BODY, 1));
    if (particles.has(WaterUptake.DROP)) {
      arrays.put("drop", gather(particles, WaterUptake.DROP, 1));
    }
    for (Parameter each : Fluid.OF_A_MATERIAL) {
      if (particles.has(Fluid.fieldOf(each))) {
        arrays.put(each.key(), gather(particles, Fluid.fieldOf(each), 1));
      }
    }
    return new VtkFrame(particles.count(), arrays);
  }

  /** Reads a frame that Visco wrote. */
  public static VtkFrame read(Path file) {
    Map<String, float[]> arrays = new LinkedHashMap<>();
    try {
      for (Matcher array = FLOATS.matcher(Files.readString(file)); array.find(); ) {
        byte[] packed = Base64.getDecoder().decode(array.group(2).substring(HEADER_CHARACTERS));
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(packed))) {
          ByteBuffer bytes = littleEndian(in.readAllBytes());
          float[] values = new float[bytes.remaining() / Float.BYTES];
          bytes.asFloatBuffer().get(values);
          arrays.put(array.group(1), values);
        }
      }
      if (!arrays.containsKey("points")) {
        throw new IOException("it is not a whole frame");
      }
    } catch (IOException e) {
      throw Disk.failure("cannot read", file, e);
    }
    return new VtkFrame(Objects.requireNonNull(arrays.get("points")).length / 3, arrays);
  }

  public float[] array(String name) {
    return Objects.requireNonNull(arrays.get(name), name);
  }

  Disk.Content content() {
    return out -> {
      Writer text = new OutputStreamWriter(out, StandardCharsets.US_ASCII);
      text.write(
          "<?xml version=\"1.0\"?>\n"
              + "<VTKFile type=\"UnstructuredGrid\" version=\"1.0\" byte_order=\"LittleEndian\""
              + " header_type=\"UInt32\" compressor=\"vtkZLibDataCompressor\">\n");
      text.write(
          "<UnstructuredGrid><Piece NumberOfPoints=\""
              + count
              + "\" NumberOfCells=\""
              + count
              + "\">\n<PointData>\n");
      for (String name : arrays.keySet()) {
        text.write(name.equals("points") ? "" : floats(name));
      }
      text.write("</PointData>\n<Points>\n" + floats("points") + "</Points>\n<Cells>\n");
      byte[] types = new byte[count];
      Arrays.fill(types, VERTEX);
      text.write(
          counting("connectivity", 0)
              + counting("offsets", 1)
              + element("UInt8", "types", 1, types));
      text.write("</Cells>\n</Piece></UnstructuredGrid>\n</VTKFile>\n");
      text.flush();
    };
  }

  private static float[] gather(Particles particles, Field first, int components) {
    float[] values = new float[components * particles.count()];
    for (int i = 0; i < particles.count(); i++) {
      for (int k = 0; k < components; k++) {
        values[components * (int) particles.get(Field.ID, i) + k] =
            (float) particles.get(first.along(k), i);
      }
    }
    return values;
  }

  private String floats(String name) throws IOException {
    byte[] bytes = new byte[Float.BYTES * array(name).length];
    littleEndian(bytes).asFloatBuffer().put(array(name));
    return element("Float32", name, array(name).length / count, bytes);
  }

  private String counting(String name, int from) throws IOException {
    return element("Int32", name, 1, ints(IntStream.range(from, from + count).toArray()));
  }

  /** One compressed block, after a header of its count, its size twice, and its packed size. */
  private static String element(String type, String name, int components, byte[] data)
      throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater)) {
      out.write(data);
    } finally {
      deflater.end();
    }
    byte[] header = ints(1, data.length, data.length, packed.size());
    Base64.Encoder base64 = Base64.getEncoder();
    return "<DataArray type=\""
        + type
        + "\" Name=\""
        + name
        + "\" NumberOfComponents=\""
        + components
        + "\" format=\"binary\">"
        + base64.encodeToString(header)
        + base64.encodeToString(packed.toByteArray())
        + "</DataArray>\n";
  }

  private static byte[] ints(int... values) {
    byte[] bytes = new byte[Integer.BYTES * values.length];
    littleEndian(bytes).asIntBuffer().put(values);
    return bytes;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
