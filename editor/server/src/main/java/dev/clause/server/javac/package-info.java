/** Runs javac as far as entering declarations, and maps what Clause says back to the file. */
@NullMarked
package dev.clause.server.javac;

import org.jspecify.annotations.NullMarked;
