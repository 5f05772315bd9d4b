package shop.domain;

public enum Stage {
  PACKED,
  IN_TRANSIT,
  DELIVERED
}
