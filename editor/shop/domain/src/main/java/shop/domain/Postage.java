package shop.domain;

import dev.clause.Clauses;

class Postage {
  @Clauses(
      """
      %{stage: :in_transit}                        -> 0
      %{net_grams: g} when g <= Parcel.LETTER_GRAMS -> 85
      _                                            -> 450
      """)
  static int cents(Parcel parcel) {
    return PostageDispatcher.cents(parcel);
  }
}
