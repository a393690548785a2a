package org.visco.engines.check;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Disk;
import org.visco.base.NoAnswerException;
import org.visco.base.Text;
import org.visco.base.text.Lines;
import org.visco.engines.deck.Deck;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Place;

/**
 * The edits that mend a deck, as a unified diff. They have been tried on a copy of it.
 *
 * @param folder where {@code patch -p0} applies it, if not in the current one
 * @param left the traps that it does not mend
 */
public record Diff(List<byte[]> lines, Optional<Path> folder, List<Place> left) {
  static final String NAME = "changes.diff";
  static final Diff NONE = new Diff(List.of(), Optional.empty(), List.of());

  /**
   * The diff for the fluids' edits.
   *
   * @throws NoAnswerException if it would not give them the values that were found
   */
  static Diff of(DeckRequest request, Deck deck, List<CheckedFluid> fluids) {
    Map<Path, Patch> patches = new LinkedHashMap<>();
    fluids.stream()
        .flatMap(each -> each.mending().edits().stream())
        .collect(
            Collectors.groupingBy(
                edit -> Disk.real(edit.place().file()), LinkedHashMap::new, Collectors.toList()))
        .forEach((file, edits) -> patches.put(file, new Patch(file, edits)));
    if (patches.isEmpty()) {
      return NONE;
    }
    // patch follows no link, and takes no name that is absolute or leads upwards.
    Path here = Disk.real(Path.of(""));
    Predicate<Path> holdsAll =
        folder -> patches.keySet().stream().allMatch(file -> file.startsWith(folder));
    Path base =
        Stream.concat(
                Stream.of(here),
                Stream.iterate(
                    patches.keySet().iterator().next().getParent(),
                    Objects::nonNull,
                    Path::getParent))
            .filter(holdsAll)
            .findFirst()
            .orElseThrow(() -> new NoAnswerException("its files are on several drives"));
    List<byte[]> lines = new ArrayList<>();
    patches.forEach(
        (file, patch) ->
            lines.addAll(
                patch.diff(base.relativize(file).toString().replace(File.separatorChar, '/'))));
    return new Diff(
        lines,
        Optional.of(base).filter(any -> !base.equals(here)),
        new Rehearsal(request, deck, fluids).trapsAfter(patches));
  }

  boolean isEmpty() {
    return lines.isEmpty();
  }

  String text() {
    return lines.stream()
        .map(line -> Lines.text(line, 0, line.length))
        .collect(Collectors.joining());
  }

  void writeTo(OutputStream out) throws IOException {
    for (byte[] line : lines) {
      out.write(line);
    }
  }

  /** What applies it, once it is saved in a folder. */
  String command(Path saved) {
    return "patch -p0 "
        + folder.map(each -> "-d " + Text.shellWord(each.toString()) + " ").orElse("")
        + "< "
        + Text.shellWord(saved.resolve(NAME).toString());
  }
}
