package app;

@lombok.Getter
final class Customer {
  private final String firstName = "Ada".strip();
}
