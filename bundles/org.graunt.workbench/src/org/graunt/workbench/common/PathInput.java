package org.graunt.workbench.common;

import java.nio.file.Path;
import java.util.Objects;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IElementFactory;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IPersistableElement;

/** What an editor shows: a path, under a name. It is saved with the window and restored with it. */
public record PathInput(Path path, String name) implements IEditorInput, IPersistableElement {

  /** Restores inputs when the workbench starts. */
  public static final class Factory implements IElementFactory {
    @Override
    public IAdaptable createElement(IMemento memento) {
      return new PathInput(
          Path.of(Objects.toString(memento.getString("path"), "")),
          Objects.toString(memento.getString("name"), ""));
    }
  }

  @Override
  public boolean exists() {
    return true;
  }

  @Override
  public String getName() {
    return name;
  }

  @Override
  public String getToolTipText() {
    return path.toString();
  }

  @Override
  public ImageDescriptor getImageDescriptor() {
    return ImageDescriptor.getMissingImageDescriptor();
  }

  @Override
  public IPersistableElement getPersistable() {
    return this;
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    return null;
  }

  @Override
  public String getFactoryId() {
    return "org.graunt.workbench.input";
  }

  @Override
  public void saveState(IMemento memento) {
    memento.putString("path", path.toString());
    memento.putString("name", name);
  }
}
