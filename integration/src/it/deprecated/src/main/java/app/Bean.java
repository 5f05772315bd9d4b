package app;

final class Bean {
  @Deprecated
  int getOldCode() {
    return 2;
  }
}
