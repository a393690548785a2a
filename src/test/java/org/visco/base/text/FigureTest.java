package org.visco.base.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;

class FigureTest {
  /** A typeset minus sign sends a text the long way, through the pattern. */
  @Property(tries = 5000, seed = "1")
  void theQuickWayAgreesWithThePattern(
      @ForAll @Chars({'0', '1', '2', '5', '9', '.', 'e', '-', ','}) @StringLength(max = 7)
          String text) {
    assertEquals(Figure.of("−" + text), Figure.of("-" + text));
    assertEquals(Figure.isOne("−" + text), Figure.isOne("-" + text));
  }
}
