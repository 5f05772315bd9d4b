/** What checking makes of a class, as plain records: all that its dispatcher is written from. */
@NullMarked
package dev.clause.processor.model;

import org.jspecify.annotations.NullMarked;
