/** Assembles clauses into functions: their grouping, signatures and defaults. */
@NullMarked
package dev.clause.processor.assemble;

import org.jspecify.annotations.NullMarked;
