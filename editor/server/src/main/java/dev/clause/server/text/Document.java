package dev.clause.server.text;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.jspecify.annotations.Nullable;

/** One version of a file's text. */
public final class Document {
  /** The version of a file that is not open. */
  public static final int ON_DISK = Integer.MIN_VALUE;

  private final String uri;
  private final Path path;
  private final int version;
  private final String text;
  private final int[] lineStarts;

  public Document(String uri, Path path, int version, String text) {
    this.uri = uri;
    this.path = path;
    this.version = version;
    this.text = text;
    IntStream.Builder starts = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
        starts.add(i + 1);
      }
    }
    this.lineStarts = starts.build().toArray();
  }

  /**
   * The file as it is on disk. Bytes that are not UTF-8 are replaced, and as in an editor there is
   * no byte order mark.
   */
  public static Document read(Path path) throws IOException {
    return new Document(
        path.toUri().toString(),
        path,
        ON_DISK,
        new String(Files.readAllBytes(path), StandardCharsets.UTF_8).replaceFirst("^\uFEFF", ""));
  }

  /** Null for what is not a file. */
  public static @Nullable Path pathOf(@Nullable String uri) {
    try {
      return uri != null && uri.startsWith("file:")
          ? Path.of(URI.create(URI.create(uri.replace(" ", "%20")).toASCIIString())).normalize()
          : null;
    } catch (IllegalArgumentException malformed) {
      return null;
    }
  }

  public String uri() {
    return uri;
  }

  public Path path() {
    return path;
  }

  public int version() {
    return version;
  }

  public String text() {
    return text;
  }

  public String text(Extent extent) {
    return text.substring(extent.start(), extent.end());
  }

  public Document with(int newVersion, String newText) {
    return new Document(uri, path, newVersion, newText);
  }

  /** The text after edits that do not overlap. */
  public Document edited(List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int from = 0;
    for (Edit edit :
        edits.stream()
            .sorted(
                Comparator.comparingInt((Edit each) -> each.replaced().start())
                    .thenComparingInt(each -> each.replaced().end()))
            .toList()) {
      result.append(text, from, edit.replaced().start()).append(edit.text());
      from = edit.replaced().end();
    }
    return with(version, result.append(text, from, text.length()).toString());
  }

  /** A position beyond its line or the file is at the end of that. */
  public int offsetOf(Position position) {
    if (position.getLine() >= lineStarts.length) {
      return text.length();
    }
    int start = lineStarts[Math.max(0, position.getLine())];
    return start + Math.max(0, Math.min(position.getCharacter(), lineEnd(start) - start));
  }

  public Extent extentOf(Range range) {
    int start = offsetOf(range.getStart());
    return new Extent(start, Math.max(start, offsetOf(range.getEnd())));
  }

  public Range rangeOf(Extent extent) {
    return new Range(positionOf(extent.start()), positionOf(extent.end()));
  }

  public Position positionOf(int offset) {
    int line = lineOf(offset);
    return new Position(line, offset - lineStarts[line]);
  }

  private int lineOf(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found : -found - 2;
  }

  public int lineStart(int offset) {
    return lineStarts[lineOf(offset)];
  }

  public int nextLineStart(int offset) {
    int line = lineOf(offset) + 1;
    return line < lineStarts.length ? lineStarts[line] : text.length();
  }

  /** Where the line's text ends, before its terminator. */
  public int lineEnd(int offset) {
    int end = offset;
    while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
      end++;
    }
    return end;
  }

  public String indentAt(int offset) {
    String line = text.substring(lineStart(offset), lineEnd(offset));
    return line.substring(0, line.length() - line.stripLeading().length());
  }

  public String newline() {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }
}
