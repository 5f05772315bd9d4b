/**
 * The variables that stand for values: the sorts of value that a term can have, cut into regions.
 */
@NullMarked
package dev.clause.processor.analysis.values;

import org.jspecify.annotations.NullMarked;
