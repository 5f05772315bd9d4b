/** A model of Java's types that behaves the same under every compiler. */
@NullMarked
package dev.clause.processor.types;

import org.jspecify.annotations.NullMarked;
