/**
 * Decides whether claims about variables with finitely many regions can all hold. It knows no Java
 * type.
 */
@NullMarked
package dev.clause.processor.analysis.solver;

import org.jspecify.annotations.NullMarked;
