package dev.clause.processor.resolve;

import dev.clause.processor.report.Message;
import dev.clause.processor.report.Span;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.JavaType;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Members;
import dev.clause.processor.types.Spellings;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The methods that a name finds. As everywhere, {@code is_blank} also finds {@code isBlank}. */
public final class Methods {
  /** The overloads of one name, and the type that they were found in. */
  public record Found(JavaType site, List<MemberInfo> overloads) {
    /** Static imports may bring overloads from several classes; a call names the chosen one's. */
    public Found holding(MemberInfo method) {
      JavaType owner =
          method.isStatic() && !site.isSubclassOf(method.owner().erased())
              ? method.owner().erased()
              : site;
      return !method.isStatic()
          ? this
          : new Found(
              owner,
              overloads.stream()
                  .filter(each -> owner.isSubclassOf(each.owner().erased()))
                  .toList());
    }
  }

  private final ClassScope scope;

  public Methods(ClassScope scope) {
    this.scope = scope;
  }

  /**
   * Those of the nearest class that has any: the annotated one, one around it, or one that it
   * imports. An exact spelling comes first.
   */
  public @Nullable Found bare(String name) {
    for (ClassInfo owner : scope.guardOwners()) {
      List<MemberInfo> exact = Members.methods(owner.generic(), name);
      if (!exact.isEmpty()) {
        return new Found(owner.generic(), exact);
      }
    }
    return scope.guardOwners().stream()
        .map(owner -> in(owner.generic(), name))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The methods that the file imports statically. */
  public @Nullable Found imported(String name) {
    for (String spelling : Spellings.of(name)) {
      List<ClassInfo> owners =
          scope.imports().ownersOf(spelling, owner -> !statics(owner, spelling).isEmpty());
      if (!owners.isEmpty()) {
        return new Found(
            owners.get(0).erased(),
            owners.stream()
                .flatMap(owner -> statics(owner, spelling).stream())
                .distinct()
                .toList());
      }
    }
    return null;
  }

  /** Those of {@link #bare}, else those of {@link #imported}. */
  public @Nullable Found inScope(String name) {
    Found own = bare(name);
    return own != null ? own : imported(name);
  }

  private List<MemberInfo> statics(ClassInfo owner, String name) {
    return Members.methods(owner.erased(), name).stream()
        .filter(method -> method.isStatic() && scope.reach().opens(owner.erased(), method))
        .toList();
  }

  public @Nullable Found in(JavaType site, String name) {
    for (String spelling : Spellings.of(name)) {
      List<MemberInfo> overloads = Members.methods(site, spelling);
      if (!overloads.isEmpty()) {
        return new Found(site, overloads);
      }
    }
    return null;
  }

  /** The names of a type's methods that the dispatcher can call. */
  public Set<String> namesIn(JavaType site) {
    return site.classBounds().stream()
        .flatMap(bound -> bound.info().ancestry().stream())
        .flatMap(type -> type.members().stream())
        .filter(member -> member.isMethod() && scope.reach().opens(site, member))
        .map(MemberInfo::name)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The overloads that the dispatcher can call; it is a mistake if there is none. */
  public List<MemberInfo> inReach(Found found, Span span) {
    List<MemberInfo> callable =
        found.overloads.stream().filter(method -> scope.reach().opens(found.site, method)).toList();
    if (callable.isEmpty()) {
      throw scope.hidden(found.overloads.get(0), span);
    }
    return callable;
  }

  /** Some overloads for a help line. */
  public static String listed(List<MemberInfo> overloads) {
    return Message.listed(
        overloads.stream()
            .map(
                method ->
                    method.parameterTypes().stream()
                        .map(JavaType::toString)
                        .collect(Collectors.joining(", ", "(", ")")))
            .sorted()
            .toList());
  }
}
