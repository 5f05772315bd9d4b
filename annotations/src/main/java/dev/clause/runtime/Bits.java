package dev.clause.runtime;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * Reads the segments of a binary: a {@code byte[]}, or what remains of a {@link ByteBuffer}, whose
 * position and byte order are left alone. Offsets and sizes are in bits, and the dispatcher has
 * checked that they lie inside the binary, except where a method says otherwise.
 */
public final class Bits {
  private Bits() {}

  /** An unsigned big-endian integer of at most 64 bits. */
  public static long read(Object binary, long offset, int size) {
    long value = 0;
    long end = offset + size;
    for (long at = offset; at < end; ) {
      int used = (int) (at & 7);
      int taken = (int) Math.min(8 - used, end - at);
      int bits = byteAt(binary, (int) (at >> 3)) >> (8 - used - taken);
      value = (value << taken) | (bits & ((1 << taken) - 1));
      at += taken;
    }
    return value;
  }

  /** An unsigned little-endian integer of at most 64 bits; an odd part is the highest. */
  public static long readLittle(Object binary, long offset, int size) {
    long value = 0;
    for (int done = 0; done < size; done += 8) {
      value |= read(binary, offset + done, Math.min(8, size - done)) << done;
    }
    return value;
  }

  /** The two's complement value of an integer of this many bits. */
  public static long signed(long value, int size) {
    return (value << (Long.SIZE - size)) >> (Long.SIZE - size);
  }

  /** An integer of any size. */
  public static Number readWide(
      Object binary, long offset, long size, boolean signed, boolean little) {
    if (size <= Long.SIZE) {
      int bits = (int) size;
      long value = little ? readLittle(binary, offset, bits) : read(binary, offset, bits);
      if (signed || value >= 0) {
        return signed ? signed(value, bits) : value;
      }
    }
    byte[] magnitude = new byte[(int) ((size + 7) >> 3)];
    for (long done = 0; done < size; done += 8) {
      int bits = (int) Math.min(8, size - done);
      long at = little ? offset + done : offset + size - done - bits;
      magnitude[magnitude.length - 1 - (int) (done >> 3)] = (byte) read(binary, at, bits);
    }
    BigInteger value = new BigInteger(1, magnitude);
    boolean negative = signed && value.bitLength() == size;
    return negative ? value.subtract(BigInteger.ONE.shiftLeft((int) size)) : value;
  }

  /** A float of 16, 32 or 64 bits. */
  public static double readFloat(Object binary, long offset, int size, boolean little) {
    long bits = little ? readLittle(binary, offset, size) : read(binary, offset, size);
    if (size == Double.SIZE) {
      return Double.longBitsToDouble(bits);
    } else if (size == Float.SIZE) {
      return Float.intBitsToFloat((int) bits);
    }
    int exponent = (int) (bits >> 10) & 0x1F;
    int fraction = (int) bits & 0x3FF;
    double magnitude;
    if (exponent == 0x1F) {
      magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
    } else if (exponent == 0) {
      magnitude = Math.scalb((double) fraction, -24);
    } else {
      magnitude = Math.scalb((double) (fraction | 0x400), exponent - 25);
    }
    return (bits & 0x8000) == 0 ? magnitude : -magnitude;
  }

  /** The code point in UTF-8 at the offset, or -1 if it is malformed or the binary ends first. */
  public static int readUtf8(Object binary, long offset) {
    long available = (8L * byteSize(binary) - offset) >> 3;
    if (available < 1) {
      return -1;
    }
    int first = (int) read(binary, offset, 8);
    if (first < 0x80) {
      return first;
    }
    int size = Integer.numberOfLeadingZeros(~(first << 24));
    if (size < 2 || size > 4 || size > available) {
      return -1;
    }
    int codePoint = first & (0x7F >> size);
    for (int i = 1; i < size; i++) {
      int next = (int) read(binary, offset + 8L * i, 8);
      if ((next & 0xC0) != 0x80) {
        return -1;
      }
      codePoint = (codePoint << 6) | (next & 0x3F);
    }
    boolean surrogate = codePoint >= 0xD800 && codePoint <= 0xDFFF;
    boolean valid = utf8Size(codePoint) == size && codePoint <= Character.MAX_CODE_POINT;
    return valid && !surrogate ? codePoint : -1;
  }

  /** The offset after the well-formed code point at this one. */
  public static long afterUtf8(Object binary, long offset) {
    return offset + 8L * utf8Size(readUtf8(binary, offset));
  }

  static int utf8Size(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  /** A copy of a part that is a whole number of bytes long. */
  public static byte[] copy(Object binary, long offset, long size) {
    int start = (int) (offset >> 3);
    int length = (int) (size >> 3);
    if ((offset & 7) == 0 && binary instanceof byte[] bytes) {
      return Arrays.copyOfRange(bytes, start, start + length);
    }
    byte[] part = new byte[length];
    if ((offset & 7) == 0 && binary instanceof ByteBuffer buffer) {
      buffer.get(buffer.position() + start, part);
    } else {
      for (int i = 0; i < length; i++) {
        part[i] = (byte) read(binary, offset + 8L * i, 8);
      }
    }
    return part;
  }

  /** A view of a part that is a whole number of bytes long; a copy if it starts inside a byte. */
  public static ByteBuffer view(Object binary, long offset, long size) {
    if ((offset & 7) != 0) {
      return ByteBuffer.wrap(copy(binary, offset, size));
    }
    ByteBuffer buffer = binary instanceof byte[] b ? ByteBuffer.wrap(b) : (ByteBuffer) binary;
    return buffer.slice(buffer.position() + (int) (offset >> 3), (int) (size >> 3));
  }

  /** {@code byte_size} of a binary or a text. */
  public static long byteSize(Object binary) {
    if (binary instanceof CharSequence text) {
      return Texts.byteSize(text, 0);
    }
    return binary instanceof byte[] bytes ? bytes.length : ((ByteBuffer) binary).remaining();
  }

  private static int byteAt(Object binary, int index) {
    if (binary instanceof byte[] bytes) {
      return bytes[index] & 0xFF;
    }
    ByteBuffer buffer = (ByteBuffer) binary;
    return buffer.get(buffer.position() + index) & 0xFF;
  }
}
