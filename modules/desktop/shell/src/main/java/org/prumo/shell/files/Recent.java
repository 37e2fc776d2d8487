package org.prumo.shell.files;

import java.nio.file.Path;
import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openide.util.NbPreferences;

/** The files opened or saved last, newest first. */
public final class Recent {
  private static final int MOST = 10;

  private Recent() {}

  public static List<Path> files() {
    return IntStream.range(0, MOST)
        .mapToObj(i -> store().get("recent" + i, ""))
        .filter(name -> !name.isEmpty())
        .map(Path::of)
        .toList();
  }

  static void note(Path file) {
    List<Path> all =
        Stream.concat(Stream.of(file), files().stream()).distinct().limit(MOST).toList();
    for (int i = 0; i < all.size(); i++) {
      store().put("recent" + i, all.get(i).toString());
    }
  }

  private static Preferences store() {
    return NbPreferences.forModule(Recent.class);
  }
}
