package dev.clause.processor.model;

import dev.clause.processor.match.Formula;
import dev.clause.processor.report.Span;
import java.util.List;

/**
 * A part of a guard under {@code not} or left of {@code or}, where failing is not being false.
 *
 * @param reached when the guard gets this far
 * @param receivers the values that it reads a key or a method of
 */
public record FragileRead(Span span, Formula reached, List<NamedTerm> receivers) {}
