package org.graunt.probe.user;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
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
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Works the real widgets from another thread, and waits for each to be there and enabled. */
final class User {
  private static final long PATIENCE_SECONDS = 90;

  private final Display display = PlatformUI.getWorkbench().getDisplay();

  /** Asks on the UI thread until there is an answer. */
  <T> T finds(String what, Supplier<Optional<T>> search) {
    return repeats(what, () -> display.syncCall(search::get));
  }

  private static <T> T repeats(String what, Supplier<Optional<T>> attempt) {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
    while (System.nanoTime() < deadline) {
      Optional<T> found = attempt.get();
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

  /**
   * Finds a widget and acts on it in one turn of the UI thread, so that no refresh comes between.
   */
  private <T> void acts(String what, Supplier<Optional<T>> search, Consumer<T> action) {
    repeats(
        what,
        () -> {
          CompletableFuture<Optional<T>> found = new CompletableFuture<>();
          display.asyncExec(
              () -> {
                try {
                  found.complete(search.get());
                } finally {
                  found.complete(Optional.empty());
                }
                found.join().ifPresent(action);
              });
          return found.join();
        });
  }

  void clicks(String label) {
    acts(
        "the button " + label,
        () ->
            Screen.controls(Button.class)
                .filter(one -> Screen.plain(one.getText()).startsWith(label) && one.isEnabled())
                .findFirst(),
        button -> {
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
    acts("the field " + field, () -> Screen.named(Text.class, field), text -> text.setText(value));
  }

  void chooses(String field, String part) {
    acts(
        part + " in " + field,
        () ->
            Screen.named(Combo.class, field)
                .filter(one -> Arrays.stream(one.getItems()).anyMatch(item -> item.contains(part))),
        combo -> {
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
    onEntry(path, SWT.Selection, SWT.DefaultSelection);
  }

  void picksOn(String path, String entry) {
    onEntry(path, SWT.Selection);
    acts(
        "the menu entry " + entry,
        () -> Screen.named(Tree.class, "Projects").flatMap(tree -> entry(tree.getMenu(), entry)),
        found -> send(found, SWT.Selection));
  }

  void picks(String menu, String entry) {
    acts(
        menu + " > " + entry,
        () ->
            Optional.ofNullable(Screen.front().getMenuBar())
                .flatMap(bar -> entry(bar, menu))
                .flatMap(title -> entry(title.getMenu(), entry)),
        found -> send(found, SWT.Selection));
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
    acts(
        "the row " + start,
        () ->
            Screen.controls(Table.class)
                .flatMap(table -> Arrays.stream(table.getItems()))
                .filter(item -> Screen.row(item).startsWith(start))
                .findFirst(),
        row -> {
          Table table = row.getParent();
          table.setSelection(row);
          IntStream.of(types).forEach(type -> send(table, type, row));
        });
  }

  private void onEntry(String path, int... types) {
    acts(
        "the entry " + path,
        () ->
            Screen.named(Tree.class, "Projects")
                .flatMap(
                    tree ->
                        Screen.items(tree.getItems())
                            .filter(one -> Screen.path(one).startsWith(path))
                            .min(Comparator.comparing(one -> !Screen.path(one).equals(path)))),
        item -> {
          Tree tree = item.getParent();
          tree.setSelection(item);
          IntStream.of(types).forEach(type -> send(tree, type, item));
        });
  }

  private static Optional<MenuItem> entry(Menu menu, String label) {
    send(menu, SWT.Show);
    return Arrays.stream(menu.getItems())
        .filter(item -> Screen.plain(item.getText()).startsWith(label) && item.getEnabled())
        .findFirst();
  }
}
