module app {
  requires transitive dev.clause;

  exports app;
}
