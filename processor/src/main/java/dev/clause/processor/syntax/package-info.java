/** Parses the text of annotations into patterns and guards, with spans. */
@NullMarked
package dev.clause.processor.syntax;

import org.jspecify.annotations.NullMarked;
