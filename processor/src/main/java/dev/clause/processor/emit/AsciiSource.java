package dev.clause.processor.emit;

import java.util.HexFormat;

/** Keeps what users wrote from being read as anything but text. */
final class AsciiSource {
  private AsciiSource() {}

  /** Java source with each character outside ASCII as a Unicode escape. */
  static String of(String source) {
    StringBuilder ascii = new StringBuilder(source.length());
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c <= '~') {
        ascii.append(c);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return ascii.toString();
  }

  /** One line of text for a comment, where Java would otherwise act on a backslash before a u. */
  static String inComment(String line) {
    return line.indexOf('\\') < 0
        ? line
        : line.replaceAll("(?<!\\\\)((?:\\\\\\\\)*\\\\)(?=u|[^ -~])", "$1\\\\");
  }
}
