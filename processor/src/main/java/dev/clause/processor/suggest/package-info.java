/** Works out what may be written at a place in a clause that is still being typed. */
@NullMarked
package dev.clause.processor.suggest;

import org.jspecify.annotations.NullMarked;
