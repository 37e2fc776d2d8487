package org.prumo.document.api;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.prumo.model.api.InputException;

/** Reads text files however they were saved. */
public final class Texts {
  /** Well above any real building's file. */
  private static final long MOST_BYTES = 64L << 20;

  private Texts() {}

  /**
   * A file's bytes.
   *
   * @throws InputException if it cannot be read or is too large; the message does not name it
   */
  public static byte[] bytes(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException("this is a folder, not a file.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((int) MOST_BYTES + 1);
      if (bytes.length > MOST_BYTES) {
        throw new InputException(
            "the file is larger than the limit of " + (MOST_BYTES >> 20) + " MB.");
      }
      return bytes;
    } catch (NoSuchFileException missing) {
      throw new InputException("there is no such file.");
    } catch (AccessDeniedException denied) {
      throw new InputException("you have no permission to read this file.");
    } catch (IOException failure) {
      throw new InputException("the file cannot be read: " + failure.getMessage());
    }
  }

  /**
   * Decodes by what the bytes show, since editors change an encoding and leave its declaration:
   * UTF-16 or UTF-8, with or without a mark, and otherwise the given code page. Lines end in \n.
   */
  public static String decode(byte[] bytes, Charset codePage) {
    String text;
    if (bytes.length >= 2
        && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] != 0 && bytes[1] == 0))) {
      text = new String(bytes, StandardCharsets.UTF_16LE);
    } else if (bytes.length >= 2
        && ((bytes[0] == -2 && bytes[1] == -1) || (bytes[0] == 0 && bytes[1] != 0))) {
      text = new String(bytes, StandardCharsets.UTF_16BE);
    } else {
      try {
        text = StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
      } catch (CharacterCodingException notUtf8) {
        text = new String(bytes, codePage);
      }
    }
    return (text.startsWith("\ufeff") ? text.substring(1) : text)
        .replace("\r\n", "\n")
        .replace('\r', '\n');
  }

  /** Decodes with Windows-1252 as the code page. */
  public static String decode(byte[] bytes) {
    return decode(bytes, Charset.forName("windows-1252"));
  }
}
