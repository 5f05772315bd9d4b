/** Small programs written with Clause. {@link dev.clause.samples.Demo} runs them all. */
@NullMarked
package dev.clause.samples;

import org.jspecify.annotations.NullMarked;
