package dev.clause.processor.report;

import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** An element and, if there is one, the annotation on it that a finding is about. */
public record Site(
    Element element,
    @Nullable AnnotationMirror annotation,
    Map<String, AnnotationValue> values,
    int index,
    boolean isRepeated) {

  public static Site of(Element element) {
    return new Site(element, null, Map.of(), 0, false);
  }

  /** The same site, as the one at this index among several annotations of its kind. */
  public Site repeated(int position) {
    return new Site(element, annotation, values, position, true);
  }

  /** Whether both are one annotation, however often it was read. */
  public boolean isSame(Site other) {
    return element.equals(other.element)
        && Objects.equals(annotation, other.annotation)
        && index == other.index;
  }
}
