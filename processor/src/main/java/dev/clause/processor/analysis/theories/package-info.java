/** Rules out combinations of regions that no real arguments have. */
@NullMarked
package dev.clause.processor.analysis.theories;

import org.jspecify.annotations.NullMarked;
