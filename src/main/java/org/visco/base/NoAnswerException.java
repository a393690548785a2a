package org.visco.base;

/**
 * The input is well formed but holds no answer: a run went unstable, a target is out of reach, a
 * file is not a start-up flow. The command exits with 1.
 */
public final class NoAnswerException extends Refusal {
  private static final long serialVersionUID = 1;

  public NoAnswerException(String message) {
    super("no_answer", message, null);
  }
}
