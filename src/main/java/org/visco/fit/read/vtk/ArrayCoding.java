package org.visco.fit.read.vtk;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.lz4.BlockLZ4CompressorInputStream;
import org.visco.base.Text;
import org.visco.fit.read.NumberType;

/**
 * How an XML file stores its binary arrays: each after a header of its size, or in compressed
 * blocks after a header of theirs.
 */
record ArrayCoding(ByteOrder order, NumberType header, String compressor) {
  /** Writers make blocks of 32 kB, or one for the whole array. */
  private static final int MOST_BLOCKS = 1_000_000;

  /**
   * Reads an array.
   *
   * @param count how many numbers it must have. No more is ever unpacked
   */
  double[] read(InputStream in, NumberType type, int count) throws IOException {
    if (compressor.isEmpty()) {
      header.read(in, order, 1);
      return type.read(in, order, count);
    }
    double blocks = header.read(in, order, 3)[0];
    if (!(blocks >= 0 && blocks <= MOST_BLOCKS)) {
      throw new IOException("the header of a compressed array is damaged");
    }
    PrimitiveIterator.OfDouble sizes =
        Arrays.stream(header.read(in, order, (int) blocks)).iterator();
    try (InputStream unpacked =
        new InputStream() {
          private InputStream block = InputStream.nullInputStream();

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
          }

          @Override
          public int read(byte[] into, int offset, int length) throws IOException {
            int read = block.read(into, offset, length);
            while (read < 0 && sizes.hasNext()) {
              block.close();
              block =
                  unpacked(
                      new ByteArrayInputStream(
                          in.readNBytes((int) Math.max(0, sizes.nextDouble()))));
              read = block.read(into, offset, length);
            }
            return read;
          }

          @Override
          public void close() throws IOException {
            block.close();
          }
        }) {
      return type.read(unpacked, order, count);
    }
  }

  private InputStream unpacked(InputStream block) throws IOException {
    return switch (compressor) {
      case "vtkZLibDataCompressor" -> new InflaterInputStream(block);
      case "vtkLZ4DataCompressor" -> new BlockLZ4CompressorInputStream(block);
      default ->
          throw new IOException(
              "its arrays are packed by "
                  + Text.quote(compressor)
                  + ". Save it with ZLib, LZ4 or no compression");
    };
  }
}
