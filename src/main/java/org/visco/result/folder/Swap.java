package org.visco.result.folder;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.visco.base.Disk;

/**
 * Puts a new result in the place of an old one. All of the old leaves before any of the new
 * arrives, so a kill never leaves a mix, and the page leaves first and arrives last. A folder of
 * files, such as a run's frames, is gathered beside its place and takes it whole. A failure undoes
 * every move.
 */
final class Swap {
  /** Pages go after the files that they tell of. */
  static final Comparator<String> PAGES_LAST = Comparator.comparing(name -> name.endsWith(".html"));

  private final Path folder;
  private final Drafts drafts;
  private final MoveLog log;
  private final Replacement change;
  private final Map<String, Drafts.Draft> arriving;
  private final Set<String> leaving;

  /** Each folder that is replaced whole, and the one in which its successor is gathered. */
  private final Map<String, Path> gathered = new TreeMap<>();

  /** Where among the drafts each file or folder of the old result has gone. */
  private final Map<String, Path> retired = new HashMap<>();

  Swap(Path folder, Drafts drafts, Replacement change, Map<String, Drafts.Draft> arriving) {
    this.folder = folder;
    this.drafts = drafts;
    this.change = change;
    this.arriving = new LinkedHashMap<>(arriving);
    log = drafts.moves();
    Set<Path> renamed =
        arriving.values().stream().map(Drafts.Draft::file).collect(Collectors.toSet());
    leaving = new LinkedHashSet<>(change.lost());
    leaving.removeIf(name -> renamed.contains(folder.resolve(name)));
  }

  /** Makes the swap, under a manifest that vouches for both results. */
  void run(Path meanwhile) throws IOException {
    try {
      Path manifest = folder.resolve(Manifest.NAME);
      if (Files.exists(manifest)) {
        log.move(manifest, drafts.next(), Disk.sha256(manifest));
      }
      log.move(meanwhile, manifest, Disk.sha256(meanwhile));
      for (String inner : arriving.keySet().stream().map(Swap::parent).distinct().toList()) {
        if (goesWhole(inner)) {
          gather(inner);
        }
      }
      takeOut();
      for (String inner : gathered.keySet()) {
        exchange(inner);
      }
      putIn();
    } catch (IOException | RuntimeException e) {
      log.undo();
      throw e;
    }
    log.forget();
    for (Path old : retired.values()) {
      Drafts.delete(old);
    }
  }

  /** Whether an old file leaves a folder and none stays. A link or a mount cannot be renamed. */
  private boolean goesWhole(String inner) throws IOException {
    Path place = folder.resolve(inner);
    Predicate<String> within = name -> name.startsWith(inner + "/");
    Predicate<String> direct = name -> parent(name).equals(inner);
    return leaving.stream().anyMatch(within)
        && arriving.keySet().stream().filter(within).allMatch(direct)
        && change.before().entries().stream()
            .map(Manifest.Entry::name)
            .filter(within)
            .filter(name -> Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS))
            .allMatch(direct.and(leaving::contains))
        && Disk.real(place).equals(Disk.real(folder).resolve(inner))
        && Files.getFileStore(place).equals(Files.getFileStore(folder));
  }

  /** In plain sight, as the user's own files pass through it. */
  private void gather(String inner) throws IOException {
    Path beside =
        folder.resolve(inner + ".new-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    log.move(
        Files.copy(folder.resolve(inner), drafts.next(), StandardCopyOption.COPY_ATTRIBUTES),
        beside);
    gathered.put(inner, beside);
    for (Drafts.Draft draft : arriving.values()) {
      String name = draft.entry().name();
      if (parent(name).equals(inner)) {
        log.move(draft.file(), beside.resolve(Path.of(name).getFileName()), draft.entry().sha256());
      }
    }
  }

  private void takeOut() throws IOException {
    // What was set aside before makes room for what is set aside now.
    Set<String> asides =
        change.moved().values().stream().map(Manifest.Entry::name).collect(Collectors.toSet());
    Comparator<String> order =
        Comparator.<String, Boolean>comparing(name -> !asides.contains(name))
            .thenComparing(PAGES_LAST.reversed());
    for (String name :
        Stream.concat(leaving.stream(), change.moved().keySet().stream()).sorted(order).toList()) {
      Manifest.Entry aside = change.moved().get(name);
      if (aside != null) {
        log.move(folder.resolve(name), folder.resolve(aside.name()));
      } else if (!gathered.containsKey(parent(name))) {
        retire(name);
      }
    }
  }

  private void exchange(String inner) throws IOException {
    Path beside = Objects.requireNonNull(gathered.get(inner));
    for (Path own : usersFiles(folder.resolve(inner), inner)) {
      log.move(own, beside.resolve(own.getFileName()));
    }
    Path old = retire(inner);
    log.move(beside, folder.resolve(inner));
    if (!usersFiles(old, inner).isEmpty()) {
      throw new IOException("another program has just written to " + folder.resolve(inner));
    }
  }

  private void putIn() throws IOException {
    for (String name : arriving.keySet().stream().sorted(PAGES_LAST).toList()) {
      Drafts.Draft draft = Objects.requireNonNull(arriving.get(name));
      if (!gathered.containsKey(parent(name))) {
        log.move(draft.file(), folder.resolve(name), draft.entry().sha256());
      }
    }
  }

  private Path retire(String name) throws IOException {
    Path old = drafts.next();
    log.move(folder.resolve(name), old);
    retired.put(name, old);
    return old;
  }

  private List<Path> usersFiles(Path place, String inner) {
    return Disk.list(place, "(?s).*").stream()
        .filter(file -> !leaving.contains(inner + "/" + file.getFileName()))
        .toList();
  }

  private static String parent(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('/')));
  }
}
