package dev.clause.processor.read;

import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.TypeWorld;
import dev.clause.processor.types.UnresolvedType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Reads the annotations of one class. */
public final class ClassReader {
  private final TypeWorld world;

  public ClassReader(TypeWorld world) {
    this.world = world;
  }

  /** The class that an annotated element belongs to. */
  public static TypeElement classOf(Element annotated) {
    Element at = annotated;
    while (!(at instanceof TypeElement)) {
      at = Objects.requireNonNull(at.getEnclosingElement());
    }
    return (TypeElement) at;
  }

  /** Whether a method of the class, or a parameter of one, has any of Clause's annotations. */
  public static boolean isAnnotated(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .flatMap(method -> Stream.concat(Stream.of(method), method.getParameters().stream()))
        .flatMap(element -> element.getAnnotationMirrors().stream())
        .anyMatch(mirror -> MemberInfo.nameOf(mirror).startsWith("dev.clause."));
  }

  public AnnotatedClass read(ClassInfo owner, SourceCode source) {
    List<AnnotatedClass.Method> methods = new ArrayList<>();
    // Only the enclosed elements come in source order; ecj scrambles getElementsAnnotatedWith.
    for (ExecutableElement element : ElementFilter.methodsIn(owner.enclosed())) {
      AnnotatedClass.Method method = method(new MemberInfo(owner, element));
      if (method.head() != null
          || method.guard() != null
          || !method.clauses().isEmpty()
          || !method.defaults().isEmpty()) {
        methods.add(method);
      }
    }
    Site site =
        Annotations.find(owner.element(), Annotations.DISPATCHER).orElse(Site.of(owner.element()));
    return new AnnotatedClass(
        owner,
        site,
        nonBlank(site, "name"),
        classes(site, "imports"),
        Annotations.flag(site, "redact"),
        Annotations.flag(site, "packagePrivate"),
        methods,
        source);
  }

  private AnnotatedClass.Method method(MemberInfo member) {
    Element element = member.element();
    AnnotatedClass.Head head = null;
    Site guard = null;
    Site table = null;
    List<AnnotatedClass.Clause> clauses = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      Site site = Annotations.siteOf(element, mirror);
      switch (MemberInfo.nameOf(mirror)) {
        case Annotations.HEAD ->
            head =
                new AnnotatedClass.Head(
                    site,
                    Annotations.flag(site, "total"),
                    nonBlank(site, "match"),
                    nonBlank(site, "otherwise"));
        case Annotations.GUARD -> guard = site;
        case Annotations.TABLE -> table = site;
        case Annotations.CLAUSE -> clauses.add(clause(site));
        case Annotations.CLAUSE_LIST -> {
          for (Object repeated : Annotations.array(site, "value")) {
            if (repeated instanceof AnnotationMirror clause) {
              clauses.add(clause(Annotations.siteOf(element, clause).repeated(clauses.size())));
            }
          }
        }
        default -> {}
      }
    }
    boolean hasBoth = table != null && !clauses.isEmpty();
    if (table != null) {
      head = head != null ? head : new AnnotatedClass.Head(table, false, null, null);
      for (Source row :
          Tables.clausesOf(
              Objects.requireNonNullElse(text(table, "value"), new Source("value", "")))) {
        clauses.add(new AnnotatedClass.Clause(table.inRow(row), row, null, null, null));
      }
    }
    return new AnnotatedClass.Method(
        member, head, clauses, defaults(member), guard, hasBoth ? table : null);
  }

  private AnnotatedClass.Clause clause(Site site) {
    Source pattern = text(site, "pattern");
    Source value = text(site, "value");
    return new AnnotatedClass.Clause(
        site,
        pattern != null ? pattern : Objects.requireNonNullElse(value, new Source("value", "")),
        pattern != null ? value : null,
        nonBlank(site, "guard"),
        nonBlank(site, "function"));
  }

  private List<AnnotatedClass.Default> defaults(MemberInfo member) {
    List<AnnotatedClass.Default> defaults = new ArrayList<>();
    List<? extends VariableElement> parameters = member.parameterElements();
    for (int i = 0; i < parameters.size(); i++) {
      Site site = Annotations.find(parameters.get(i), Annotations.DEFAULT).orElse(null);
      Source value = site == null ? null : text(site, "value");
      if (site != null && value != null) {
        defaults.add(new AnnotatedClass.Default(site, i, value));
      }
    }
    return defaults;
  }

  List<ClassInfo> classes(Site site, String member) {
    List<ClassInfo> classes = new ArrayList<>();
    for (Object value : Annotations.array(site, member)) {
      if (value instanceof TypeMirror type) {
        classes.add(world.typeOf(type, site.element()).info());
      } else if (!world.isLenient()) {
        throw new UnresolvedType(member, site.element());
      }
    }
    return classes;
  }

  private @Nullable Source nonBlank(Site site, String member) {
    Source source = text(site, member);
    return source == null || source.text().isBlank() ? null : source;
  }

  private @Nullable Source text(Site site, String member) {
    try {
      return Annotations.text(site, member).orElse(null);
    } catch (UnresolvedType unresolved) {
      if (world.isLenient()) {
        return null;
      }
      throw unresolved;
    }
  }
}
