package dev.clause.processor.analysis;

/** A question about two subjects. */
record Relation(Question question, Subject left, Subject right) {
  enum Question {
    ORDERED,
    LESS,
    TIED,
    SAME,
    STRICT,
    LOOSE;

    boolean isAboutOrder() {
      return this == LESS || this == TIED;
    }
  }

  /** A symmetric question has its subjects in one order, so that it is only asked once. */
  static Relation of(Question question, Subject left, Subject right) {
    return question != Question.LESS && left.id > right.id
        ? new Relation(question, right, left)
        : new Relation(question, left, right);
  }
}
