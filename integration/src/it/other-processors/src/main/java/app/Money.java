package app;

@com.google.auto.value.AutoValue
abstract class Money {
  abstract int cents();
}
