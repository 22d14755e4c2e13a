package org.graunt.workbench.common;

import java.util.function.Function;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.graunt.runtime.catalogue.PluginHelp;

/**
 * A short list in columns, with an icon for each row.
 *
 * @param <T> the type of its rows
 */
public final class ListTable<T> {
  private final Class<T> type;
  private final Function<T, Icon> icon;
  private final TableColumnLayout layout = new TableColumnLayout(true);
  private final TableViewer viewer;

  ListTable(Composite parent, Class<T> type, Function<T, Icon> icon) {
    this.type = type;
    this.icon = icon;
    Composite holder = Widgets.fill(new Composite(parent, SWT.NONE));
    holder.setLayout(layout);
    viewer = new TableViewer(holder, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    ColumnViewerToolTipSupport.enableFor(viewer);
  }

  /**
   * Adds a column, whose width is in proportion to its weight. With an empty title there is no
   * header.
   */
  public ListTable<T> column(String title, int weight, Function<T, String> text) {
    boolean first = viewer.getTable().getColumnCount() == 0;
    TableViewerColumn column = new TableViewerColumn(viewer, SWT.NONE);
    column.getColumn().setText(title);
    viewer.getTable().setHeaderVisible(!title.isEmpty());
    layout.setColumnData(column.getColumn(), new ColumnWeightData(weight, 30));
    column.setLabelProvider(
        new ColumnLabelProvider() {
          @Override
          public String getText(Object row) {
            return text.apply(type.cast(row));
          }

          @Override
          public String getToolTipText(Object row) {
            return getText(row).length() > 30 ? PluginHelp.wrap(getText(row), 0).strip() : null;
          }

          @Override
          public Image getImage(Object row) {
            return first ? icon.apply(type.cast(row)).image() : null;
          }
        });
    return this;
  }

  public TableViewer viewer() {
    return viewer;
  }
}
