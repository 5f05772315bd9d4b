package model;

public sealed interface Shape {
  record Rect(int width, int height) implements Shape {}

  enum Special implements Shape {
    POINT,
    EVERYTHING
  }
}
