/** What lowering a clause's patterns, guards and results has in common. */
@NullMarked
package dev.clause.processor.lower;

import org.jspecify.annotations.NullMarked;
