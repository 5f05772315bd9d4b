/** Turns each sort of mend into edits of Java source. One that cannot be made safely gives none. */
@NullMarked
package dev.clause.server.fixes;

import org.jspecify.annotations.NullMarked;
