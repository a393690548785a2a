package org.visco.engines.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.visco.base.BadInputException;
import org.visco.base.text.Lines;
import org.visco.engines.Engine;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckReader;
import org.visco.engines.deck.DeckRequest;

/** Hands a file to the reader of its engine. */
public final class Decks {
  /** Enough for any format to show what it is. */
  private static final int HEAD = 50;

  private Decks() {}

  public static Deck read(DeckRequest request) {
    Path file = request.file();
    if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
      throw new BadInputException(
          file + " is a pipe or a device, and a file is needed: a deck is read more than once");
    }
    List<String> head = new ArrayList<>();
    try (Lines lines = Lines.open(file)) {
      while (head.size() < HEAD && lines.next()) {
        head.add(lines.text());
      }
    }
    return Engine.all().stream()
        .flatMap(engine -> engine.reader().stream())
        .filter(reader -> reader.claim(file, head) != DeckReader.Claim.NO)
        .max(Comparator.comparing(reader -> reader.claim(file, head)))
        .orElseThrow(
            () -> new BadInputException(file + " is not the input of an engine that Visco reads"))
        .read(request);
  }
}
