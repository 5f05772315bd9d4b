/** Findings as data, the catalogue of their wording, and their way to the compiler. */
@NullMarked
package dev.clause.processor.report;

import org.jspecify.annotations.NullMarked;
