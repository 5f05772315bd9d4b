/**
 * The compiler as a library: {@link dev.clause.processor.compile.ClassCompiler} is its one way in.
 */
@NullMarked
package dev.clause.processor.compile;

import org.jspecify.annotations.NullMarked;
