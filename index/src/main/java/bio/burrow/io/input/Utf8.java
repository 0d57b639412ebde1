package bio.burrow.io.input;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;

/** The one place where the bytes of a name or a line become text. */
public final class Utf8 {
  private Utf8() {}

  /** Throws where the bytes are not UTF-8. Nothing is guessed or replaced. */
  public static String decode(byte[] bytes, int from, int to) throws CharacterCodingException {
    return StandardCharsets.UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(bytes, from, to - from))
        .toString();
  }

  /** The cause to give for something that does not decode. */
  public static String refusal(String what) {
    return what + " is not UTF-8; save the file in that encoding";
  }
}
