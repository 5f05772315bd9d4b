/**
 * What generated dispatchers call. It stays compatible with dispatchers that earlier releases
 * generated, and is not meant to be called by hand.
 */
@NullMarked
package dev.clause.runtime;

import org.jspecify.annotations.NullMarked;
