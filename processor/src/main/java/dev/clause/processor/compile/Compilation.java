package dev.clause.processor.compile;

import dev.clause.processor.model.Meaning;
import dev.clause.processor.report.Finding;
import dev.clause.processor.report.Site;
import dev.clause.processor.types.ClassInfo;
import dev.clause.processor.types.UnresolvedType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of one class.
 *
 * @param dispatcher the qualified name of its dispatcher
 * @param source the dispatcher's source, if it was asked for and there is one
 * @param isUnsettled whether another processor may yet add a type or a member that is missing
 * @param meanings what each name in the annotations stands for
 * @param heads the statement with which each head calls its dispatcher
 * @param missing the type for want of which nothing was checked, if any
 */
public record Compilation(
    ClassInfo owner,
    String dispatcher,
    boolean isPublic,
    @Nullable String source,
    List<Finding> findings,
    boolean isUnsettled,
    List<Meaning.At> meanings,
    List<HeadCall> heads,
    @Nullable UnresolvedType missing) {
  Compilation(
      ClassInfo owner,
      String dispatcher,
      boolean isPublic,
      @Nullable String source,
      List<Finding> findings,
      boolean isUnsettled,
      List<Meaning.At> meanings,
      List<HeadCall> heads) {
    this(owner, dispatcher, isPublic, source, findings, isUnsettled, meanings, heads, null);
  }

  Compilation lacking(UnresolvedType type) {
    return new Compilation(
        owner, dispatcher, isPublic, source, findings, isUnsettled, meanings, heads, type);
  }

  /** The body that a head usually has. */
  public record HeadCall(Site head, String dispatcher, String statement) {}
}
