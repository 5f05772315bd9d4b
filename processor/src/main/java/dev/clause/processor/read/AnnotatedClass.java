package dev.clause.processor.read;

import dev.clause.processor.report.Site;
import dev.clause.processor.report.Source;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.MemberInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a class's annotations say, with its methods in source order. */
public record AnnotatedClass(
    ClassInfo owner,
    Site site,
    @Nullable Source dispatcherName,
    List<ClassInfo> imports,
    boolean redact,
    boolean isPackagePrivate,
    List<Method> methods) {

  /** A method with any of Clause's annotations on it or on its parameters. */
  public record Method(
      MemberInfo member,
      @Nullable Head head,
      List<Clause> clauses,
      List<Default> defaults,
      @Nullable Site guard) {}

  /** A {@code @Head}. */
  public record Head(
      Site site, boolean total, @Nullable Source match, @Nullable Source otherwise) {}

  /** A {@code @Clause}; {@code conflict} is its {@code value} if it has a {@code pattern} too. */
  public record Clause(
      Site site,
      Source pattern,
      @Nullable Source conflict,
      @Nullable Source guard,
      @Nullable Source function) {}

  /** A {@code @Default} on the parameter at this position. */
  public record Default(Site site, int position, Source value) {}
}
