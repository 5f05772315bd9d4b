/** Turns formulas over tests into claims, and sets up the theories that those need. */
@NullMarked
package dev.clause.processor.analysis.claims;

import org.jspecify.annotations.NullMarked;
