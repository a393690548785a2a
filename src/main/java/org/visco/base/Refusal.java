package org.visco.base;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job ends without a result, for a reason that its user can act on. */
public abstract sealed class Refusal extends RuntimeException
    permits BadInputException, NoAnswerException {
  private static final long serialVersionUID = 1;

  private String code;
  private String[] remedy = {};

  /** One that only rewords another keeps its code and its remedy. */
  Refusal(String code, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.code = code;
    if (cause instanceof Refusal first && first.getClass() == getClass()) {
      this.code = first.code;
      remedy = first.remedy;
    }
  }

  /** Names the cause, for programs. It is kept from release to release, as the message is not. */
  public final String code() {
    return code;
  }

  /** Words to add to the command; none where the message names no option and value. */
  public final List<String> remedy() {
    return List.of(remedy);
  }

  public final Refusal coded(String cause) {
    code = cause;
    return this;
  }

  public final Refusal mendedBy(String... options) {
    remedy = options.clone();
    return this;
  }
}
