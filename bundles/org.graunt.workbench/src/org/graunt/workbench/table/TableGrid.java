package org.graunt.workbench.table;

import java.text.DecimalFormatSymbols;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.graunt.core.result.Column;
import org.graunt.core.result.Table;
import org.graunt.report.SortedRows;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.Loader;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;

/**
 * A read-only table that sorts and copies. It paints only the rows in sight, since a native table
 * makes an entry for every row and takes many seconds over a million.
 */
public final class TableGrid extends Canvas {
  public static final String HINT =
      "Click a heading, or press Space, to sort. Copied rows paste into a spreadsheet at full"
          + " precision.";

  private static final int PADDING = 9;
  private static final int ROWS_MEASURED = 400;

  private final Table table;
  private final Loader sorter = new Loader(this);
  private final int rowHeight;

  /** The left edge of each column, and last the right edge of all. */
  private final int[] edges;

  private SortedRows rows;
  private int sortColumn = -1;
  private boolean descending;
  private int focusColumn;
  private int anchorRow;
  private int focusRow;

  public TableGrid(Composite parent, Table table) {
    super(parent, SWT.V_SCROLL | SWT.H_SCROLL | SWT.DOUBLE_BUFFERED | SWT.BORDER);
    this.table = table;
    rows = SortedRows.of(table);
    Widgets.fill(Theme.ownColours(this)).setBackground(Theme.paper());
    GC gc = new GC(this);
    rowHeight = gc.getFontMetrics().getHeight() + 6;
    edges = new int[table.columns().size() + 1];
    for (int column = 0; column < table.columns().size(); column++) {
      edges[column + 1] = edges[column] + widthOf(gc, column);
    }
    gc.dispose();
    addPaintListener(event -> paint(event.gc));
    // Bars that hide would leave no sign of the columns out of sight.
    setScrollbarsMode(SWT.NONE);
    addListener(SWT.Resize, event -> fitScrollBars());
    addListener(SWT.MouseDown, this::onPress);
    addListener(SWT.MouseMove, this::onMove);
    addListener(SWT.KeyDown, this::onKey);
    addListener(
        SWT.Traverse,
        event ->
            event.doit =
                event.detail != SWT.TRAVERSE_ARROW_NEXT
                    && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS
                    && event.detail != SWT.TRAVERSE_RETURN);
    for (int type : new int[] {SWT.FocusIn, SWT.FocusOut}) {
      addListener(type, event -> redraw());
    }
    getVerticalBar().addListener(SWT.Selection, event -> redraw());
    getHorizontalBar().addListener(SWT.Selection, event -> redraw());
    Widgets.named(this, table.title());
    getAccessible()
        .addAccessibleListener(
            AccessibleListener.getDescriptionAdapter(event -> event.result = describeFocus()));
    MenuManager menu = new MenuManager();
    menu.add(Widgets.action("&Copy", this::copy));
    menu.add(Widgets.action("Select &All", this::selectAll));
    setMenu(menu.createContextMenu(this));
  }

  /** Eclipse's Copy command calls a method of this name on whatever has the focus. */
  public void copy() {
    SortedRows shown = rows;
    int start = Math.min(anchorRow, focusRow);
    int end = Math.min(table.rowCount(), Math.max(anchorRow, focusRow) + 1);
    Tasks.start(
        "Copying",
        monitor ->
            shown.forSpreadsheet(
                start, end, DecimalFormatSymbols.getInstance().getDecimalSeparator()),
        text -> {
          Clipboard clipboard = new Clipboard(Display.getCurrent());
          clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
          clipboard.dispose();
          Changes.tell(
              "Copied the header and " + (end - start) + (end - start == 1 ? " row" : " rows"));
        });
  }

  /** And its Select All command one of this name. */
  public void selectAll() {
    anchorRow = Math.max(0, table.rowCount() - 1);
    focusRow = 0;
    redraw();
  }

  private void sortBy(int column) {
    boolean reverse = column == sortColumn && !descending;
    SortedRows before = rows;
    sorter.load(
        "Sorting",
        monitor -> before.by(column, reverse),
        sorted -> {
          rows = sorted;
          sortColumn = column;
          descending = reverse;
          Widgets.rename(
              this,
              table.title()
                  + ", by "
                  + table.columns().get(column).name()
                  + (reverse ? " descending" : " ascending"));
          moveTo(0, false);
        },
        Tasks::show);
  }

  private void onPress(Event event) {
    setFocus();
    if (event.button == 1) {
      columnAt(event.x).ifPresent(column -> focusColumn = column);
      if (event.y < rowHeight) {
        columnAt(event.x).ifPresent(this::sortBy);
      } else {
        moveTo(rowAt(event.y), (event.stateMask & SWT.SHIFT) != 0);
      }
    }
  }

  private void onMove(Event event) {
    if ((event.stateMask & SWT.BUTTON1) != 0 && event.y >= rowHeight) {
      moveTo(rowAt(event.y), true);
    }
    setToolTipText(
        columnAt(event.x)
            .filter(column -> event.y < rowHeight)
            .map(column -> table.columns().get(column).description().replace("&", "&&"))
            .orElse(null));
  }

