package dev.clause.benchmarks;

import dev.clause.Clause;
import dev.clause.Head;
import java.util.Random;

/** Decodes the start of a frame: a version and a type in one byte, and then the type's fields. */
final class Header {
  private Header() {}

  @Head
  static long decode(byte[] frame) {
    return HeaderDispatcher.decode(frame);
  }

  @Clause("<<0x10, size::16, _::binary-size(size), _::binary>>")
  static long data(int size) {
    return size;
  }

  @Clause("<<0x11, sequence::32, _::binary>>")
  static long ack(long sequence) {
    return sequence + 1;
  }

  @Clause("<<0x12, priority::3, _::5, port::16-little, _::binary>>")
  static long open(int priority, int port) {
    return (long) priority * port;
  }

  @Clause("<<0x13, 0, _::binary>>")
  static long close() {
    return -2;
  }

  @Clause("<<0x13, reason::signed, _::binary>>")
  static long abort(int reason) {
    return 1000L + reason;
  }

  @Clause("_")
  static long junk() {
    return -1;
  }

  static long hand(byte[] frame) {
    if (frame.length < 2) {
      return junk();
    }
    return switch (frame[0]) {
      case 0x10 -> {
        int size = frame.length < 3 ? 0 : ((frame[1] & 0xFF) << 8) | (frame[2] & 0xFF);
        yield frame.length >= 3 + size ? data(size) : junk();
      }
      case 0x11 ->
          frame.length < 5
              ? junk()
              : ack(
                  ((frame[1] & 0xFFL) << 24)
                      | ((frame[2] & 0xFF) << 16)
                      | ((frame[3] & 0xFF) << 8)
                      | (frame[4] & 0xFF));
      case 0x12 ->
          frame.length < 4
              ? junk()
              : open((frame[1] & 0xFF) >> 5, (frame[2] & 0xFF) | ((frame[3] & 0xFF) << 8));
      case 0x13 -> frame[1] == 0 ? close() : abort(frame[1]);
      default -> junk();
    };
  }

  private static byte[] random(Random random) {
    byte[] frame = new byte[random.nextInt(20) == 0 ? 2 : 16];
    random.nextBytes(frame);
    frame[0] = (byte) (0x10 + random.nextInt(5));
    frame[1] = (frame[0] == 0x10 || random.nextBoolean()) ? 0 : frame[1];
    if (frame[0] == 0x10 && frame.length > 2) {
      frame[2] = (byte) random.nextInt(16);
    }
    return frame;
  }

  static Workload<byte[]> workload() {
    return Workload.of("binary header", Header::random, Header::decode, Header::hand);
  }
}
