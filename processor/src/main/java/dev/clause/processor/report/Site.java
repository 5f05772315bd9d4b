package dev.clause.processor.report;

import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/**
 * An element and, if there is one, the annotation on it that a finding is about.
 *
 * @param row the clause, if the annotation is a table and only that is meant
 */
public record Site(
    Element element,
    @Nullable AnnotationMirror annotation,
    Map<String, AnnotationValue> values,
    int index,
    boolean isRepeated,
    @Nullable Source row) {

  public static Site of(Element element) {
    return new Site(element, null, Map.of(), 0, false, null);
  }

  /** The same site, as the one at this index among several annotations of its kind. */
  public Site repeated(int position) {
    return new Site(element, annotation, values, position, true, null);
  }

  public Site inRow(Source clause) {
    return new Site(element, annotation, values, index, isRepeated, clause);
  }

  /** Whether both are one annotation or one row, however often it was read. */
  public boolean isSame(Site other) {
    return element.equals(other.element)
        && Objects.equals(annotation, other.annotation)
        && index == other.index
        && Objects.equals(row, other.row);
  }
}
