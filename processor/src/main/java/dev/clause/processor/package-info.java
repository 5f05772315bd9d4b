/** The annotation processor, which sequences the stages in the packages below. */
@NullMarked
package dev.clause.processor;

import org.jspecify.annotations.NullMarked;
