package dev.clause.server.features;

/** A change that would alter what the code means, or that cannot be made whole. */
public final class Refused extends Exception {
  private static final long serialVersionUID = 1L;

  public Refused(String reason) {
    super(reason);
  }
}
