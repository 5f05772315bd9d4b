package dev.clause.processor.resolve;

import dev.clause.processor.read.AnnotatedClass;
import dev.clause.processor.read.Import;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.Lazy;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.Reach;
import dev.clause.processor.types.TypeWorld;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a class imports: by the lines of its file, by {@code @Dispatcher}, and from {@code
 * java.base}.
 */
public final class Imports {
  private final TypeWorld world;
  private final Reach reach;
  private final List<ClassInfo> listed;
  private final Lazy<Optional<List<Import>>> lines;
  private boolean hasGuessed;

  Imports(AnnotatedClass annotated, Reach reach) {
    this.world = annotated.owner().world();
    this.reach = reach;
    this.listed = annotated.imports();
    this.lines =
        new Lazy<>(
            () -> Optional.ofNullable(annotated.source().importsOf(annotated.owner().element())));
  }

  /** The classes in {@code @Dispatcher(imports)}. */
  List<ClassInfo> listed() {
    return listed;
  }

  boolean areReadable() {
    return lines.get().isPresent();
  }

  private List<Import> lines(Import.Form form) {
    return lines.get().orElse(List.of()).stream().filter(line -> line.form() == form).toList();
  }

  /**
   * Whether a line imports this very name, though perhaps of a class that is yet to be generated.
   */
  boolean names(String simple) {
    return lines(Import.Form.SINGLE).stream()
        .anyMatch(line -> !line.isStatic() && line.containerOf(simple) != null);
  }

  /** The classes that the lines give a simple name, the nearer form of import first. */
  List<ClassInfo> types(String simple) {
    for (Import.Form form : Import.Form.values()) {
      List<ClassInfo> found = types(simple, form);
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  List<ClassInfo> types(String simple, Import.Form form) {
    Set<ClassInfo> found = new LinkedHashSet<>();
    for (Import line : lines(form)) {
      String container = line.containerOf(simple);
      if (form == Import.Form.MODULE) {
        found.addAll(world.exportedBy(line.name(), simple));
      } else if (container != null) {
        world
            .find(container + "." + simple)
            .or(
                () ->
                    line.isStatic()
                        ? world.find(container).map(owner -> owner.memberTypes().get(simple))
                        : Optional.empty())
            .filter(type -> form == Import.Form.SINGLE || reach.includes(type))
            .ifPresent(found::add);
      }
    }
    return List.copyOf(found);
  }

  /** The classes whose static members of this name the lines may import, the nearer form first. */
  List<ClassInfo> ownersOf(String member, Predicate<ClassInfo> hasIt) {
    for (Import.Form form : Import.Form.values()) {
      List<ClassInfo> owners =
          lines(form).stream()
              .filter(Import::isStatic)
              .map(line -> line.containerOf(member))
              .filter(Objects::nonNull)
              .flatMap(name -> world.find(name).stream())
              .distinct()
              .filter(hasIt)
              .toList();
      if (!owners.isEmpty()) {
        return owners;
      }
    }
    return List.of();
  }

  /** The public classes of this name in {@code java.base}. */
  List<ClassInfo> inJavaBase(String simple) {
    List<ClassInfo> found = world.exportedBy("java.base", simple);
    hasGuessed |= !found.isEmpty();
    return found;
  }

  /** Whether a name was only found in {@code java.base}. */
  public boolean hasGuessed() {
    return hasGuessed;
  }

  /** The annotation that lists one more class. */
  String listing(ClassInfo more) {
    List<String> literals =
        Stream.concat(listed.stream(), Stream.of(more))
            .map(type -> type.qualifiedName() + ".class")
            .toList();
    return "@Dispatcher(imports = "
        + (listed.isEmpty() ? literals.get(0) : "{" + String.join(", ", literals) + "}")
        + ")";
  }

  /** The simple names of the classes that are imported one by one, except Clause's own. */
  List<String> typeNames() {
    return lines(Import.Form.SINGLE).stream()
        .filter(line -> !line.isStatic() && !line.name().matches("dev\\.clause\\.\\w+"))
        .map(line -> line.name().substring(line.name().lastIndexOf('.') + 1))
        .toList();
  }

  /** The static members that the lines and the listed classes bring into scope. */
  public List<MemberInfo> staticMembers() {
    List<MemberInfo> members = new ArrayList<>();
    for (Import line : lines.get().orElse(List.of())) {
      String name = line.name();
      String owner = line.form() == Import.Form.SINGLE ? name.replaceFirst("\\.[^.]*$", "") : name;
      (line.isStatic() ? world.find(owner) : Optional.<ClassInfo>empty())
          .ifPresent(
              type ->
                  type.members().stream()
                      .filter(member -> line.containerOf(member.name()) != null)
                      .forEach(members::add));
    }
    listed.forEach(type -> members.addAll(type.members()));
    return members.stream().filter(member -> member.isStatic() && reach.includes(member)).toList();
  }
}
