/** Checks clauses against Java's types and lowers them to tests on terms. */
@NullMarked
package dev.clause.processor.check;

import org.jspecify.annotations.NullMarked;
