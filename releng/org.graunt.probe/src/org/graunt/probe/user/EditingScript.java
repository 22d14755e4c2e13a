package org.graunt.probe.user;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;

/**
 * Forms, source, problems, cancelling and a large table, with plugins that the workbench has never
 * heard of.
 */
record EditingScript(User user, Path home) {

  void play() throws IOException {
    user.picks("View", "Catalogue");
    user.selectsRow("absent | not loaded");
    user.sees("NoSuchClass");
    user.selectsRow("Power law");
    user.sees("Exponent of age");

    user.opens("Graunt test/Studies/counting");
    user.selectsRow("count |");
    validateAndUndo();
    cancel();
    sortAMillionRows();

    user.opens("Graunt test/Studies/orphan");
    user.selectsRow("old | failed");
    user.sees("No model named 'gone' is installed");
    user.sees("kept value");
    user.clicks("Open result");
    user.sees("This is an earlier result");
    user.chooses("Show", "Table");

    user.opens("Graunt test/Studies/future");
    user.sees("from a later release");
    user.cannotClick("Run");
    user.turnsTo("Source");
    user.waitsUntil(
        "a read-only source",
        () ->
            Screen.named(StyledText.class, "Source")
                .filter(text -> !text.getEditable())
                .isPresent());
  }

  private void validateAndUndo() {
    user.types("Rows", "many");
    user.opensRow("The option rows cannot be 'many'");
    user.waitsUntil(
        "the faulty line selected",
        () ->
            Screen.named(StyledText.class, "Source")
                .filter(text -> text.getSelectionText().equals("rows = \"many\" # a few"))
                .isPresent());
    user.picks("Edit", "Undo");
    user.sees("rows = 5 # a few");
    user.noLongerSees("cannot be 'many'");
    user.picks("Edit", "Redo");
    StyledText source =
        user.finds(
            "the redone text",
            () ->
                Screen.named(StyledText.class, "Source")
                    .filter(text -> text.getText().contains("\"many\"")));
    user.does(
        () ->
            source.replaceTextRange(
                source.getText().indexOf("\"many\""), "\"many\"".length(), "1000000"));
    user.turnsTo("Steps");
    user.sees("1000000");
  }

  private void cancel() throws IOException {
    Path table = home.resolve("Graunt test/results/counting/count/counts.csv");
    String before = Files.readString(table);
    user.chooses("Manner", "endless");
    user.clicks("Run");
    user.sees("count | running");
    user.clicks("Cancel");
    user.sees("count | out of date");
    if (!before.equals(Files.readString(table))) {
      throw new AssertionError("Cancelling changed the earlier result.");
    }
  }

  private void sortAMillionRows() {
    user.chooses("Manner", "default");
    user.clicks("Run");
    user.sees("count | current");
    user.clicks("Open result");
    user.sees("(1,000,000 rows)");
    Canvas grid =
        user.finds(
            "the table",
            () ->
                Screen.controls(Canvas.class)
                    .filter(
                        canvas ->
                            canvas.getData("name") instanceof String name
                                && name.startsWith("Counts"))
                    .findFirst());
    for (String order : List.of("ascending", "descending")) {
      user.does(() -> press(grid, SWT.SPACE));
      user.waitsUntil(order, () -> String.valueOf(grid.getData("name")).endsWith(order));
    }
    user.does(
        () -> {
          press(grid, SWT.ARROW_DOWN);
          grid.getMenu().notifyListeners(SWT.Show, new Event());
          User.send(grid.getMenu().getItem(0), SWT.Selection);
        });
    user.waitsUntil(
        "the second largest row copied",
        () -> {
          Clipboard clipboard = new Clipboard(Display.getCurrent());
          Object copied = clipboard.getContents(TextTransfer.getInstance());
          clipboard.dispose();
          return "count\n999999\n".equals(copied);
        });
  }

  private static void press(Canvas grid, int key) {
    Event event = new Event();
    event.keyCode = key;
    grid.notifyListeners(SWT.KeyDown, event);
  }
}
