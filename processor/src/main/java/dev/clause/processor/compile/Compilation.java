package dev.clause.processor.compile;

import dev.clause.processor.report.Finding;
import dev.clause.processor.types.ClassInfo;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What came of one class.
 *
 * @param dispatcher the qualified name of its dispatcher
 * @param source the dispatcher's source, if it was asked for and there is one
 * @param isUnsettled whether another processor may yet add a type or a member that is missing
 */
public record Compilation(
    ClassInfo owner,
    String dispatcher,
    boolean isPublic,
    @Nullable String source,
    List<Finding> findings,
    boolean isUnsettled) {}
