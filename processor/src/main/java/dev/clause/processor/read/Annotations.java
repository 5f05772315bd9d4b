package dev.clause.processor.read;

import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.MemberInfo;
import dev.clause.processor.types.UnresolvedType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.util.ElementFilter;

/** The names of Clause's annotations. The processor's jar does not hold their classes. */
public final class Annotations {
  public static final String CLAUSE = "dev.clause.Clause";
  public static final String CLAUSE_LIST = "dev.clause.Clause.List";
  public static final String TABLE = "dev.clause.Clauses";
  public static final String HEAD = "dev.clause.Head";
  public static final String DEFAULT = "dev.clause.Default";
  public static final String GUARD = "dev.clause.Guard";
  public static final String DISPATCHER = "dev.clause.Dispatcher";

  public static final String GENERATED = "dev.clause.runtime.GeneratedDispatcher";

  private Annotations() {}

  /** The annotation of this name on an element, with the values that were written. */
  public static Optional<Site> find(Element element, String name) {
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      if (MemberInfo.nameOf(mirror).equals(name)) {
        return Optional.of(siteOf(element, mirror));
      }
    }
    return Optional.empty();
  }

  static Site siteOf(Element element, AnnotationMirror mirror) {
    Map<String, AnnotationValue> values = new HashMap<>();
    mirror
        .getElementValues()
        .forEach((member, value) -> values.put(member.getSimpleName().toString(), value));
    return new Site(element, mirror, values, 0, false, null);
  }

  /** A string member, if it was written. */
  public static Optional<Source> text(Site site, String member) {
    AnnotationValue written = site.values().get(member);
    if (written == null) {
      return Optional.empty();
    }
    // Both compilers give "<error>" for a constant that they cannot resolve.
    if (written.getValue() instanceof String text && !text.equals("<error>")) {
      return Optional.of(new Source(member, text));
    }
    throw new UnresolvedType(member, site.element());
  }

  static boolean flag(Site site, String member) {
    AnnotationValue written = site.values().get(member);
    return written != null && written.getValue() instanceof Boolean flag && flag;
  }

  /** The values of an array member. */
  static List<Object> array(Site site, String member) {
    AnnotationValue written = site.values().get(member);
    if (written == null) {
      return List.of();
    } else if (written.getValue() instanceof List<?> items) {
      return items.stream().map(item -> ((AnnotationValue) item).getValue()).toList();
    }
    return Collections.singletonList(written.getValue());
  }

  /** Whether the class is null-marked, or a method of it has a JSpecify annotation on a type. */
  public static boolean usesJSpecify(ClassInfo owner) {
    List<AnnotatedConstruct> places = new ArrayList<>();
    for (Element at = owner.element(); at != null; at = at.getEnclosingElement()) {
      places.add(at);
    }
    for (ExecutableElement method : ElementFilter.methodsIn(owner.enclosed())) {
      places.add(method.getReturnType());
      method.getParameters().forEach(parameter -> places.add(parameter.asType()));
    }
    return places.stream()
        .flatMap(place -> place.getAnnotationMirrors().stream())
        .anyMatch(mirror -> MemberInfo.nameOf(mirror).startsWith("org.jspecify."));
  }
}
