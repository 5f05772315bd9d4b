package dev.clause;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a dispatcher found out about a call that matched no clause. Generated code fills it in; it
 * only keeps values, and shows them when the message is asked for.
 */
public final class FailedCall {
  /** Stands for a subject that no clause needed, or a key of null. */
  public static final Object UNREAD = new Object();

  private static final int MAX_CLAUSE_LENGTH = 200;
  private static final int SHOWN_BEFORE_MARK = 60;

  private record Named(String name, @Nullable Object value) {}

  private final String function;
  private final boolean redact;
  private final @Nullable Object[] arguments;
  private final List<Named> subjects = new ArrayList<>();
  private final List<Tried> clauses = new ArrayList<>();

  /** One clause, and the part of its text that failed. */
  public static final class Tried {
    private final String text;
    private int from;
    private int to;
    private String remark = "";
    private final List<Named> values = new ArrayList<>();

    private Tried(String text) {
      this.text = text;
    }

    /** Marks the characters between these indexes. */
    public Tried mark(int start, int end) {
      from = start;
      to = end;
      return this;
    }

    /** The pattern that is marked met this value. */
    public void found(@Nullable Object value) {
      values.add(new Named("found ", value));
    }

    /** The key that is marked is not there. */
    public void absent() {
      remark = "absent";
    }

    /** Only running a call or a view again could tell which part of what is marked failed. */
    public Tried undecided() {
      remark = "somewhere here";
      return this;
    }

    /** A name in the part of the guard that is marked had this value. */
    public Tried with(String name, @Nullable Object value) {
      values.add(new Named(name + " = ", value));
      return this;
    }
  }

  /**
   * Starts the account of a call.
   *
   * @param function the function, as {@code Maths.factorial/1}
   * @param redact whether the message shows only the values' types
   * @param arguments the arguments that matched no clause
   */
  public FailedCall(String function, boolean redact, @Nullable Object[] arguments) {
    this.function = function;
    this.redact = redact;
    this.arguments = arguments.clone();
  }

  /** Shows this value, in place of the arguments. */
  public void subject(String text, @Nullable Object value) {
    subjects.add(new Named(text, value));
  }

  /** Lists the clauses that were tried. */
  public void clauses(String... texts) {
    Stream.of(texts).forEach(text -> clauses.add(new Tried(text)));
  }

  /** The listed clause of this number, from 1. */
  public Tried clause(int number) {
    return clauses.get(number - 1);
  }

  String function() {
    return function;
  }

  List<Object> arguments() {
    return Collections.unmodifiableList(Arrays.asList(arguments));
  }

  String details() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; subjects.isEmpty() && i < arguments.length; i++) {
      text.append("\n  argument ").append(i + 1).append(": ").append(show(arguments[i]));
    }
    subjects.forEach(
        subject ->
            text.append("\n  ").append(subject.name).append(": ").append(show(subject.value)));
    text.append("\n  clauses tried:");
    clauses.forEach(clause -> append(clause, text));
    return text.toString();
  }

  /** A long clause is cut around its mark. */
  private void append(Tried clause, StringBuilder text) {
    int start = clause.to > MAX_CLAUSE_LENGTH ? Math.max(0, clause.from - SHOWN_BEFORE_MARK) : 0;
    int end = Math.min(clause.text.length(), start + MAX_CLAUSE_LENGTH);
    String before = start > 0 ? "..." : "";
    text.append("\n    ")
        .append(before)
        .append(clause.text, start, end)
        .append(end < clause.text.length() ? "..." : "");
    if (clause.from < Math.min(clause.to, end)) {
      String words =
          Stream.concat(
                  Stream.of(clause.remark).filter(remark -> !remark.isEmpty()),
                  clause.values.stream().map(each -> each.name + show(each.value)))
              .collect(Collectors.joining(", "));
      text.append("\n    ")
          .append(" ".repeat(before.length() + clause.from - start))
          .append("^".repeat(Math.min(clause.to, end) - clause.from))
          .append(words.isEmpty() ? "" : " " + words);
    }
  }

  @SuppressWarnings("ReferenceEquality")
  private String show(@Nullable Object value) {
    return value == UNREAD
        ? "(not read)"
        : redact ? ArgumentText.typeOf(value) : ArgumentText.of(value);
  }
}
