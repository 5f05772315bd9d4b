package dev.clause.processor.read;

import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.MemberInfo;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a class's annotations say, with its methods in source order. */
public record AnnotatedClass(
    ClassInfo owner,
    Site site,
    @Nullable Source dispatcherName,
    List<ClassInfo> imports,
    boolean redact,
    boolean isPackagePrivate,
    List<Method> methods,
    SourceCode source) {

  /** The annotations that may hold patterns, guards or results. */
  public List<Site> sites() {
    List<Site> sites = new ArrayList<>();
    for (Method method : methods) {
      Optional.ofNullable(method.head()).map(Head::site).ifPresent(sites::add);
      method.clauses().forEach(clause -> sites.add(clause.site()));
      method.defaults().forEach(written -> sites.add(written.site()));
    }
    return sites;
  }

  /** The same class with other text in one member of an annotation. */
  public AnnotatedClass with(Site site, Source text) {
    return new AnnotatedClass(
        owner,
        this.site,
        dispatcherName,
        imports,
        redact,
        isPackagePrivate,
        methods.stream()
            .map(
                method ->
                    method.member().element().equals(site.element())
                        ? method.with(site, text)
                        : method)
            .toList(),
        source);
  }

  /**
   * A method with any of Clause's annotations on it or on its parameters.
   *
   * @param strayTable its table, if it has {@code @Clause} too
   */
  public record Method(
      MemberInfo member,
      @Nullable Head head,
      List<Clause> clauses,
      List<Default> defaults,
      @Nullable Site guard,
      @Nullable Site strayTable) {
    private Method with(Site site, Source text) {
      return new Method(
          member,
          head != null && head.site().isSame(site) ? head.with(text) : head,
          clauses.stream()
              .map(clause -> clause.site().isSame(site) ? clause.with(text) : clause)
              .toList(),
          defaults,
          guard,
          strayTable);
    }
  }

  /** A {@code @Head}. */
  public record Head(Site site, boolean total, @Nullable Source match, @Nullable Source otherwise) {
    private Head with(Source text) {
      return text.member().equals("match")
          ? new Head(site, total, text, otherwise)
          : new Head(site, total, match, text);
    }
  }

  /** A {@code @Clause}; {@code conflict} is its {@code value} if it has a {@code pattern} too. */
  public record Clause(
      Site site,
      Source pattern,
      @Nullable Source conflict,
      @Nullable Source guard,
      @Nullable Source function) {
    private Clause with(Source text) {
      return text.member().equals("guard")
          ? new Clause(site, pattern, conflict, text, function)
          : new Clause(site, text, conflict, guard, function);
    }
  }

  /** A {@code @Default} on the parameter at this position. */
  public record Default(Site site, int position, Source value) {}
}
