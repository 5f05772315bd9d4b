package dev.clause.processor.report;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/** Hands findings to the compiler, under the severity options and {@code @SuppressWarnings}. */
public final class Reporter {
  private static final String UNREACHABLE_OPTION = "clause.unreachable";
  private static final String MISSING_OPTION = "clause.missing";

  public static final Set<String> OPTIONS = Set.of(UNREACHABLE_OPTION, MISSING_OPTION);

  private static final List<String> SEVERITIES = List.of("warning", "error", "off");

  private final Messager messager;
  private final Map<Key, String> severities = new EnumMap<>(Key.class);

  /** Reads the options, and reports any that has a wrong value. */
  public Reporter(Messager messager, Map<String, String> options) {
    this.messager = messager;
    readOption(Key.UNREACHABLE, UNREACHABLE_OPTION, options);
    readOption(Key.MISSING, MISSING_OPTION, options);
  }

  private void readOption(Key key, String option, Map<String, String> options) {
    String value = Objects.requireNonNullElse(options.getOrDefault(option, "warning"), "");
    if (SEVERITIES.contains(value)) {
      severities.put(key, value);
    } else {
      Problem problem = Message.BAD_OPTION.at(null, option, value).suggesting(value, SEVERITIES);
      messager.printMessage(Diagnostic.Kind.ERROR, problem.render());
    }
  }

  /** Whether findings of this key on this element would be shown. */
  public boolean wants(Key key, Element element) {
    return !"off".equals(severities.get(key)) && !isSuppressed(key, element);
  }

  public void report(Finding finding) {
    Problem problem = finding.problem();
    Site site = finding.site();
    Key key = problem.key();
    boolean promised = problem.message() == Message.NOT_TOTAL;
    if (!key.isMistake()
        && (promised ? isSuppressed(key, site.element()) : !wants(key, site.element()))) {
      return;
    }
    boolean error = key.isMistake() || promised || "error".equals(severities.get(key));
    Diagnostic.Kind kind = error ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
    Span span = problem.span();
    AnnotationValue value = span == null ? null : site.values().get(span.source().member());
    messager.printMessage(kind, problem.render(), site.element(), site.annotation(), value);
  }

  /** Whether the element, or one around it, silences the key. */
  public static boolean isSuppressed(Key key, Element element) {
    for (Element at = element; at != null; at = at.getEnclosingElement()) {
      SuppressWarnings suppressed = at.getAnnotation(SuppressWarnings.class);
      List<String> names = suppressed == null ? List.of() : List.of(suppressed.value());
      if (names.contains(key.id()) || (key == Key.UNCHECKED && names.contains("unchecked"))) {
        return true;
      }
    }
    return false;
  }
}
