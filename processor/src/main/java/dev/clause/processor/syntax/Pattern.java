package dev.clause.processor.syntax;

import dev.clause.processor.report.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A pattern as it was written. */
public sealed interface Pattern
    permits Value,
        Pattern.Wildcard,
        Pattern.Variable,
        Pattern.Typed,
        Pattern.Suffix,
        Pattern.Regex,
        Pattern.Both,
        Pattern.Either,
        Pattern.Range,
        Pattern.Prefix,
        Pattern.Keys,
        Pattern.Positional,
        Pattern.Tuple,
        Pattern.Items,
        Pattern.Binary {

  Span span();

  /** The patterns directly inside this one. */
  default List<Pattern> parts() {
    return List.of();
  }

  /** Every occurrence of a variable, from left to right. */
  default List<Variable> variables() {
    if (this instanceof Variable variable) {
      return List.of(variable);
    }
    List<Variable> variables = new ArrayList<>();
    for (Pattern part : parts()) {
      variables.addAll(part.variables());
    }
    return variables;
  }

  /** {@code _}. */
  record Wildcard(Span span) implements Pattern {}

  /** {@code name}. */
  record Variable(Span span, String name) implements Pattern {}

  /** {@code Instant t} or {@code String _}. */
  record Typed(Span span, TypeText type, Pattern variable) implements Pattern {
    @Override
    public List<Pattern> parts() {
      return List.of(variable);
    }
  }

  /** {@code stem <> ".txt"}. */
  record Suffix(Span span, Pattern stem, Value suffix) implements Pattern {
    @Override
    public List<Pattern> parts() {
      return List.of(stem);
    }
  }

  /**
   * {@code ~r/a+/i}, with its flags as {@code java.util.regex} numbers them. Its parts are its
   * named groups.
   */
  record Regex(Span span, String source, int flags, List<Pattern> parts) implements Pattern {}

  /** {@code p = q}. */
  record Both(Span span, List<Pattern> parts) implements Pattern {}

  /** {@code p or q}. */
  record Either(Span span, List<Pattern> parts) implements Pattern {}

  /** {@code 1..9}. */
  record Range(Span span, Value low, Value high) implements Pattern {}

  /** {@code "GET " <> rest}. */
  record Prefix(Span span, Value prefix, Pattern rest) implements Pattern {
    @Override
    public List<Pattern> parts() {
      return List.of(rest);
    }
  }

  /** <code>%{name: p}</code> or <code>%Person{name: p}</code>. */
  record Keys(Span span, Value.@Nullable Name type, List<Entry> entries) implements Pattern {
    @Override
    public List<Pattern> parts() {
      return entries.stream().map(Entry::value).toList();
    }
  }

  /** One key and its pattern; {@code name:} is the atom {@code :name}. */
  record Entry(Value key, Pattern value) {}

  /** {@code Person(p, q)}. */
  record Positional(Span span, Value.Name type, List<Pattern> parts) implements Pattern {}

  /** <code>{p, q}</code>. */
  record Tuple(Span span, List<Pattern> parts) implements Pattern {}

  /** {@code [p, q | rest]}. */
  record Items(Span span, List<Pattern> items, @Nullable Pattern tail) implements Pattern {
    @Override
    public List<Pattern> parts() {
      return Stream.concat(items.stream(), Stream.ofNullable(tail)).toList();
    }
  }

  /** {@code <<1, rest::binary>>}. */
  record Binary(Span span, List<Segment> segments) implements Pattern {
    @Override
    public List<Pattern> parts() {
      return segments.stream().map(Segment::value).toList();
    }
  }
}
