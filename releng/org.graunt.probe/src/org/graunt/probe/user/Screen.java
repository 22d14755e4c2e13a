package org.graunt.probe.user;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;

/** What can be seen in the front window. Call it on the UI thread. */
final class Screen {
  private Screen() {}

  static Shell front() {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> shell.isVisible() && !shell.getText().isEmpty())
        .max(Comparator.comparingInt(Screen::depth))
        .orElseThrow();
  }

  static <T extends Control> Stream<T> controls(Class<T> type) {
    return visible(front()).filter(type::isInstance).map(type::cast);
  }

  static <T extends Control> Optional<T> named(Class<T> type, String name) {
    return controls(type).filter(control -> name.equals(control.getData("name"))).findFirst();
  }

  /**
   * Every label, field, tab and row, with a bar between a row's cells and a slash between a tree's
   * levels.
   */
  static Stream<String> texts() {
    return controls(Control.class).flatMap(Screen::textsOf);
  }

  static String row(TableItem item) {
    return IntStream.range(0, item.getParent().getColumnCount())
        .mapToObj(item::getText)
        .collect(Collectors.joining(" | "));
  }

  static Stream<TreeItem> items(TreeItem... roots) {
    return Arrays.stream(roots)
        .flatMap(
            item ->
                Stream.concat(
                    Stream.of(item), item.getExpanded() ? items(item.getItems()) : Stream.empty()));
  }

  static String path(TreeItem item) {
    return (item.getParentItem() == null ? "" : path(item.getParentItem()) + "/") + item.getText();
  }

  static String plain(String label) {
    return label.replaceFirst("\t.*", "").replace("&", "").replace("\u2026", "").strip();
  }

  private static Stream<String> textsOf(Control control) {
    if (control instanceof Table table) {
      return Arrays.stream(table.getItems()).map(Screen::row);
    }
    if (control instanceof Tree tree) {
      return items(tree.getItems()).map(Screen::path);
    }
    if (control instanceof CTabFolder tabs) {
      return Arrays.stream(tabs.getItems()).map(CTabItem::getText);
    }
    if (control instanceof Text text) {
      return Stream.of(text.getText());
    }
    if (control instanceof StyledText text) {
      return Stream.of(text.getText());
    }
    if (control instanceof Combo combo) {
      return Stream.of(combo.getText());
    }
    if (control instanceof Button button) {
      return Stream.of(plain(button.getText()));
    }
    if (control instanceof CLabel status) {
      return Stream.ofNullable(status.getText());
    }
    return control instanceof Label label ? Stream.of(label.getText()) : Stream.empty();
  }

  private static Stream<Control> visible(Control control) {
    Stream<Control> children =
        control instanceof Composite parent
            ? Arrays.stream(parent.getChildren())
                .filter(Control::getVisible)
                .flatMap(Screen::visible)
            : Stream.empty();
    return Stream.concat(Stream.of(control), children);
  }

  private static int depth(Control shell) {
    return shell.getParent() == null ? 0 : 1 + depth(shell.getParent());
  }
}
