package org.visco.engines.dualsphysics;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.text.Lines;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Place;

/** A case's file: its lines, and its elements. */
record CaseXml(List<String> lines, CaseElement root) {
  /** Far more than a case that draws thousands of shapes has. */
  private static final int MOST_CHARACTERS = 8_000_000;

  private static final int DEEPEST = 100;

  static CaseXml read(Path file) {
    List<String> lines = new ArrayList<>();
    long size = 0;
    try (Lines text = Lines.open(file)) {
      while (text.next()) {
        lines.add(text.text());
        size += text.text().length() + 1;
        if (size > MOST_CHARACTERS) {
          throw new BadInputException(
              file + " is larger than the limit of " + Text.count(MOST_CHARACTERS) + " characters");
        }
      }
    }
    try {
      return new CaseXml(lines, parse(file, wellFormed(String.join("\n", lines))));
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw new BadInputException(
          new Place(file, line)
              + ": the XML is broken: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
          e);
    }
  }

  /**
   * The edit that gives an element another value; none if that is not on the element's last line.
   */
  List<Edit> edit(CaseElement element, double value) {
    String line = lines.get(element.place().line() - 1);
    String mark = element.attribute("key").orElse("<" + element.name());
    String quoted = Pattern.quote(element.attribute("value").orElse(""));
    Matcher old = Pattern.compile("\\bvalue\\s*=\\s*[\"'](" + quoted + ")[\"']").matcher(line);
    int start =
        line.lastIndexOf(
            '<', line.indexOf(element.attributes().containsKey("key") ? '"' + mark + '"' : mark));
    return old.find(Math.max(0, start))
        ? List.of(
            new Edit(
                element.place(),
                line.substring(0, old.start(1))
                    + Text.number(value, 6)
                    + line.substring(old.end(1))))
        : List.of();
  }

  /**
   * DualSPHysics takes what XML forbids, and its own templates have it: "--" in a comment, and
   * "&lt;" or "&amp;" in a value. Comments go, such signs are escaped, and every line stays where
   * it is.
   */
  private static String wellFormed(String text) {
    StringBuilder clean = new StringBuilder();
    boolean inTag = false;
    char quote = 0;
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (!inTag && (text.startsWith("<!--", at) || text.startsWith("<?", at))) {
        String close = text.startsWith("<?", at) ? "?>" : "-->";
        int found = text.indexOf(close, at + 2);
        int end = found < 0 ? text.length() : found + close.length();
        clean.append(text.substring(at, end).replaceAll("[^\n]", ""));
        at = end - 1;
      } else if (next == '&' || (quote != 0 && next == '<')) {
        clean.append(next == '&' ? "&amp;" : "&lt;");
      } else if (quote != 0) {
        clean.append(next).append(next == quote ? " " : "");
        quote = next == quote ? 0 : quote;
      } else {
        clean.append(next);
        quote = inTag && (next == '"' || next == '\'') ? next : 0;
        inTag = next == '<' || (inTag && next != '>');
      }
    }
    return clean.toString();
  }

  private static CaseElement parse(Path file, String text) throws XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
    Deque<CaseElement> open = new ArrayDeque<>();
    while (true) {
      int event = xml.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        if (open.size() == DEEPEST) {
          throw new XMLStreamException(
              "elements lie more than " + DEEPEST + " deep", xml.getLocation());
        }
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int k = 0; k < xml.getAttributeCount(); k++) {
          attributes.put(xml.getAttributeLocalName(k), xml.getAttributeValue(k));
        }
        open.push(
            new CaseElement(
                xml.getLocalName(),
                attributes,
                new ArrayList<>(),
                new StringBuilder(),
                new Place(file, xml.getLocation().getLineNumber())));
      } else if (event == XMLStreamConstants.CHARACTERS && !open.isEmpty()) {
        open.element().text().append(xml.getText());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        CaseElement closed = open.pop();
        if (open.isEmpty()) {
          return closed;
        }
        boolean off = List.of("false", "0").contains(closed.attribute("active").orElse(""));
        if (!off && !closed.name().startsWith("_")) {
          open.element().children().add(closed);
        }
      }
    }
  }
}
