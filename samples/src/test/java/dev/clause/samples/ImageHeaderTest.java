package dev.clause.samples;

import static com.google.common.truth.Truth.assertThat;

import dev.clause.samples.ImageHeader.Image;
import java.util.HexFormat;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ImageHeaderTest {
  private static final String PNG = "89504e470d0a1a0a0000000d4948445200000280000001e0";

  private static Optional<Image> parse(String hex) {
    return ImageHeader.parse(HexFormat.of().parseHex(hex));
  }

  @Test
  void readsEachFormat() {
    assertThat(parse(PNG)).hasValue(new Image("PNG", 640, 480));
    assertThat(parse("47494638376140013c00")).hasValue(new Image("GIF", 320, 60));
    assertThat(parse("424d" + "00".repeat(16) + "10000000f0ffffff"))
        .hasValue(new Image("BMP", 16, 16));
  }

  @Test
  void aHeaderThatIsCutShortIsNoImage() {
    for (int length = 0; length < PNG.length(); length += 2) {
      assertThat(parse(PNG.substring(0, length))).isEmpty();
    }
  }
}
