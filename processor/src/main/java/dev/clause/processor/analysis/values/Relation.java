package dev.clause.processor.analysis.values;

/** A question about two subjects. */
public record Relation(Question question, Subject left, Subject right) {
  public enum Question {
    ORDERED,
    LESS,
    TIED,
    SAME,
    STRICT,
    LOOSE;

    public boolean isAboutOrder() {
      return this == LESS || this == TIED;
    }
  }

  /** A symmetric question has its subjects in one order, so that it is only asked once. */
  public static Relation of(Question question, Subject left, Subject right) {
    return question != Question.LESS && left.id > right.id
        ? new Relation(question, right, left)
        : new Relation(question, left, right);
  }
}
