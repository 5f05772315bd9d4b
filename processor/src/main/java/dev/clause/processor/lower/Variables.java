package dev.clause.processor.lower;

import dev.clause.processor.report.Span;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.syntax.Segment;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Spellings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The variables of one clause, and what uses each. */
public final class Variables {
  private final Map<String, Pattern.Variable> declared = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private final Map<String, JavaType> parameterTypes = new HashMap<>();
  private final Map<String, String> parameterNames = new HashMap<>();
  private final List<@Nullable String> ofParameters = new ArrayList<>();

  private final Set<String> context = new LinkedHashSet<>();
  private final List<Word> mentions = new ArrayList<>();

  /**
   * @param uses the guards and the result
   * @param method whose parameters take variables; null for a clause on a head
   * @param inContext the names of the head's parameters, which serve those that no pattern binds
   */
  public Variables(
      List<Pattern> patterns,
      List<Expression> uses,
      @Nullable MemberInfo method,
      List<String> inContext) {
    patterns.forEach(
        pattern -> pattern.variables().forEach(v -> declared.putIfAbsent(v.name(), v)));
    noteRepeats(patterns);
    uses.forEach(this::noteUses);
    List<String> names = method == null ? List.of() : method.parameterNames();
    List<JavaType> types = method == null ? List.of() : method.parameterTypes();
    for (int i = 0; i < names.size(); i++) {
      String variable = variableFor(names.get(i), names);
      if (variable == null && inContext.contains(names.get(i))) {
        variable = names.get(i);
        context.add(variable);
      }
      ofParameters.add(variable);
      if (variable != null) {
        used.add(variable);
        parameterTypes.put(variable, types.get(i));
        parameterNames.put(variable, names.get(i));
      }
    }
  }

  /** For an expression that stands outside any clause. */
  public static Variables none() {
    return new Variables(List.of(), List.of(), null, List.of());
  }

  private @Nullable String variableFor(String parameter, List<String> parameters) {
    if (declared.containsKey(parameter)) {
      return parameter;
    }
    Set<String> all = Set.copyOf(parameters);
    return declared.keySet().stream()
        .filter(v -> parameter.equals(Spellings.find(v, all)))
        .findFirst()
        .orElse(null);
  }

  /** Gives the names that these patterns bind, and counts a name that two of them bind as used. */
  private Set<String> noteRepeats(List<Pattern> patterns) {
    Set<String> seen = new HashSet<>();
    for (Pattern pattern : patterns) {
      for (String name : namesIn(pattern)) {
        if (!seen.add(name)) {
          used.add(name);
        }
      }
    }
    return seen;
  }

  private Set<String> namesIn(Pattern pattern) {
    if (pattern instanceof Pattern.Variable variable) {
      mentions.add(new Word(variable.span(), variable.name()));
      return Set.of(variable.name());
    } else if (pattern instanceof Pattern.Either) {
      return pattern.parts().stream()
          .flatMap(side -> namesIn(side).stream())
          .collect(Collectors.toSet());
    } else if (pattern instanceof Pattern.Regex regex) {
      regex.variables().forEach(group -> noteBackReferences(regex, group.name()));
    } else if (pattern instanceof Value.Pin pin) {
      noteUses(pin);
    } else if (pattern instanceof Pattern.Keys keys) {
      keys.entries().stream()
          .map(Pattern.Entry::key)
          .filter(Value.Pin.class::isInstance)
          .forEach(this::noteUses);
    } else if (pattern instanceof Pattern.Binary binary) {
      binary.segments().stream()
          .map(Segment::size)
          .filter(Objects::nonNull)
          .forEach(this::noteUses);
    }
    return noteRepeats(pattern.parts());
  }

  private void noteUses(Expression expression) {
    if (expression instanceof Value.Name name) {
      use(name.first());
    } else if (expression instanceof Value.Pin pin) {
      use(pin.name().first());
    } else if (expression instanceof Expression.Call call && call.function().words().size() > 1) {
      noteUses(call.function());
    }
    expression.operands().forEach(this::noteUses);
  }

  private void noteBackReferences(Pattern.Regex regex, String name) {
    String reference = "\\k<" + name + ">";
    Span span = regex.span();
    for (int at = span.text().indexOf(reference);
        at >= 0;
        at = span.text().indexOf(reference, at + 1)) {
      int end = span.start() + at + reference.length() - 1;
      use(new Word(new Span(span.source(), end - name.length(), end), name));
    }
  }

  private void use(Word word) {
    used.add(word.text());
    mentions.add(word);
  }

  /** Every place where one of the clause's own variables is written. */
  public List<Word> mentions() {
    List<Word> own = new ArrayList<>();
    for (Word word : mentions) {
      if (isWritten(word.text())) {
        own.add(word);
      }
    }
    return own;
  }

  /** The position of the parameter that takes this variable, or -1. */
  public int positionOf(String name) {
    return ofParameters.indexOf(name);
  }

  /** Whether the clause's own patterns name it. */
  public boolean isWritten(String name) {
    return declared.containsKey(name);
  }

  /** The parameters that take the head's parameter of their name. */
  public Set<String> fromContext() {
    return context;
  }

  public Set<String> names() {
    return declared.keySet();
  }

  public boolean isUsed(String name) {
    return used.contains(name);
  }

  /** The type of the parameter that takes this variable, if one does. */
  public @Nullable JavaType parameterType(String name) {
    return parameterTypes.get(name);
  }

  public String parameterName(String name) {
    return parameterNames.getOrDefault(name, name);
  }

  /** The variable that the parameter at this position takes, if there is one. */
  public @Nullable String ofParameter(int position) {
    return ofParameters.get(position);
  }

  /** Where the variable is first written; null for one of the head's parameters. */
  public @Nullable Span spanOf(String name) {
    Pattern.Variable variable = declared.get(name);
    return variable == null ? null : variable.span();
  }

  /** The variables that no parameter takes. */
  public List<Pattern.Variable> untaken() {
    return declared.values().stream().filter(v -> !parameterTypes.containsKey(v.name())).toList();
  }

  public List<Pattern.Variable> unused() {
    return declared.values().stream()
        .filter(v -> !isUsed(v.name()) && !v.name().startsWith("_"))
        .toList();
  }
}
