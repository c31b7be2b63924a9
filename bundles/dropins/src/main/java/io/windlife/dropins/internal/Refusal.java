package io.windlife.dropins.internal;

/** Why a jar is not loaded, as a phrase without a full stop. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1;

  private final boolean curable;

  Refusal(String cause) {
    this(cause, false);
  }

  /** Curable means that another jar may bring what it lacks. */
  Refusal(String cause, boolean curable) {
    super(cause);
    this.curable = curable;
  }

  boolean isCurable() {
    return curable;
  }

  String phrase() {
    return String.valueOf(getMessage()).replaceFirst("\\.$", "");
  }
}
