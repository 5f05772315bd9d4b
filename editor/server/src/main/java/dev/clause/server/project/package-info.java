/** Where a file's class path, source path and options come from. */
@NullMarked
package dev.clause.server.project;

import org.jspecify.annotations.NullMarked;
