/** The annotations of Clause, and the runtime that generated dispatchers call. */
module dev.clause {
  requires static org.jspecify;

  exports dev.clause;
  exports dev.clause.runtime;
}
