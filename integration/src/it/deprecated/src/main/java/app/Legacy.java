package app;

/**
 * An old type.
 *
 * @deprecated for the test
 */
@Deprecated(forRemoval = true)
record Legacy(int code) {}
