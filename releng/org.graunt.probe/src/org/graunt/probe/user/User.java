package org.graunt.probe.user;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Works the real widgets from another thread, and waits for each to be there and enabled. */
final class User {
  private static final long PATIENCE_SECONDS = 90;

  private final Display display = PlatformUI.getWorkbench().getDisplay();

  /** Asks on the UI thread until there is an answer. */
  <T> T finds(String what, Supplier<Optional<T>> search) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (System.nanoTime() < deadline) {
      Optional<T> found = display.syncCall(search::get);
      if (found.isPresent()) {
        return found.get();
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
    }
    throw new AssertionError("Never found: " + what);
  }

  void waitsUntil(String what, BooleanSupplier holds) {
    finds(what, () -> Optional.of(true).filter(yes -> holds.getAsBoolean()));
  }

  void sees(String text) {
    waitsUntil(text, () -> Screen.texts().anyMatch(shown -> shown.contains(text)));
  }

  void noLongerSees(String text) {
    waitsUntil("the end of " + text, () -> Screen.texts().noneMatch(shown -> shown.contains(text)));
  }

  void seesDialog(String title) {
    waitsUntil("the window " + title, () -> Screen.front().getText().equals(title));
  }

  String screen() {
    return display.syncCall(() -> Screen.texts().collect(Collectors.joining("\n")));
  }

  /** The action may open a dialog, and so not return until that is closed. */
  void does(Runnable action) {
    display.asyncExec(action);
    display.syncExec(display::update);
  }

  void clicks(String label) {
    Button button =
        finds(
            "the button " + label,
            () ->
                Screen.controls(Button.class)
                    .filter(one -> Screen.plain(one.getText()).startsWith(label) && one.isEnabled())
                    .findFirst());
    does(
        () -> {
          button.setSelection((button.getStyle() & SWT.RADIO) != 0 || !button.getSelection());
          send(button, SWT.Selection);
        });
  }

  void cannotClick(String label) {
    waitsUntil(
        "the disabled button " + label,
        () ->
            Screen.controls(Button.class)
                .anyMatch(one -> Screen.plain(one.getText()).equals(label) && !one.isEnabled()));
  }

  void types(String field, String value) {
    Text text = finds("the field " + field, () -> Screen.named(Text.class, field));
    does(() -> text.setText(value));
  }

  void chooses(String field, String part) {
    Combo combo =
        finds(
            part + " in " + field,
            () ->
                Screen.named(Combo.class, field)
                    .filter(
                        one ->
                            Arrays.stream(one.getItems()).anyMatch(item -> item.contains(part))));
    does(
        () -> {
          combo.select(
              IntStream.range(0, combo.getItemCount())
                  .filter(index -> combo.getItem(index).contains(part))
                  .findFirst()
                  .orElseThrow());
          send(combo, SWT.Selection);
        });
  }

  void selectsRow(String start) {
    onRow(start, SWT.Selection);
  }

  void opensRow(String start) {
    onRow(start, SWT.Selection, SWT.DefaultSelection);
  }

  void turnsTo(String tab) {
    var item =
        finds(
            "the tab " + tab,
            () ->
                Screen.controls(CTabFolder.class)
                    .flatMap(tabs -> Arrays.stream(tabs.getItems()))
                    .filter(one -> one.getText().strip().equals(tab))
                    .findFirst());
    does(
        () -> {
          item.getParent().setSelection(item);
          send(item.getParent(), SWT.Selection, item);
        });
  }

  /** Double-clicks an entry of the explorer, given by the start of its path. */
  void opens(String path) {
    TreeItem item = selectsEntry(path);
    does(() -> send(item.getParent(), SWT.DefaultSelection, item));
  }

  void picksOn(String path, String entry) {
    TreeItem item = selectsEntry(path);
    MenuItem found =
        finds("the menu entry " + entry, () -> entry(item.getParent().getMenu(), entry));
    does(() -> send(found, SWT.Selection));
  }

  void picks(String menu, String entry) {
    MenuItem found =
        finds(
            menu + " > " + entry,
            () ->
                Optional.ofNullable(Screen.front().getMenuBar())
                    .flatMap(bar -> entry(bar, menu))
                    .flatMap(title -> entry(title.getMenu(), entry)));
    display.asyncExec(() -> send(found, SWT.Selection));
  }

  static void send(Widget widget, int type) {
    widget.notifyListeners(type, new Event());
  }

  private static void send(Widget widget, int type, Widget item) {
    Event event = new Event();
    event.item = item;
    widget.notifyListeners(type, event);
  }

  private void onRow(String start, int... types) {
    var row =
        finds(
            "the row " + start,
            () ->
                Screen.controls(Table.class)
                    .flatMap(table -> Arrays.stream(table.getItems()))
                    .filter(item -> Screen.row(item).startsWith(start))
                    .findFirst());
    does(
        () -> {
          row.getParent().setSelection(row);
          IntStream.of(types).forEach(type -> send(row.getParent(), type, row));
        });
  }

  private TreeItem selectsEntry(String path) {
    TreeItem item =
        finds(
            "the entry " + path,
            () ->
                Screen.named(Tree.class, "Projects")
                    .flatMap(
                        tree ->
                            Screen.items(tree.getItems())
                                .filter(one -> Screen.path(one).startsWith(path))
                                .findFirst()));
    does(
        () -> {
          item.getParent().setSelection(item);
          send(item.getParent(), SWT.Selection, item);
        });
    return item;
  }

  private static Optional<MenuItem> entry(Menu menu, String label) {
    send(menu, SWT.Show);
    return Arrays.stream(menu.getItems())
        .filter(item -> Screen.plain(item.getText()).startsWith(label) && item.getEnabled())
        .findFirst();
  }
}
