package org.graunt.workbench.plugins;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ListSelectionDialog;
import org.graunt.core.plugin.Monitor;
import org.graunt.installer.Installer;
import org.graunt.installer.Listing;
import org.graunt.launcher.setup.Scope;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Icon;
import org.graunt.workbench.common.Plugins;
import org.graunt.workbench.common.Tasks;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;

/** The plugins that were added to Graunt, with buttons to install and remove them. */
public final class PluginsDialog extends Dialog {
  private static final String TITLE = "Plugins";

  private TableViewer table;
  private Button install;
  private Button remove;
  private Text news;
  private Optional<Job> running = Optional.empty();
  private boolean changed;

  private PluginsDialog() {
    super(Editors.shell());
  }

  /** Opens it, and afterwards offers the restart that a change needs. */
  public static void show() {
    PluginsDialog dialog = new PluginsDialog();
    dialog.open();
    dialog.running.ifPresent(Job::cancel);
    if (dialog.changed
        && MessageDialog.openQuestion(
            Editors.shell(),
            TITLE,
            "The plugins change when Graunt next starts. Restart now? Your open editors come"
                + " back.")) {
      PlatformUI.getWorkbench().restart();
    }
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(TITLE);
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridData) area.getLayoutData()).widthHint = convertWidthInCharsToPixels(135);
    ((GridData) area.getLayoutData()).heightHint = convertHeightInCharsToPixels(22);
    Widgets.note(
        area,
        "Plugins that you install are listed here, and stay when Graunt is upgraded. Graunt's own"
            + " are in the catalogue.",
        Theme.quiet());
    table =
        Widgets.table(area, Listing.class, PluginsDialog::icon)
            .column("Bundle", 26, Listing::bundle)
            .column("Version", 18, Listing::version)
            .column("For", 9, one -> one.scope().orElseThrow() == Scope.SITE ? "everyone" : "you")
            .column("Plugins", 22, one -> String.join(", ", one.plugins()))
            .column("Status", 25, Listing::status)
            .viewer();
    Widgets.named(table.getTable(), "Installed plugins");
    table.addSelectionChangedListener(event -> enableButtons());
    Composite buttons = Widgets.row(area, 2);
    install =
        Widgets.button(
            buttons, "&Install\u2026", () -> InstallDialog.ask().ifPresent(this::choose));
    remove = Widgets.button(buttons, "&Remove", () -> selected().ifPresent(this::remove));
    news = Widgets.named(Widgets.wide(Widgets.readOnlyText(area)), "Outcome");
    ((GridData) news.getLayoutData()).heightHint = convertHeightInCharsToPixels(4);
    refresh("");
    return area;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Close", true);
  }

  /** Asks which to take, if the source offers several. */
  private void choose(Installer.Order order) {
    start(
        "Reading " + order.sources().get(0),
        installer -> installer.offered(order.sources()),
        offered -> {
          refresh("");
          if (offered.size() < 2) {
            install(order);
            return;
          }
          ListSelectionDialog choice =
              ListSelectionDialog.of(offered)
                  .title("Install Plugins")
                  .message(
                      "Tick the plugins to install. Their libraries come with them, and each"
                          + " replaces its installed version.")
                  .labelProvider(LabelProvider.createTextProvider(one -> offer((Listing) one)))
                  .okButtonText("Install")
                  .create(getShell());
          choice.setHelpAvailable(false);
          if (choice.open() == OK && choice.getResult().length > 0) {
            List<String> only =
                Stream.of(choice.getResult()).map(one -> ((Listing) one).bundle()).toList();
            install(new Installer.Order(order.sources(), only, order.scope(), order.force()));
          }
        });
  }

  private void install(Installer.Order order) {
    start("Trying and installing", installer -> installer.install(order), this::report);
  }

  private void remove(Listing plugin) {
    if (MessageDialog.openQuestion(
        getShell(),
        TITLE,
        "Remove " + plugin.bundle() + "? Studies that use it keep their steps and results.")) {
      start(
          "Removing " + plugin.bundle(),
          installer -> installer.remove(List.of(plugin.bundle()), plugin.scope().orElseThrow()),
          this::report);
    }
  }

  private <T> void start(String name, Function<Installer, T> work, Consumer<T> done) {
    tell(name + "\u2026");
    running =
        Optional.of(
            Tasks.start(
                name,
                monitor -> work.apply(installer(monitor)),
                outcome -> ifStillOpen(() -> done.accept(outcome)),
                failure -> ifStillOpen(() -> refresh(failure.getMessage()))));
    enableButtons();
  }

  private void ifStillOpen(Runnable action) {
    if (!news.isDisposed()) {
      action.run();
    }
  }

  private void report(Installer.Outcome outcome) {
    changed = true;
    refresh(
        Stream.concat(outcome.done().stream(), outcome.warnings().stream())
            .collect(Collectors.joining("\n")));
  }

  private void refresh(String outcome) {
    running = Optional.empty();
    tell(outcome);
    table.setInput(installer(Monitor.NONE).installed(Plugins.catalogue()));
    enableButtons();
  }

  private void tell(String text) {
    news.setText(text);
    Widgets.setVisible(news, !text.isEmpty());
  }

  private void enableButtons() {
    install.setEnabled(running.isEmpty());
    remove.setEnabled(running.isEmpty() && selected().isPresent());
  }

  private Optional<Listing> selected() {
    return Widgets.selected(table, Listing.class);
  }

  private static Installer installer(Monitor monitor) {
    return Installer.in(Path.of(System.getProperty("user.home")), monitor);
  }

  private static String offer(Listing one) {
    return "%s: %s %s (%s)"
        .formatted(String.join(", ", one.plugins()), one.bundle(), one.version(), one.status());
  }

  private static Icon icon(Listing one) {
    if (one.status().startsWith(Listing.FAULTY)) {
      return Icon.FAILED;
    }
    return one.status().equals(Listing.IN_USE) ? Icon.CURRENT : Icon.NOT_RUN;
  }
}