  private void onKey(Event event) {
    boolean extend = (event.stateMask & SWT.SHIFT) != 0;
    switch (event.keyCode) {
      case SWT.ARROW_DOWN -> moveTo(focusRow + 1, extend);
      case SWT.ARROW_UP -> moveTo(focusRow - 1, extend);
      case SWT.PAGE_DOWN -> moveTo(focusRow + rowsInSight(), extend);
      case SWT.PAGE_UP -> moveTo(focusRow - rowsInSight(), extend);
      case SWT.HOME -> moveTo(0, extend);
      case SWT.END -> moveTo(table.rowCount() - 1, extend);
      case SWT.ARROW_RIGHT, SWT.ARROW_LEFT -> {
        focusColumn =
            Math.max(
                0,
                Math.min(
                    edges.length - 2, focusColumn + (event.keyCode == SWT.ARROW_RIGHT ? 1 : -1)));
        ScrollBar bar = getHorizontalBar();
        bar.setSelection(
            Math.min(
                edges[focusColumn],
                Math.max(bar.getSelection(), edges[focusColumn + 1] - getClientArea().width)));
        redraw();
      }
      case SWT.SPACE, SWT.CR -> sortBy(focusColumn);
      default -> event.doit = true;
    }
  }

  private void moveTo(int row, boolean extend) {
    focusRow = Math.max(0, Math.min(table.rowCount() - 1, row));
    anchorRow = extend ? anchorRow : focusRow;
    ScrollBar bar = getVerticalBar();
    bar.setSelection(
        Math.min(focusRow, Math.max(bar.getSelection(), focusRow - rowsInSight() + 1)));
    redraw();
  }

  private void paint(GC gc) {
    int width = getClientArea().width;
    int top = getVerticalBar().getSelection();
    gc.setForeground(Theme.ink());
    for (int row = top; row < Math.min(table.rowCount(), top + rowsInSight() + 1); row++) {
      int position = row;
      boolean selected =
          row >= Math.min(anchorRow, focusRow) && row <= Math.max(anchorRow, focusRow);
      gc.setBackground(
          selected ? Theme.selection() : row % 2 == 0 ? Theme.paper() : Theme.stripe());
      paintRow(gc, (row - top + 1) * rowHeight, width, column -> rows.display(position, column));
    }
    gc.setBackground(Theme.faint());
    gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    paintRow(
        gc,
        0,
        width,
        column ->
            table.columns().get(column).name()
                + (column != sortColumn ? "" : descending ? " \u25be" : " \u25b4"));
    if (isFocusControl() && focusRow >= top) {
      gc.setForeground(Theme.accent());
      gc.drawRectangle(
          edges[focusColumn] - getHorizontalBar().getSelection(),
          (focusRow - top + 1) * rowHeight,
          edges[focusColumn + 1] - edges[focusColumn] - 1,
          rowHeight - 1);
    }
  }

  private void paintRow(GC gc, int y, int width, IntFunction<String> textOf) {
    gc.fillRectangle(0, y, width, rowHeight);
    int shift = getHorizontalBar().getSelection();
    for (int column = 0; column < edges.length - 1 && edges[column] - shift < width; column++) {
      String text = fitted(gc, textOf.apply(column), column);
      boolean isText = table.columns().get(column).type() == Column.Type.TEXT;
      gc.drawString(
          text,
          (isText ? edges[column] + PADDING : edges[column + 1] - PADDING - gc.stringExtent(text).x)
              - shift,
          y + 3,
          true);
    }
  }

  /**
   * A cell that was not among those measured widens its column, since a cut number would mislead.
   */
  private String fitted(GC gc, String text, int column) {
    int lacking = gc.stringExtent(text).x + 2 * PADDING - (edges[column + 1] - edges[column]);
    if (lacking > 0) {
      IntStream.range(column + 1, edges.length).forEach(edge -> edges[edge] += lacking);
      fitScrollBars();
      redraw();
    }
    return text;
  }

  private int widthOf(GC gc, int column) {
    int step = Math.max(1, table.rowCount() / ROWS_MEASURED);
    String longest =
        IntStream.iterate(0, row -> row < table.rowCount(), row -> row + step)
            .mapToObj(row -> rows.display(row, column))
            .max(Comparator.comparingInt(String::length))
            .orElse("");
    return 2 * PADDING
        + Math.max(
            gc.stringExtent(longest).x,
            gc.stringExtent(table.columns().get(column).name()).x * 6 / 5 + 14);
  }

  private void fitScrollBars() {
    int width = Math.max(1, getClientArea().width);
    getVerticalBar()
        .setValues(
            getVerticalBar().getSelection(),
            0,
            Math.max(1, table.rowCount()),
            rowsInSight(),
            1,
            rowsInSight());
    getHorizontalBar()
        .setValues(getHorizontalBar().getSelection(), 0, edges[edges.length - 1], width, 40, width);
  }

  private int rowsInSight() {
    return Math.max(1, getClientArea().height / rowHeight - 1);
  }

  private int rowAt(int y) {
    return getVerticalBar().getSelection() + y / rowHeight - 1;
  }

  private Optional<Integer> columnAt(int x) {
    return IntStream.range(0, edges.length - 1)
        .filter(column -> x + getHorizontalBar().getSelection() < edges[column + 1])
        .boxed()
        .findFirst();
  }

  private String describeFocus() {
    return table.rowCount() == 0
        ? table.title()
        : "Row "
            + (focusRow + 1)
            + " of "
            + table.rowCount()
            + ", "
            + table.columns().get(focusColumn).name()
            + ": "
            + rows.display(focusRow, focusColumn);
  }
}
