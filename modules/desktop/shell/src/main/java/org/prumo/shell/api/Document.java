package org.prumo.shell.api;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.openide.util.NbBundle.Messages;
import org.prumo.design.api.Code;
import org.prumo.model.api.Model;
import org.prumo.shell.run.Runner;

/** One open model, with its history, selection and results. Use it on the UI thread alone. */
public final class Document {
  private static final int MOST_UNDO = 200;

  /** A model to go back or forward to, and the name of the edit that lies between. */
  private record Version(Model model, Place selection, String edit) {}

  private final Runner runner;
  private final Runnable changed;
  private final Deque<Version> past = new ArrayDeque<>();
  private final Deque<Version> future = new ArrayDeque<>();
  private Model model;
  private Model saved;
  private Optional<Path> file;
  private Optional<Outcome> outcome = Optional.empty();
  private Place selection = Place.ROOT;
  private Optional<String> element = Optional.empty();
  private String code = "";

  Document(Model model, Optional<Path> file, Runner runner, Runnable changed) {
    this.model = model;
    this.saved = model;
    this.file = file;
    this.runner = runner;
    this.changed = changed;
  }

  public Snapshot snapshot() {
    List<String> codes = Code.defaultIds(model);
    return new Snapshot(
        model,
        outcome,
        runner.isRunning(),
        selection,
        element,
        codes.contains(code) ? code : codes.get(0));
  }

  public Model model() {
    return model;
  }

  /** Empty until it is first saved. */
  public Optional<Path> file() {
    return file;
  }

  @Messages("untitled=Untitled")
  public String name() {
    return file.map(path -> String.valueOf(path.getFileName())).orElse(Bundle.untitled());
  }

  public boolean isModified() {
    return !saved.source().equals(model.source());
  }

  /** Notes that a file now holds the model as it is. */
  public void savedAs(Path path) {
    file = Optional.of(path);
    saved = model;
    changed.run();
  }

  /** Takes another model as one step to undo, and starts to work out its results. */
  public void edit(String title, Model next) {
    edit(title, next, selection);
  }

  /** The same, and moves the selection. */
  public void edit(String title, Model next, Place selected) {
    if (next.source().equals(model.source())) {
      return;
    }
    past.push(new Version(model, selection, title));
    if (past.size() > MOST_UNDO) {
      past.removeLast();
    }
    future.clear();
    become(next, selected);
  }

  /** The name of the edit that would be undone. */
  public Optional<String> undoable() {
    return Optional.ofNullable(past.peek()).map(Version::edit);
  }

  public Optional<String> redoable() {
    return Optional.ofNullable(future.peek()).map(Version::edit);
  }

  public void undo() {
    travel(past, future);
  }

  public void redo() {
    travel(future, past);
  }

  private void travel(Deque<Version> from, Deque<Version> to) {
    Version version = from.poll();
    if (version != null) {
      to.push(new Version(model, selection, version.edit()));
      become(version.model(), version.selection());
    }
  }

  private void become(Model next, Place selected) {
    model = next;
    selection = selected;
    while (selection.turns().size() > 1 && selection.entry(model).isEmpty()) {
      selection = selection.parent();
    }
    element =
        selection
            .element(model)
            .or(() -> element)
            .filter(id -> Place.ofElement(model, id).isPresent());
    if (snapshot().fresh().isPresent()) {
      cancel();
    } else {
      run();
    }
  }

  public void select(Place place) {
    selection = place;
    element = place.element(model).or(() -> element);
    changed.run();
  }

  /** Chooses an element, or the structure as a whole. */
  public void selectElement(Optional<String> id) {
    element = Optional.empty();
    select(id.flatMap(chosen -> Place.ofElement(model, chosen)).orElse(Place.ROOT));
  }

  public void showCode(String id) {
    code = id;
    changed.run();
  }

  /** Analyses and designs the model, in place of any run under way. */
  public void run() {
    runner.start(
        model,
        finished -> {
          if (outcome.isEmpty() && element.isEmpty()) {
            element = worst(finished);
          }
          outcome = Optional.of(finished);
          changed.run();
        });
    changed.run();
  }

  /** The element to show first: the worst one of the first code. */
  private static Optional<String> worst(Outcome outcome) {
    return outcome.codes().stream()
        .limit(1)
        .flatMap(design -> design.elements().values().stream())
        .max(Comparator.comparing(Verdict::of))
        .map(design -> design.element().id());
  }

  public void cancel() {
    runner.cancel();
    changed.run();
  }

  /** A few words on what the run is doing. */
  public String doing() {
    return runner.doing();
  }
}
