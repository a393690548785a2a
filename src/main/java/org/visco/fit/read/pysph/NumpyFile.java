package org.visco.fit.read.pysph;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.razorvine.pickle.Unpickler;
import org.visco.fit.read.NumberType;

/**
 * Reads an {@code .npy} file. One of objects is a pickle, which is taken apart as data: nothing
 * that it names is run.
 */
final class NumpyFile {
  private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=]?)(\\w+)'");
  private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([^)]*)\\)");
  private static final int MAGIC = 6;

  static {
    for (String core : List.of("numpy.core", "numpy._core")) {
      Unpickler.registerConstructor(core + ".multiarray", "_reconstruct", arguments -> new Array());
      Unpickler.registerConstructor(
          core + ".multiarray",
          "scalar",
          arguments -> new Array((Type) arguments[0], arguments[1], 1));
      Unpickler.registerConstructor(
          core + ".numeric",
          "_frombuffer",
          arguments -> new Array((Type) arguments[1], arguments[0], 1));
    }
    Unpickler.registerConstructor(
        "numpy", "dtype", arguments -> new Type(String.valueOf(arguments[0]), "<"));
    Unpickler.registerConstructor("_codecs", "encode", arguments -> arguments[0]);
  }

  private NumpyFile() {}

  /** NumPy's dtype. */
  public static final class Type {
    private final String code;
    private String order;

    Type(String code, String order) {
      this.code = code;
      this.order = order;
    }

    /** The unpickler calls this by its name. */
    public void __setstate__(Object[] state) {
      order = String.valueOf(state[1]);
    }

    Optional<NumberType> number() {
      return code.matches("[fiub][1248]")
          ? NumberType.named(
              (code.startsWith("f") ? "float" : code.startsWith("i") ? "int" : "uint")
                  + Byte.SIZE * (code.charAt(1) - '0'))
          : Optional.empty();
    }
  }

  /** NumPy's array, whose data stays bytes until it is wanted. */
  public static final class Array {
    private Type type;
    private Object data;
    private int columns;

    Array() {
      this(new Type("O", "|"), List.of(), 1);
    }

    Array(Type type, Object data, int columns) {
      this.type = type;
      this.data = data;
      this.columns = columns;
    }

    /** The unpickler calls this by its name. */
    public void __setstate__(Object[] state) {
      type = (Type) state[2];
      data = state[4];
    }

    /** The second of two dimensions, or 1. */
    int columns() {
      return columns;
    }

    /** How many numbers it has; none if it holds anything else. */
    int size() {
      return type.number().map(number -> bytes().length / number.size()).orElse(0);
    }

    double[] numbers() throws IOException {
      return size() == 0
          ? new double[0]
          : type.number()
              .orElseThrow()
              .read(
                  new ByteArrayInputStream(bytes()),
                  type.order.equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN,
                  size());
    }

    /** The dictionary that an array of one object holds, or an empty one. */
    Map<?, ?> dictionary() {
      return data instanceof List<?> items
              && items.size() == 1
              && items.get(0) instanceof Map<?, ?> map
          ? map
          : Map.of();
    }

    /** Python 2 wrote bytes as text. */
    private byte[] bytes() {
      return data instanceof byte[] raw
          ? raw
          : String.valueOf(data).getBytes(StandardCharsets.ISO_8859_1);
    }
  }

  static Array read(InputStream in) throws IOException {
    in.skipNBytes(MAGIC);
    NumberType length = in.readNBytes(2)[0] == 1 ? NumberType.UINT16 : NumberType.UINT32;
    String header =
        new String(
            in.readNBytes((int) length.read(in, ByteOrder.LITTLE_ENDIAN, 1)[0]),
            StandardCharsets.ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!type.find() || !shape.find()) {
      return new Array();
    }
    if (type.group(2).startsWith("O")) {
      return new Unpickler().load(in) instanceof Array array ? array : new Array();
    }
    String[] sides = shape.group(1).replaceAll("[\\s,]+", " ").strip().split(" ", -1);
    if (sides.length > 2 || (sides.length == 2 && header.contains("'fortran_order': True"))) {
      return new Array();
    }
    return new Array(
        new Type(type.group(2), type.group(1)),
        in.readAllBytes(),
        sides.length == 2 ? Integer.parseInt(sides[1]) : 1);
  }
}
