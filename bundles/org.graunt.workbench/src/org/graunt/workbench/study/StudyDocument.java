package org.graunt.workbench.study;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.graunt.core.DataException;
import org.graunt.core.Problem;
import org.graunt.core.UsageException;
import org.graunt.runtime.project.Project;
import org.graunt.runtime.store.AtomicFile;
import org.graunt.runtime.study.PlannedStep;
import org.graunt.runtime.study.Study;
import org.graunt.runtime.study.StudyLocation;
import org.graunt.runtime.study.StudyParser;
import org.graunt.runtime.study.StudyPlanner;
import org.graunt.runtime.study.StudyText;
import org.graunt.workbench.common.Plugins;

/**
 * A study's text while it is edited. The forms and the source tab both change this and nothing
 * else.
 */
final class StudyDocument {
  private final StudyLocation location;
  private final IDocument document = new Document();
  private final List<Runnable> listeners = new ArrayList<>();
  private String saved = "";
  private Optional<Study> study = Optional.empty();
  private List<PlannedStep> steps = List.of();
  private List<Problem> problems = List.of();

  StudyDocument(StudyLocation location) {
    this.location = location;
    onDisk().ifPresent(text -> saved = text);
    document.set(saved);
    parse();
    DocumentUndoManagerRegistry.connect(document);
    history().connect(this);
    document.addDocumentListener(
        new IDocumentListener() {
          @Override
          public void documentAboutToBeChanged(DocumentEvent event) {
            // Only the outcome matters.
          }

          @Override
          public void documentChanged(DocumentEvent event) {
            parse();
            listeners.forEach(Runnable::run);
          }
        });
  }

  StudyLocation location() {
    return location;
  }

  IDocument document() {
    return document;
  }

  IDocumentUndoManager history() {
    return DocumentUndoManagerRegistry.getDocumentUndoManager(document);
  }

  void onChange(Runnable listener) {
    listeners.add(listener);
  }

  /** Empty while the text is not a well-formed study. */
  Optional<Study> study() {
    return study;
  }

  List<PlannedStep> steps() {
    return steps;
  }

  List<Problem> problems() {
    return problems;
  }

  boolean isDirty() {
    return !document.get().equals(saved);
  }

  boolean isFromLaterRelease() {
    return StudyParser.isNewer(saved);
  }

  /**
   * Applies an edit as the smallest change to the text. Throws UsageException if it cannot be made.
   */
  void edit(UnaryOperator<StudyText> change) {
    replaceWith(change.apply(new StudyText(document.get())).text());
  }

  boolean changedOnDisk() {
    return onDisk().filter(text -> !text.equals(saved)).isPresent();
  }

  /** Takes over the file's text, as a change that can be undone. */
  void reload() {
    onDisk()
        .ifPresent(
            text -> {
              saved = text;
              replaceWith(text);
            });
  }

  void save() throws IOException {
    if (onDisk().filter(StudyParser::isNewer).isPresent()) {
      throw new UsageException(
          "A later release of Graunt has written this file, so it is left as it is.");
    }
    new Project(location.project()).writable(location.file().resolve("..").normalize());
    AtomicFile.write(location.file(), AtomicFile.text(document.get()));
    saved = document.get();
    listeners.forEach(Runnable::run);
  }

  void dispose() {
    history().disconnect(this);
    DocumentUndoManagerRegistry.disconnect(document);
  }

  private Optional<String> onDisk() {
    try {
      return Optional.of(location.text());
    } catch (DataException e) {
      return Optional.empty();
    }
  }

  private void replaceWith(String next) {
    String now = document.get();
    int start = Arrays.mismatch(now.toCharArray(), next.toCharArray());
    if (start >= 0) {
      int tail = 0;
      while (tail < Math.min(now.length(), next.length()) - start
          && now.charAt(now.length() - 1 - tail) == next.charAt(next.length() - 1 - tail)) {
        tail++;
      }
      // A text widget refuses a change that starts or ends between CR and LF.
      start -= start > 0 && now.charAt(start - 1) == '\r' ? 1 : 0;
      tail -= tail > 0 && now.charAt(now.length() - tail) == '\n' ? 1 : 0;
      try {
        document.replace(
            start, now.length() - tail - start, next.substring(start, next.length() - tail));
      } catch (BadLocationException e) {
        throw new IllegalStateException(e);
      }
    }
  }

  private void parse() {
    try {
      study = Optional.of(StudyParser.parse(document.get(), location.label()));
      steps = StudyPlanner.plan(study.get(), Plugins.catalogue());
      problems =
          Stream.concat(
                  StudyPlanner.sharedProblems(study.get(), Plugins.catalogue()).stream(),
                  steps.stream().flatMap(step -> step.problems().stream()))
              .distinct()
              .toList();
    } catch (DataException e) {
      study = Optional.empty();
      steps = List.of();
      problems = e.problems();
    }
  }
}
