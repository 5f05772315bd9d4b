/** Lowers patterns to tests and bindings. */
@NullMarked
package dev.clause.processor.lower.patterns;

import org.jspecify.annotations.NullMarked;
