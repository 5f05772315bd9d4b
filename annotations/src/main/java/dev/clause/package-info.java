/** Multi-clause functions for Java. Start at {@link dev.clause.Clause}. */
@NullMarked
package dev.clause;

import org.jspecify.annotations.NullMarked;
