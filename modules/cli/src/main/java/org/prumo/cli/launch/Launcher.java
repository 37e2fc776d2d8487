package org.prumo.cli.launch;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Loads the installed modules on one class path, and runs the command line there. */
public final class Launcher {
  private Launcher() {}

  public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
    List<URL> jars = new ArrayList<>();
    for (Path jar : Installation.current().classPath()) {
      jars.add(jar.toUri().toURL());
    }
    ClassLoader loader =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    Thread.currentThread().setContextClassLoader(loader);
    Class<?> prumo;
    try {
      prumo = loader.loadClass("org.prumo.cli.Prumo");
    } catch (ClassNotFoundException switchedOff) {
      System.err.println(
          "prumo: the module cli, or one that it needs, is missing or switched off in "
              + System.getProperty("prumo.userdir")
              + ".");
      System.exit(2);
      return;
    }
    prumo.getMethod("main", String[].class).invoke(null, (Object) arguments);
  }
}
