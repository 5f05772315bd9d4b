/** Source text, places in it, and changes to it. */
@NullMarked
package dev.clause.server.text;

import org.jspecify.annotations.NullMarked;
