package org.prumo.shell.files;

import java.io.File;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import javax.swing.JFileChooser;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.openide.awt.StatusDisplayer;
import org.openide.modules.OnStop;
import org.openide.util.Mutex;
import org.openide.util.NbBundle.Messages;
import org.prumo.document.api.ModelFile;
import org.prumo.model.api.InputException;
import org.prumo.model.api.Model;
import org.prumo.shell.api.Dialogs;
import org.prumo.shell.api.Document;
import org.prumo.shell.api.Workbench;

/** Opens, saves and closes models, and asks before anything would be lost. */
@Messages({
  "fileKind=Prumo models (*.prumo)",
  "# {0} - the cause",
  "cannotOpen=The model could not be opened.\n\n{0}",
  "# {0} - a file",
  "# {1} - the cause",
  "cannotSave={0} could not be saved: {1}\n\nYour changes are still here. Try Save As.",
  "noPermission=it is read-only, or its folder is.",
  "noFolder=its folder does not exist.",
  "# {0} - a file",
  "saved=Saved {0}",
  "# {0} - a model",
  "saveFirst=Save the changes to {0}?",
  "saveButton=Save",
  "discardButton=Discard",
  "# {0} - a file",
  "exists={0} already exists. Replace it?",
  "# {0} - a file",
  "changedOnDisk=Another program has changed {0} since it was opened. Replace that version?",
  "# {0} - a file",
  "alreadyOpen={0} is open here too. Close it first, or choose another name.",
  "replaceButton=Replace",
  "reloading=reloading"
})
public final class Filing {
  /** When each file was last written, as far as this window knows. */
  private static final Map<Path, Long> STAMPS = new HashMap<>();

  private Filing() {}

  /** Asks which file to open. */
  public static void open() {
    JFileChooser chooser = chooser(Workbench.get().settled());
    if (chooser.showOpenDialog(Dialogs.owner()) == JFileChooser.APPROVE_OPTION) {
      open(chooser.getSelectedFile().toPath());
    }
  }

  /** Opens a file beside the models that are open, or shows it if it is one of them. */
  public static void open(Path named) {
    Path file = canonical(named);
    Optional<Document> open = holding(file);
    if (open.isEmpty()) {
      read(file).ifPresent(model -> Workbench.get().open(model, file));
      return;
    }
    Workbench.get().show(open.get());
    if (isChangedOnDisk(file) && !open.get().isModified()) {
      reload();
    }
  }

  /** Reads the shown model's file again, as an edit that can be undone. */
  public static void reload() {
    Document document = Workbench.get().settled();
    document
        .file()
        .ifPresent(
            file ->
                read(file)
                    .ifPresent(
                        model -> {
                          document.edit(Bundle.reloading(), model);
                          document.savedAs(file);
                        }));
  }

  private static Optional<Model> read(Path file) {
    try {
      long stamp = file.toFile().lastModified();
      Model model = ModelFile.read(file);
      STAMPS.put(file, stamp);
      Recent.note(file);
      return Optional.of(model);
    } catch (InputException fault) {
      Dialogs.error(Bundle.cannotOpen(String.valueOf(fault.getMessage())));
      return Optional.empty();
    }
  }

  /** Whether the model was saved. */
  public static boolean save(Document document) {
    if (document.file().isEmpty()) {
      return saveAs(document);
    }
    Path file = document.file().get();
    return (!isChangedOnDisk(file)
            || Dialogs.confirm(Bundle.changedOnDisk(file), Bundle.replaceButton()))
        && write(document, file);
  }

  /** Whether the model was saved. */
  public static boolean saveAs(Document document) {
    JFileChooser chooser = chooser(document);
    chooser.setSelectedFile(new File(chooser.getCurrentDirectory(), document.name()));
    if (chooser.showSaveDialog(Dialogs.owner()) != JFileChooser.APPROVE_OPTION) {
      return false;
    }
    String name = chooser.getSelectedFile().getPath();
    String suffix = "." + ModelFile.EXTENSION;
    Path file =
        canonical(Path.of(name.toLowerCase(Locale.ROOT).endsWith(suffix) ? name : name + suffix));
    if (holding(file).filter(other -> !other.equals(document)).isPresent()) {
      Dialogs.error(Bundle.alreadyOpen(file));
      return false;
    }
    return (!Files.exists(file) || Dialogs.confirm(Bundle.exists(file), Bundle.replaceButton()))
        && write(document, file);
  }

  private static boolean write(Document document, Path file) {
    try {
      ModelFile.write(document.model(), file);
    } catch (IOException fault) {
      Dialogs.error(Bundle.cannotSave(file, cause(fault)));
      return false;
    }
    STAMPS.put(file, file.toFile().lastModified());
    Recent.note(file);
    document.savedAs(file);
    StatusDisplayer.getDefault().setStatusText(Bundle.saved(file));
    return true;
  }

  private static String cause(IOException fault) {
    if (fault instanceof AccessDeniedException) {
      return Bundle.noPermission();
    }
    return fault instanceof NoSuchFileException
        ? Bundle.noFolder()
        : String.valueOf(fault.getMessage());
  }

  /** Closes the shown model. */
  public static void close() {
    Document document = Workbench.get().settled();
    if (mayDrop(document)) {
      Workbench.get().close(document);
    }
  }

  private static boolean mayDrop(Document document) {
    if (!document.isModified()) {
      return true;
    }
    Workbench.get().show(document);
    return Dialogs.ask(
            Bundle.saveFirst(document.name()), Bundle.saveButton(), Bundle.discardButton())
        .map(answer -> answer.equals(Bundle.discardButton()) || save(document))
        .orElse(false);
  }

  private static boolean isChangedOnDisk(Path file) {
    return Files.exists(file) && file.toFile().lastModified() != STAMPS.getOrDefault(file, 0L);
  }

  private static Optional<Document> holding(Path file) {
    return Workbench.get().documents().stream()
        .filter(document -> document.file().equals(Optional.of(file)))
        .findFirst();
  }

  private static Path canonical(Path file) {
    try {
      return file.toFile().getCanonicalFile().toPath();
    } catch (IOException unresolved) {
      return file.toAbsolutePath();
    }
  }

  private static JFileChooser chooser(Document near) {
    JFileChooser chooser =
        new JFileChooser(
            near.file()
                .or(() -> Recent.files().stream().findFirst())
                .map(file -> file.toFile().getParentFile())
                .orElse(new File("").getAbsoluteFile()));
    chooser.setFileFilter(new FileNameExtensionFilter(Bundle.fileKind(), ModelFile.EXTENSION));
    return chooser;
  }

  /** Holds up the exit while a model has changes that are neither saved nor discarded. */
  @OnStop
  public static final class Exit implements Callable<Boolean> {
    @Override
    public Boolean call() {
      Mutex.Action<Boolean> ask =
          () -> {
            Workbench.get().settled();
            return Workbench.get().documents().stream().allMatch(Filing::mayDrop);
          };
      return Mutex.EVENT.readAccess(ask);
    }
  }
}
