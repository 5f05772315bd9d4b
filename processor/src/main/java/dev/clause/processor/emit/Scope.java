package dev.clause.processor.emit;

import dev.clause.processor.match.Kind;
import dev.clause.processor.match.Term;
import dev.clause.processor.model.Callee;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Spellings;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The variables of one block of generated code, by the term that each holds. */
final class Scope {
  private static final Pattern PLAIN_NAME = Pattern.compile("[a-z][A-Za-z0-9_]{0,30}");

  private final @Nullable Scope outer;
  private final Names names;
  private final Map<Term, Code> variables = new HashMap<>();
  private final Map<Term, Code> starts = new HashMap<>();
  private final int depth;
  private final boolean isApart;

  Scope(Names names) {
    this(null, names, 0, false);
  }

  /** The scope of a method that is apart from the dispatch, and so has no memo. */
  static Scope apart(Names names) {
    return new Scope(null, names, 0, true);
  }

  boolean isApart() {
    return isApart;
  }

  private Scope(@Nullable Scope outer, Names names, int depth, boolean isApart) {
    this.isApart = isApart;
    this.outer = outer;
    this.names = names;
    this.depth = depth;
  }

  Scope nested() {
    return new Scope(this, names.nested(), depth + 1, isApart);
  }

  Names names() {
    return names;
  }

  int depth() {
    return depth;
  }

  @Nullable Code find(Term term) {
    Code found = variables.get(term);
    return found != null || outer == null ? found : outer.find(term);
  }

  /** For a list that is held as a longer one and an index into that, the index. */
  @Nullable Code startOf(Term list) {
    Code found = starts.isEmpty() ? null : starts.get(list);
    return (found != null || outer == null) ? found : outer.startOf(list);
  }

  void bindStart(Term list, String name) {
    starts.put(list, Code.primary("$L", name));
  }

  void bind(Term term, String name) {
    variables.put(term, Code.primary("$L", name));
  }

  void bind(Term term, Code value) {
    variables.put(term, value);
  }

  /** Names a new variable after the term that it will hold. */
  String declare(Term term) {
    String suggestion = suggestion(term);
    String name = names.fresh(PLAIN_NAME.matcher(suggestion).matches() ? suggestion : "value");
    bind(term, name);
    return name;
  }

  private static String suggestion(Term term) {
    if (term instanceof Term.Matched subject) {
      return suggestion(subject.value());
    } else if (term instanceof Term.Occurrence occurrence) {
      return suggestion(occurrence.read());
    } else if (term instanceof Term.SharedMember shared) {
      return suggestion(shared.cases().get(0));
    } else if (term instanceof Term.Member member) {
      return Spellings.camel(Spellings.property(member.accessor().name()));
    } else if (term instanceof Term.Invocation call) {
      String method = ((Callee) call.method()).method().name();
      boolean isLookup =
          method.equals("get")
              && call.operands().size() == 2
              && call.operands().get(1) instanceof Term.Constant key
              && key.value() instanceof String;
      return isLookup
          ? Spellings.camel(String.valueOf(((Term.Constant) call.operands().get(1)).value()))
          : method.equals("get") ? "value" : Spellings.camel(Spellings.property(method));
    } else if (term instanceof Term.Pinned pinned) {
      return Spellings.camel(pinned.accessor().name());
    } else if (term instanceof Term.Narrowed) {
      return term.type().kind() == Kind.TEXT
          ? "text"
          : term.type().kind() == Kind.ARRAY
              ? "array"
              : Spellings.camel(JavaType.of(term).info().simpleName());
    } else if (term instanceof Term.Lookup lookup && lookup.key() instanceof Term.Constant key) {
      return String.valueOf(key.value());
    } else if (term instanceof Term.Match || term instanceof Term.Group) {
      return term instanceof Term.Group group ? group.name() : "match";
    } else if (term instanceof Term.Element element) {
      return "item" + element.index();
    }
    return term instanceof Term.Length
        ? "length"
        : term instanceof Term.BitField ? "segment" : "value";
  }
}
