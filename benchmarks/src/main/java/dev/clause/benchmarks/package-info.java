/** The workloads, their peers, and the JMH runs that compare them. */
@NullMarked
package dev.clause.benchmarks;

import org.jspecify.annotations.NullMarked;
