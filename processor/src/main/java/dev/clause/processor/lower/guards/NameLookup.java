package dev.clause.processor.lower.guards;

import dev.clause.processor.lower.Attempts;
import dev.clause.processor.lower.Branch;
import dev.clause.processor.lower.Context;
import dev.clause.processor.lower.Variables;
import dev.clause.processor.match.Term;
import dev.clause.processor.report.Message;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Value;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a name or a pin stands for in a guard or a result: a variable, the head's parameter, {@code
 * this}, or a constant.
 */
final class NameLookup {
  private final Context context;
  private final Variables variables;

  NameLookup(Context context, Variables variables) {
    this.context = context;
    this.variables = variables;
  }

  /**
   * The binding of the name's first word, whose other words are then keys; null for a constant's
   * name.
   */
  Branch.@Nullable Binding root(Value.Name name, Branch branch) {
    Word word = name.first();
    Branch.Binding binding = branch.bindings().get(word.text());
    if (binding != null) {
      context.noteValue(word, branch.known(binding.value()), variables);
      return binding;
    } else if (variables.isWritten(word.text())) {
      throw branch.failed()
          ? new Attempts.FollowOn()
          : Message.SIZE_BOUND_LATER.mistake(word.span(), word.text());
    } else if (!word.isLowerCase()) {
      return null;
    }
    Term term =
        word.text().equals("this")
            ? context.receiver(word.span())
            : context.headParameter(word.text());
    // In `color.RED`, the first word may be the class Color, or a package.
    int count = name.words().size();
    ClassInfo type = count == 1 ? null : context.types.find(name.prefix(count - 1), null);
    if (count > 1 && name.last().text().equals("class") && term == null) {
      return null;
    } else if (type != null
        && (term == null
            || context.scope.propertiesOf(type).find(name.last().text()).stream()
                .anyMatch(MemberInfo::isStatic))) {
      return null;
    } else if (term != null) {
      context.noteValue(word, term, variables);
      return new Branch.Binding(term, term, null);
    }
    boolean isField =
        !context.scope.propertiesOf(context.scope.owner()).find(word.text()).isEmpty();
    throw (isField ? Message.UNPINNED_FIELD : Message.UNBOUND_VARIABLE)
        .at(word.span(), word.text())
        .suggesting(word.text(), variables.names())
        .mistake();
  }

  /** Whether an expression that stands before a dot names a class, and no value. */
  @Nullable ClassInfo asType(Expression receiver, Word method, Branch branch) {
    if (!(receiver instanceof Value.Name name)) {
      return null;
    }
    String first = name.first().text();
    boolean isValue =
        branch.bindings().containsKey(first)
            || variables.isWritten(first)
            || first.equals("this")
            || context.headParameter(first) != null
            || (name.words().size() == 1 && context.fields.has(name.first(), true));
    ClassInfo type = isValue ? null : context.types.find(name, null);
    boolean looksLikeType =
        name.words().size() == 1
            && !name.first().isLowerCase()
            && !first.equals(first.toUpperCase(Locale.ROOT));
    return (type != null
                && !(name.last().isLowerCase()
                    && Members.methods(type.erased(), method.text()).stream()
                        .noneMatch(MemberInfo::isStatic)))
            || (!isValue && looksLikeType)
        ? context.types.require(name, null)
        : null;
  }
}
