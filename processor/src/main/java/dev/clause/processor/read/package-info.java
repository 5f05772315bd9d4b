/** Reads annotated elements into heads and clauses, in source order. */
@NullMarked
package dev.clause.processor.read;

import org.jspecify.annotations.NullMarked;
