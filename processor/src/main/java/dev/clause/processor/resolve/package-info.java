/** What a name means at a place: a type, a key, a constant or a method. */
@NullMarked
package dev.clause.processor.resolve;

import org.jspecify.annotations.NullMarked;
