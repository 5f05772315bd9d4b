/** Turns lowered clauses into switches and tests, in methods of bounded size. */
@NullMarked
package dev.clause.processor.plan;

import org.jspecify.annotations.NullMarked;
