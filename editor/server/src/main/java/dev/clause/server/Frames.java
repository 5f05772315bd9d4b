package dev.clause.server;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Passes on only well-framed messages. LSP4J's own reader never finds its place again after a bad
 * header.
 */
final class Frames extends InputStream {
  private static final Pattern LENGTH = Pattern.compile("(?i)Content-Length: *(\\d{1,8})\\s*$");
  private static final int MAX_HEADER = 200;
  private static final int MAX_MESSAGE = 32 << 20;

  private final InputStream input;
  private ByteArrayInputStream frame = new ByteArrayInputStream(new byte[0]);

  Frames(InputStream input) {
    this.input = new BufferedInputStream(input);
  }

  @Override
  public int read() throws IOException {
    return fill() ? frame.read() : -1;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return length == 0 ? 0 : fill() ? frame.read(bytes, offset, length) : -1;
  }

  private boolean fill() throws IOException {
    int length = 0;
    StringBuilder line = new StringBuilder();
    while (frame.available() == 0) {
      int next = input.read();
      if (next < 0) {
        return false;
      }
      line.append((char) next).delete(0, Math.max(0, line.length() - MAX_HEADER));
      if (next != '\n') {
        continue;
      }
      Matcher header = LENGTH.matcher(line);
      if (header.find()) {
        length = Integer.parseInt(header.group(1));
      } else if (line.toString().isBlank() && length > MAX_MESSAGE) {
        input.skipNBytes(length);
        length = 0;
      } else if (line.toString().isBlank() && length > 0) {
        // LSP4J stops reading at a message's first mistake. The rest then joins a header that it
        // ignores.
        byte[] head =
            ("Frame: next\r\nContent-Length: " + length + "\r\n\r\n")
                .getBytes(StandardCharsets.US_ASCII);
        byte[] whole = Arrays.copyOf(head, head.length + length);
        if (input.readNBytes(whole, head.length, length) < length) {
          return false;
        }
        frame = new ByteArrayInputStream(whole);
      }
      line.setLength(0);
    }
    return true;
  }
}
