package org.visco.engines.deck;

/**
 * A proposed new text for one line. Visco shows it, and never applies it.
 *
 * @param adds whether the text is a new line after that one
 */
public record Edit(Place place, String text, boolean adds) {
  public Edit(Place place, String text) {
    this(place, text, false);
  }
}
