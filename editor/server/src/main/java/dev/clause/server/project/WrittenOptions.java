package dev.clause.server.project;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the processor's options from the text of build files, without running them. */
final class WrittenOptions {
  private static final Pattern OPTION =
      Pattern.compile("-A(clause\\.\\w+)=(\\w+|\\$\\{([\\w.-]+)})");
  private static final Pattern NOT_IN_FORCE =
      Pattern.compile("(?s)<!--.*?-->|<profiles>.*?</profiles>|(?m:^[ \\t]*//[^\\n]*)");

  private WrittenOptions() {}

  /** The last value of each option wins, as does the last definition of a Maven property. */
  static Map<String, String> in(String buildText) {
    String text = NOT_IN_FORCE.matcher(buildText).replaceAll("");
    Map<String, String> options = new HashMap<>();
    for (MatchResult option : OPTION.matcher(text).results().toList()) {
      if (option.group(3) == null) {
        options.put(option.group(1), option.group(2));
      } else {
        Pattern.compile("<" + Pattern.quote(option.group(3)) + ">\\s*(\\w+)")
            .matcher(text)
            .results()
            .forEach(property -> options.put(option.group(1), property.group(1)));
      }
    }
    return options;
  }
}
