package dev.clause.processor.match;

/** What a {@link Term.Applied} applies, with exactly the meaning that Java gives it. */
public enum JavaOperator {
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  SHIFT_LEFT("<<"),
  SHIFT_RIGHT(">>"),
  SHIFT_UNSIGNED(">>>"),
  BIT_AND("&"),
  BIT_OR("|"),
  XOR("^"),
  LESS("<"),
  AT_MOST("<="),
  AT_LEAST(">="),
  GREATER(">"),
  EQUAL("=="),
  UNEQUAL("!="),
  AND("&&"),
  OR("||"),
  CONCATENATE("+"),
  NEGATE("-"),
  PLUS("+"),
  COMPLEMENT("~"),
  NOT("!"),
  /** {@code a ? b : c}. */
  CHOOSE("?:"),
  /** To the term's own type. */
  CAST("()"),
  /** Its second operand is a constant that holds the type. */
  INSTANCE_OF("instanceof"),
  INDEX("[]"),
  /** An array with these lengths. */
  NEW_ARRAY("new"),
  /** An array of these elements. */
  ARRAY_OF("{}"),
  /** A copy of an array, by the {@code clone} that no class declares. */
  CLONE("clone");

  private final String symbol;

  JavaOperator(String symbol) {
    this.symbol = symbol;
  }

  public String symbol() {
    return symbol;
  }

  /** The operator that is spelt so before one operand, or between two. A plus sign adds. */
  public static JavaOperator of(String symbol, boolean isUnary) {
    for (JavaOperator operator : values()) {
      if (operator.symbol.equals(symbol) && operator.isUnary() == isUnary) {
        return operator;
      }
    }
    throw new IllegalArgumentException(symbol);
  }

  public boolean isUnary() {
    return this == NEGATE || this == PLUS || this == COMPLEMENT || this == NOT;
  }

  /** Whether a guard computes it exactly. */
  public boolean isArithmetic() {
    return compareTo(REMAINDER) <= 0 || this == NEGATE || this == PLUS;
  }

  public boolean isShift() {
    return this == SHIFT_LEFT || this == SHIFT_RIGHT || this == SHIFT_UNSIGNED;
  }

  public boolean isBitwise() {
    return this == BIT_AND || this == BIT_OR || this == XOR;
  }

  /** Whether its first operand decides which of the others are evaluated. */
  public boolean isLazy() {
    return this == AND || this == OR || this == CHOOSE;
  }
}
