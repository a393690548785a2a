package org.visco.engines.lammps.script;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.visco.engines.deck.DeckRequest;
import org.visco.engines.deck.Finding;
import org.visco.engines.deck.Place;

/** What there is to say of a deck as a whole. */
public final class Remarks {
  /** How the message starts where LAMMPS would end with an error. */
  public static final String STOPS = "LAMMPS stops at this line: ";

  /** A file with more faults is no deck, and naming them all would help nobody. */
  private static final int MOST = 20;

  private final DeckRequest request;
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Set<Place> faults = new HashSet<>();

  public Remarks(DeckRequest request) {
    this.request = request;
  }

  public List<Finding> all() {
    return List.copyOf(findings);
  }

  public void add(Finding finding) {
    findings.add(finding);
  }

  public void note(Place place, String message) {
    add(Finding.note(place, message));
  }

  /** The line is neither modelled nor known to be harmless. */
  public void unknown(Place place, String what) {
    fault(request.unknown(place, what));
  }

  /** LAMMPS refuses the line. Another release may not, so the user can overrule that. */
  public void stops(Place place, String why) {
    fault(
        request.ignores(place)
            ? Finding.note(place, "this line is taken to run, as --ignore asks, though " + why)
            : Finding.trap(place, STOPS + why, List.of()));
  }

  private void fault(Finding finding) {
    if (finding.kind() == Finding.Kind.NOTE
        || (faults.size() < MOST && faults.add(finding.place()))) {
      add(finding);
    }
  }
}
