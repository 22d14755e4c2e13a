package org.graunt.workbench.common;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.graunt.runtime.study.StudyLocation;

/** An editor of a {@link PathInput}, with nothing to save unless a subclass says so. */
public abstract class PathEditor extends EditorPart {

  /** Fills a composite that has one column. */
  protected abstract void createContent(Composite parent);

  /** The study that Run applies to while this editor is in front. */
  public Optional<StudyLocation> study() {
    return Optional.empty();
  }

  public Path path() {
    return ((PathInput) getEditorInput()).path();
  }

  /** Call after replacing controls, since the keyboard is dead while nothing has the focus. */
  protected final void regainFocus() {
    if (getSite().getPage().getActivePart() == this
        && Display.getCurrent().getActiveShell() == getSite().getShell()) {
      setFocus();
    }
  }

  @Override
  public void init(IEditorSite site, IEditorInput input) {
    setSite(site);
    setInput(input);
    setPartName(input.getName());
  }

  @Override
  public final void createPartControl(Composite parent) {
    Composite body = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(body);
    createContent(body);
  }

  @Override
  public boolean isDirty() {
    return false;
  }

  @Override
  public void doSave(IProgressMonitor monitor) {
    // It is never dirty.
  }

  @Override
  public boolean isSaveAsAllowed() {
    return false;
  }

  @Override
  public void doSaveAs() {
    throw new UnsupportedOperationException("Save As is not offered.");
  }
}
