package org.visco.engines.dualsphysics;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.visco.base.Text;
import org.visco.engines.deck.Edit;
import org.visco.engines.deck.Place;
import org.visco.engines.dualsphysics.xml.CaseElement;
import org.visco.engines.dualsphysics.xml.CaseNumbers;
import org.visco.engines.dualsphysics.xml.CaseXml;

/**
 * The {@code <parameters>} of a case. As in DualSPHysics, the last of a key stands, and an empty
 * value is the usual one.
 */
final class ParameterList {
  private final CaseXml xml;
  private final CaseElement list;
  private final CaseNumbers numbers;
  private final Map<String, CaseElement> given = new LinkedHashMap<>();

  ParameterList(CaseXml xml, CaseElement list, CaseNumbers numbers) {
    this.xml = xml;
    this.list = list;
    this.numbers = numbers;
    list.named("parameter").forEach(each -> given.put(each.attribute("key"), each));
  }

  Set<String> keys() {
    return given.keySet();
  }

  boolean has(String key) {
    return given.containsKey(key);
  }

  String text(String key) {
    return element(key).attribute("value");
  }

  /** NaN where it is there, and cannot be worked out. */
  double number(String key, double usual) {
    return numbers.or(element(key), "value", usual);
  }

  Place place(String key) {
    return element(key).place();
  }

  boolean isPeriodic(int axis) {
    return keys().stream()
        .anyMatch(
            key ->
                key.matches("[XYZ]+Periodic(Inc[XYZ])?")
                    && key.substring(0, key.indexOf('P')).indexOf("XYZ".charAt(axis)) >= 0);
  }

  boolean takesVerletSteps() {
    return number("StepAlgorithm", 1) != 2;
  }

  /** The edits that give some keys new values. A key that is missing is added. */
  List<Edit> edits(Map<String, Double> values) {
    return edits(values, Optional.empty());
  }

  List<Edit> edits(Map<String, Double> values, Optional<CaseXml.Change> other) {
    Stream<CaseXml.Change> changes =
        new TreeMap<>(values)
            .entrySet().stream()
                .flatMap(
                    each ->
                        has(each.getKey())
                            ? xml.setting(element(each.getKey()), each.getValue()).stream()
                            : Stream.of(
                                    xml.adding(
                                        list,
                                        "<parameter key=\""
                                            + each.getKey()
                                            + "\" value=\""
                                            + Text.number(each.getValue(), 6)
                                            + "\" />"))
                                .filter(any -> !list.children().isEmpty()));
    return xml.edits(Stream.concat(changes, other.stream()).toList());
  }

  Optional<CaseXml.Change> setting(CaseElement element, double value) {
    return xml.setting(element, value);
  }

  /** For a key that is missing, the list itself, which has no value. */
  CaseElement element(String key) {
    return given.getOrDefault(key, list);
  }
}
