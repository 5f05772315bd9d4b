package app;

/** A test compilation that gets the processor's options and has no use for them. */
final class WithoutClauses {}
