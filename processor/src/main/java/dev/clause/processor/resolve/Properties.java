package dev.clause.processor.resolve;

import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Spellings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.Predicate;

/** The keys of a class: its fields and its methods without parameters, inherited ones included. */
public final class Properties {
  /** By key; for each, the plain method before the getters, and those before the field. */
  private final Map<String, List<MemberInfo>> byKey = new HashMap<>();

  private final Map<MemberInfo, String> usualKeys = new HashMap<>();
  private final Map<String, List<MemberInfo>> found = new HashMap<>();

  Properties(ClassInfo type) {
    List<MemberInfo> readable = new ArrayList<>();
    for (ClassInfo ancestor : type.ancestry()) {
      if (!ancestor.equals(type.world().object().info())) {
        ancestor.members().stream()
            .filter(member -> member.arity() == 0 && !member.returnsVoid())
            .filter(member -> isInherited(member, type))
            .forEach(readable::add);
      }
    }
    readable.stream().filter(MemberInfo::isMethod).forEach(method -> add(method.name(), method));
    for (String prefix : List.of("get", "is")) {
      for (MemberInfo method : readable) {
        String name = method.name();
        String property = Spellings.property(name);
        if (method.isMethod() && name.startsWith(prefix) && !property.equals(name)) {
          add(Spellings.decapitalised(property), method);
          add(property, method);
        }
      }
    }
    readable.stream()
        .filter(member -> !member.isMethod())
        .forEach(field -> add(field.name(), field));
    readable.forEach(member -> usualKeys.put(member, shortestKey(member)));
  }

  private static boolean isInherited(MemberInfo member, ClassInfo type) {
    return member.owner().equals(type)
        || !(member.isStatic() && member.isMethod() && member.owner().isInterface());
  }

  private void add(String key, MemberInfo member) {
    byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(member);
  }

  /** Whether the key is spelt as the member is, a getter's prefix aside. */
  static boolean isExactly(String key, MemberInfo member) {
    return member.name().equals(key)
        || (member.isMethod()
            && Spellings.decapitalised(Spellings.property(member.name())).equals(key));
  }

  /** The shortest key that finds a member. */
  String keyOf(MemberInfo member) {
    return Objects.requireNonNull(usualKeys.get(member));
  }

  private String shortestKey(MemberInfo member) {
    String key = Spellings.snake(Spellings.property(member.name()));
    List<MemberInfo> members = find(key);
    return !members.isEmpty() && members.get(0).name().equals(member.name()) ? key : member.name();
  }

  /** The members that a written key finds, best first. */
  public List<MemberInfo> find(String written) {
    return found.computeIfAbsent(written, this::search);
  }

  private List<MemberInfo> search(String written) {
    List<MemberInfo> members = new ArrayList<>();
    for (String spelling : new LinkedHashSet<>(Spellings.of(written))) {
      members.addAll(byKey.getOrDefault(spelling, List.of()));
    }
    return members.isEmpty()
        ? Objects.requireNonNullElse(Spellings.find(written, byKey), List.of())
        : members;
  }

  /** One spelling of each key that a member of this sort has, for "did you mean". */
  public List<String> keys(Predicate<MemberInfo> sort) {
    return new TreeSet<>(usualKeys.values())
        .stream().filter(key -> find(key).stream().anyMatch(sort)).toList();
  }
}
