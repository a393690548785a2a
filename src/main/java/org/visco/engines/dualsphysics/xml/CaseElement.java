package org.visco.engines.dualsphysics.xml;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.visco.engines.deck.Place;

/**
 * An element of a case's XML.
 *
 * @param offset where its tag starts in the file's text
 */
public record CaseElement(
    String name,
    Map<String, String> attributes,
    List<CaseElement> children,
    StringBuilder text,
    Place place,
    int offset) {
  /** Empty if it is missing. */
  public String attribute(String key) {
    return attributes.getOrDefault(key, "").strip();
  }

  /** The first element at the end of a path of names. */
  public Optional<CaseElement> find(String... path) {
    Optional<CaseElement> found = Optional.of(this);
    for (String step : path) {
      found = found.flatMap(parent -> parent.named(step).findFirst());
    }
    return found;
  }

  /** This element and all within it, in the order of the file. */
  public Stream<CaseElement> all() {
    return Stream.concat(Stream.of(this), children.stream().flatMap(CaseElement::all));
  }

  /** The same, or one with nothing in it, at the line of this one. */
  public CaseElement at(String... path) {
    return find(path)
        .orElseGet(
            () ->
                new CaseElement(
                    path[path.length - 1],
                    Map.of(),
                    List.of(),
                    new StringBuilder(),
                    place,
                    offset));
  }

  /** The plain file that an attribute names, from the case's folder, if it is there. */
  public Optional<Path> beside(String key) {
    try {
      return Optional.of(place.file().resolveSibling(attribute(key).replace('\\', '/')))
          .filter(Files::isRegularFile);
    } catch (InvalidPathException notAName) {
      return Optional.empty();
    }
  }

  public boolean has(String... path) {
    return find(path).isPresent();
  }

  /** The children whose names match a pattern. */
  public Stream<CaseElement> named(String pattern) {
    return children.stream().filter(child -> child.name.matches(pattern));
  }

  /** Without the elements, at any depth, that fail a test. */
  public CaseElement keeping(Predicate<CaseElement> test) {
    return new CaseElement(
        name,
        attributes,
        children.stream().filter(test).map(child -> child.keeping(test)).toList(),
        text,
        place,
        offset);
  }

  @Override
  public String toString() {
    return "<" + name + ">";
  }
}
