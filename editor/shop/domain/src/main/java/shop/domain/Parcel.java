package shop.domain;

/**
 * What is sent to one address.
 *
 * @param netGrams the weight, without the box
 */
public record Parcel(String trackingCode, Stage stage, int netGrams) {
  /** The most that a letter may weigh. */
  public static final int LETTER_GRAMS = 100;

  public boolean isHeavy() {
    return netGrams > 20_000;
  }
}
