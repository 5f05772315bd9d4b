package dev.clause.processor.resolve;

import dev.clause.processor.match.Notation;
import dev.clause.processor.match.Type;
import dev.clause.processor.syntax.Pattern;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.Spellings;
import java.util.List;

/** Spells types and constants so that they mean the same when pasted into a clause of the class. */
public final class ClauseNotation implements Notation {
  private final ClassScope scope;

  private final boolean isByPosition;

  public ClauseNotation(ClassScope scope, List<Pattern> written) {
    this.isByPosition = written.stream().anyMatch(ClauseNotation::hasPositions);
    this.scope = scope;
  }

  @Override
  public String type(Type type, Type place) {
    ClassInfo info = ((JavaType) type).info();
    List<ClassInfo> outward = info.withEnclosing();
    String name = "";
    for (ClassInfo at : outward) {
      name = name.isEmpty() ? at.simpleName() : at.simpleName() + "." + name;
      if (at.equals(
          new TypeResolver(scope, List.of()).findSimple(at.simpleName(), (JavaType) place))) {
        return name;
      }
    }
    return info.qualifiedName();
  }

  @Override
  public String constant(Type type, String name, Type place) {
    Choices choices = scope.choicesOf((JavaType) place);
    String atom = Spellings.written(name, choices.constantNames());
    boolean unambiguous = choices.constants(atom).size() == 1 && choices.records(atom).isEmpty();
    return unambiguous && !atom.contains("$") ? ":" + atom : type(type, place) + "." + name;
  }

  @Override
  public boolean canName(Type type) {
    return scope.reach().includes(((JavaType) type).info());
  }

  private static boolean hasPositions(Pattern pattern) {
    return (pattern instanceof Pattern.Positional record && !record.type().last().isLowerCase())
        || pattern.parts().stream().anyMatch(ClauseNotation::hasPositions);
  }

  @Override
  public boolean isByPosition() {
    return isByPosition;
  }
}
