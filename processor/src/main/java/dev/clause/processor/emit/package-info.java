/** Writes plans as the Java source of a dispatcher. */
@NullMarked
package dev.clause.processor.emit;

import org.jspecify.annotations.NullMarked;
