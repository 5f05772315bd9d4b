package dev.clause.processor.model;

import dev.clause.processor.match.Term;

/** A value, under the name that the clause has for it. */
public record NamedTerm(String name, Term term) {}
