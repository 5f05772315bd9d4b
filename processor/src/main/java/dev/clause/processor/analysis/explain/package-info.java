/** Puts what was found into words: a witness for a gap, and the reasons for a dead clause. */
@NullMarked
package dev.clause.processor.analysis.explain;

import org.jspecify.annotations.NullMarked;
