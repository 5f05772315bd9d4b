package dev.clause.processor.report;

/** A problem, and the place in the Java source that it is reported on. */
public record Finding(Site site, Problem problem) {}
