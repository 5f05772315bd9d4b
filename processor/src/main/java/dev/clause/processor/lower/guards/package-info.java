/** Lowers guards, with their operators, functions and calls, to tests. */
@NullMarked
package dev.clause.processor.lower.guards;

import org.jspecify.annotations.NullMarked;
