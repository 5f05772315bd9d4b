/** One class for each thing that an editor asks of a checked file. */
@NullMarked
package dev.clause.server.features;

import org.jspecify.annotations.NullMarked;
