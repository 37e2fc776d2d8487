package org.prumo.document.api;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.prumo.document.xml.EntryXml;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Model;

/** Opens and saves models. */
public final class ModelFile {
  public static final String EXTENSION = "prumo";

  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']((?i:windows|iso)[-\\w]+)[\"']");

  private ModelFile() {}

  /**
   * Opens a model. One that needs an absent module opens too; see {@link Model#absent}.
   *
   * @throws InputException with the file, the line and the cause
   */
  public static Model read(Path file) {
    try {
      return parse(decode(Texts.bytes(file)));
    } catch (InputException fault) {
      throw fault.in(file.toString());
    }
  }

  /** A declared code page is believed, except Latin-1, which Windows-1252 includes. */
  private static String decode(byte[] bytes) {
    String text = Texts.decode(bytes);
    Matcher declared = DECLARED.matcher(text);
    if (declared.lookingAt() && Charset.isSupported(declared.group(1))) {
      Charset codePage = Charset.forName(declared.group(1));
      return codePage.equals(StandardCharsets.ISO_8859_1) ? text : Texts.decode(bytes, codePage);
    }
    return text;
  }

  /** The model that a text describes. */
  public static Model parse(String xml) {
    return Model.of(EntryXml.read(xml));
  }

  /** A model's text. The same model always gives the same text. */
  public static String format(Model model) {
    return EntryXml.write(model.source());
  }

  /** Saves a model in UTF-8. The old file stays whole until the new one is on the disk. */
  public static void write(Model model, Path file) throws IOException {
    ByteBuffer bytes = StandardCharsets.UTF_8.encode(format(model));
    boolean replacing = Files.exists(file);
    Path target = replacing ? file.toRealPath() : file.toAbsolutePath();
    if (replacing && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString(), null, "the file is read-only");
    }
    Path draft = target.resolveSibling("." + UUID.randomUUID() + ".saving");
    try {
      if (replacing) {
        Files.copy(target, draft, StandardCopyOption.COPY_ATTRIBUTES); // for its permissions
      }
      try (FileChannel out =
          FileChannel.open(
              draft,
              StandardOpenOption.CREATE,
              StandardOpenOption.WRITE,
              StandardOpenOption.TRUNCATE_EXISTING)) {
        while (bytes.hasRemaining()) {
          out.write(bytes);
        }
        out.force(true);
      }
      Files.move(
          draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
