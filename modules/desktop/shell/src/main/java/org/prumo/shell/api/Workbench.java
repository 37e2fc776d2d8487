package org.prumo.shell.api;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import org.openide.util.RequestProcessor;
import org.prumo.model.api.Entry;
import org.prumo.model.api.Model;
import org.prumo.shell.run.Runner;

/** The open models, of which the views show one. There is always one, if only a blank. */
public final class Workbench {
  private static final Workbench INSTANCE = new Workbench();

  private final Executor background = new RequestProcessor("Prumo design", 1);
  private final List<Document> documents = new ArrayList<>();
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private Runnable settler = () -> {};
  private Document current;

  private Workbench() {
    current = blank();
    documents.add(current);
  }

  /** The one workbench. Use it on the UI thread alone. */
  public static Workbench get() {
    return INSTANCE;
  }

  /** The model that is shown. */
  public Document current() {
    return current;
  }

  /** The model that is shown, once what is being typed has been entered. Commands act on this. */
  public Document settled() {
    settler.run();
    return current;
  }

  /** Says how to enter what is being typed. */
  public void settleWith(Runnable enter) {
    settler = enter;
  }

  public List<Document> documents() {
    return List.copyOf(documents);
  }

  /** Shows a model that was read from a file, and starts its run. A blank one makes way for it. */
  public Document open(Model model, Path file) {
    Document shown = settled();
    if (shown.file().isEmpty() && !shown.isModified()) {
      documents.remove(shown);
    }
    current = document(model, Optional.of(file));
    documents.add(current);
    current.run();
    return current;
  }

  /** Shows a new, blank model. */
  public void create() {
    Document blank = blank();
    documents.add(blank);
    show(blank);
  }

  public void show(Document document) {
    settler.run();
    current = document;
    announce();
  }

  /** Drops a model, without asking. */
  public void close(Document document) {
    document.cancel();
    documents.remove(document);
    if (documents.isEmpty()) {
      documents.add(blank());
    }
    if (!documents.contains(current)) {
      current = documents.get(documents.size() - 1);
    }
    announce();
  }

  /** Calls a listener after every change to any open model, its selection or its results. */
  public void listen(Runnable listener) {
    listeners.add(listener);
  }

  public void forget(Runnable listener) {
    listeners.remove(listener);
  }

  private Document blank() {
    return document(
        Model.of(Entry.of("prumo").with("version", String.valueOf(Model.VERSION))),
        Optional.empty());
  }

  private Document document(Model model, Optional<Path> file) {
    return new Document(
        model, file, new Runner(background, EventQueue::invokeLater), this::announce);
  }

  private void announce() {
    listeners.forEach(Runnable::run);
  }
}
