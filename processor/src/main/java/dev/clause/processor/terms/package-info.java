/** Builds terms and tests from Java's types, in the one form that later stages recognise. */
@NullMarked
package dev.clause.processor.terms;

import org.jspecify.annotations.NullMarked;
