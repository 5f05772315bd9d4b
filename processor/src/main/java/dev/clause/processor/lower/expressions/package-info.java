/**
 * Gives Java's expressions their types, once, from declared types, as javac does. A result is the
 * typed expression, and a guard lowers from it.
 */
@NullMarked
package dev.clause.processor.lower.expressions;

import org.jspecify.annotations.NullMarked;
