package org.visco.fit.read;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.stream.Stream;

/** The ways in which binary files store a number. */
public enum NumberType {
  INT8(1),
  UINT8(1),
  INT16(2),
  UINT16(2),
  INT32(4),
  UINT32(4),
  INT64(8),
  UINT64(8),
  FLOAT32(4),
  FLOAT64(8);

  private static final int CHUNK = 8192;

  private final int size;

  NumberType(int size) {
    this.size = size;
  }

  /** By a name such as Float32. */
  public static Optional<NumberType> named(String name) {
    return Stream.of(values()).filter(type -> type.name().equalsIgnoreCase(name)).findFirst();
  }

  public int size() {
    return size;
  }

  public double[] read(InputStream in, ByteOrder order, int count) throws IOException {
    double[] values = new double[count];
    ByteBuffer bytes = ByteBuffer.allocate(size * Math.min(count, CHUNK)).order(order);
    for (int from = 0; from < count; from += CHUNK) {
      int length = Math.min(CHUNK, count - from);
      if (in.readNBytes(bytes.clear().array(), 0, size * length) < size * length) {
        throw new EOFException();
      }
      for (int k = 0; k < length; k++) {
        values[from + k] = next(bytes);
      }
    }
    return values;
  }

  private double next(ByteBuffer bytes) {
    return switch (this) {
      case INT8 -> bytes.get();
      case UINT8 -> Byte.toUnsignedInt(bytes.get());
      case INT16 -> bytes.getShort();
      case UINT16 -> Short.toUnsignedInt(bytes.getShort());
      case INT32 -> bytes.getInt();
      case UINT32 -> (double) Integer.toUnsignedLong(bytes.getInt());
      case INT64, UINT64 -> (double) bytes.getLong();
      case FLOAT32 -> bytes.getFloat();
      case FLOAT64 -> bytes.getDouble();
    };
  }
}
