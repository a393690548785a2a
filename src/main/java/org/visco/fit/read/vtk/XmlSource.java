package org.visco.fit.read.vtk;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.visco.base.text.Words;

/** The XML of a VTK file, up to where raw data is appended, which no XML parser could pass. */
final class XmlSource extends InputStream {
  private static final byte[] APPENDED = "<AppendedData".getBytes(StandardCharsets.US_ASCII);

  private final Words in;
  private int matched;
  private boolean ended;

  private XmlSource(Words in) {
    this.in = in;
  }

  /** A parser that fetches nothing and expands no entities. The stream stays open behind it. */
  static XMLStreamReader parser(Words in) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    return factory.createXMLStreamReader(new XmlSource(in));
  }

  /** The text in the current element, as it is parsed. It ends at the next tag. */
  static Words text(XMLStreamReader xml) {
    return new Words(
        new InputStream() {
          private int used;
          private int length;
          private boolean done;

          @Override
          public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
          }

          @Override
          public int read(byte[] into, int offset, int most) throws IOException {
            while (!done && used == length) {
              advance();
            }
            if (done) {
              return -1;
            }
            int count = Math.min(most, length - used);
            char[] characters = xml.getTextCharacters();
            int from = xml.getTextStart() + used;
            for (int k = 0; k < count; k++) {
              into[offset + k] = (byte) characters[from + k];
            }
            used += count;
            return count;
          }

          private void advance() throws IOException {
            try {
              xml.next();
            } catch (XMLStreamException e) {
              throw new EOFException();
            }
            done = xml.isStartElement() || xml.isEndElement();
            used = 0;
            length = xml.isCharacters() ? xml.getTextLength() : 0;
          }
        });
  }

  @Override
  public int read() throws IOException {
    int value = ended ? -1 : in.read();
    if (matched == APPENDED.length) {
      ended |= value == '>';
    } else {
      matched = value == APPENDED[matched] ? matched + 1 : 0;
    }
    return value;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count = 0;
    while (count < length) {
      int value = read();
      if (value < 0) {
        return count == 0 ? -1 : count;
      }
      into[offset + count++] = (byte) value;
      count += matched == 0 ? in.readBefore('<', into, offset + count, length - count) : 0;
    }
    return length;
  }
}
