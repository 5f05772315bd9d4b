package dev.clause.samples;

import dev.clause.Clauses;
import java.util.Optional;

/** Reads the size of an image from the first bytes of its file. */
final class ImageHeader {
  record Image(String format, long width, long height) {}

  private ImageHeader() {}

  /** Empty if the bytes are not the start of an image. */
  @Clauses(
      """
      <<0x89, 'PNG\\r\\n', 0x1A, '\\n', 13::32, 'IHDR', w::32, h::32, _::binary>>
          -> Image('PNG', w, h)
      <<'GIF8', ?7 or ?9, 'a', w::16-little, h::16-little, _::binary>>
          -> Image('GIF', w, h)

      # A negative height marks rows that run from the top down.
      <<'BM', _::binary-size(16), w::32-little-signed, h::32-little-signed, _::binary>>
          -> Image('BMP', w, Math.abs((long) h))
      """)
  static Optional<Image> parse(byte[] data) {
    return ImageHeaderDispatcher.parse(data);
  }
}
