package io.windlife.api;

/** Valid input gave no answer that can be trusted. The command exits with status 1. */
public final class ComputationException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public ComputationException(String message) {
    super(message);
  }
}
