/**
 * The lowered form: each clause as a formula of tests on terms. It knows Java types only through
 * {@link dev.clause.processor.match.Type}.
 */
@NullMarked
package dev.clause.processor.match;

import org.jspecify.annotations.NullMarked;
