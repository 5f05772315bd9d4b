/** A small order service: routes, a price table, a life cycle and a payment webhook. */
@NullMarked
package dev.clause.samples.orders;

import org.jspecify.annotations.NullMarked;
