package shop.domain;

public sealed interface Notice {
  record Sent(Parcel parcel, String carrier) implements Notice {}

  record Lost(String claim, String carrier) implements Notice {}

  record KeepAlive() implements Notice {}
}
