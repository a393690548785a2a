package org.visco.engines.dualsphysics.xml;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.visco.base.BadInputException;
import org.visco.base.Text;
import org.visco.base.text.Lines;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Place;

/** A case's file: its text, and its elements but for those whose names start with _. */
public record CaseXml(String text, CaseElement root) {
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\G[^=>]*?([\\w:.-]+)\\s*=\\s*(\"[^\"]*\"|'[^']*')");

  /** New text in place of that between two offsets on one line. */
  public record Change(int from, int to, String text) {}

  /** Far more than a case that draws thousands of shapes has. */
  private static final int MOST_CHARACTERS = 8_000_000;

  private static final int DEEPEST = 100;

  /** Where a start tag begins. */
  private record Tag(Place place, int offset) {}

  public static CaseXml read(Path file) {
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
      String text = String.join("\n", lines);
      Deque<Tag> tags = new ArrayDeque<>();
      return new CaseXml(text, parse(wellFormed(file, text, tags), tags));
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      throw new BadInputException(
          new Place(file, line)
              + ": the XML is broken: "
              + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""),
          e);
    }
  }

  /** Gives an element another value, in place of its number or formula. */
  public Optional<Change> setting(CaseElement element, double value) {
    return ATTRIBUTE
        .matcher(text)
        .region(element.offset(), text.length())
        .results()
        .filter(found -> found.group(1).equals("value"))
        .findFirst()
        .filter(found -> !found.group(2).contains("\n"))
        .map(found -> new Change(found.start(2) + 1, found.end(2) - 1, Text.number(value, 6)));
  }

  /** Adds a first child to an element. */
  public Change adding(CaseElement parent, String child) {
    int inside = text.indexOf('>', parent.offset()) + 1;
    return new Change(inside, inside, child);
  }

  /** The changes as edits of whole lines. What is added at a line's end gets a line of its own. */
  public List<Edit> edits(List<Change> changes) {
    Map<Integer, Edit> changed = new TreeMap<>();
    List<Edit> added = new ArrayList<>();
    for (Change change :
        changes.stream().sorted(Comparator.comparingInt(Change::from).reversed()).toList()) {
      int start = text.lastIndexOf('\n', change.from - 1) + 1;
      Place place =
          new Place(
              root.place().file(),
              (int) text.substring(0, start).chars().filter(each -> each == '\n').count() + 1);
      String line =
          changed.containsKey(start)
              ? changed.get(start).text()
              : text.substring(start).lines().findFirst().orElse("");
      if (line.substring(change.from - start).isBlank()) {
        added.add(new Edit(place, line.replaceFirst("\\S.*", "    ") + change.text, true));
      } else {
        changed.put(
            start,
            new Edit(
                place,
                line.substring(0, change.from - start)
                    + change.text
                    + line.substring(change.to - start)));
      }
    }
    return Stream.concat(changed.values().stream(), added.stream()).toList();
  }

  /**
   * DualSPHysics takes what XML forbids, and its own templates have it: "--" in a comment, and
   * "&lt;" or "&amp;" in a value. Comments go, such signs are escaped, and every line stays where
   * it is.
   */
  private static String wellFormed(Path file, String text, Deque<Tag> tags) {
    StringBuilder clean = new StringBuilder();
    int line = 1;
    int counted = 0;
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
        if (next == '<' && !text.startsWith("</", at) && !text.startsWith("<!", at)) {
          for (; counted < at; counted++) {
            line += text.charAt(counted) == '\n' ? 1 : 0;
          }
          tags.add(new Tag(new Place(file, line), at));
        }
      }
    }
    return clean.toString();
  }

  private static CaseElement parse(String text, Deque<Tag> tags) throws XMLStreamException {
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
        Tag tag = tags.remove();
        open.push(
            new CaseElement(
                xml.getLocalName(),
                attributes,
                new ArrayList<>(),
                new StringBuilder(),
                tag.place,
                tag.offset));
      } else if (event == XMLStreamConstants.CHARACTERS && !open.isEmpty()) {
        open.element().text().append(xml.getText());
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        CaseElement closed = open.pop();
        if (open.isEmpty()) {
          return closed;
        }
        if (!closed.name().startsWith("_")) {
          open.element().children().add(closed);
        }
      }
    }
  }
}
