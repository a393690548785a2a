package org.visco.fit;

import java.util.ArrayList;
import java.util.List;
import org.visco.base.Warning;

/** What a fit has to tell the user: what it took from the data, and what is doubtful. */
public record Notes(List<String> inferred, List<Warning> warnings) {
  public Notes() {
    this(new ArrayList<>(), new ArrayList<>());
  }

  public void infer(String fact) {
    if (!inferred.contains(fact)) {
      inferred.add(fact);
    }
  }

  public void warn(String code, String message) {
    warn(new Warning(code, message));
  }

  public void warn(Warning doubt) {
    if (!warnings.contains(doubt)) {
      warnings.add(doubt);
    }
  }
}
