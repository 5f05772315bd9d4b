package dev.clause.processor.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;

/** How grave each finding is, under the options and {@code @SuppressWarnings}. */
public final class Severities {
  /** What becomes of a finding. */
  public enum Severity {
    ERROR,
    WARNING,
    SILENT
  }

  private static final String UNREACHABLE_OPTION = "clause.unreachable";
  private static final String MISSING_OPTION = "clause.missing";
  public static final Set<String> OPTIONS = Set.of(UNREACHABLE_OPTION, MISSING_OPTION);
  private static final List<String> VALUES = List.of("warning", "error", "off");

  private final Map<Key, String> chosen = new EnumMap<>(Key.class);
  private final List<Problem> badOptions = new ArrayList<>();

  public Severities(Map<String, String> options) {
    read(Key.UNREACHABLE, UNREACHABLE_OPTION, options);
    read(Key.MISSING, MISSING_OPTION, options);
  }

  private void read(Key key, String option, Map<String, String> options) {
    String value = Objects.requireNonNullElse(options.getOrDefault(option, "warning"), "");
    if (VALUES.contains(value)) {
      chosen.put(key, value);
    } else {
      badOptions.add(Message.BAD_OPTION.at(null, option, value).suggesting(value, VALUES));
    }
  }

  public List<Problem> badOptions() {
    return badOptions;
  }

  /** Whether findings of this key on this element would be shown. */
  public boolean wants(Key key, Element element) {
    return !"off".equals(chosen.get(key)) && !isSuppressed(key, element);
  }

  public Severity of(Finding finding) {
    Key key = finding.problem().key();
    Element element = finding.site().element();
    if (key.isMistake()) {
      return Severity.ERROR;
    } else if (finding.problem().message() == Message.NOT_TOTAL) {
      return isSuppressed(key, element) ? Severity.SILENT : Severity.ERROR;
    } else if (!wants(key, element)) {
      return Severity.SILENT;
    }
    return "error".equals(chosen.get(key)) ? Severity.ERROR : Severity.WARNING;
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
