package dev.clause.processor.lower.expressions;

import dev.clause.processor.resolve.Methods;
import dev.clause.processor.syntax.Expression;
import dev.clause.processor.syntax.Word;
import dev.clause.processor.types.JavaType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A call whose name has been looked up, but whose overload is yet to be chosen.
 *
 * @param receiver null where none is written
 */
public record CallSite(
    Expression written,
    Methods.Found found,
    @Nullable Typed receiver,
    Word name,
    List<JavaType> typeArguments,
    List<Expression> arguments) {}
