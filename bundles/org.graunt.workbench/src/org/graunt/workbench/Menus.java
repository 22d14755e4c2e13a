package org.graunt.workbench;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.graunt.report.FileNames;
import org.graunt.workbench.common.Changes;
import org.graunt.workbench.common.Editors;
import org.graunt.workbench.common.Icon;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;
import org.graunt.workbench.data.ImportWizard;
import org.graunt.workbench.plugins.PluginsDialog;
import org.graunt.workbench.project.ExplorerView;
import org.graunt.workbench.project.Focus;
import org.graunt.workbench.project.PapersDialog;
import org.graunt.workbench.project.ProblemsView;
import org.graunt.workbench.project.ProjectDialogs;
import org.graunt.workbench.project.Runs;

/** The menus and the toolbar. Each entry is enabled only when it applies. */
final class Menus extends ActionBarAdvisor {
  private final Map<Action, BooleanSupplier> conditions = new LinkedHashMap<>();
  private final Map<String, List<IContributionItem>> menus = new LinkedHashMap<>();
  private final List<IAction> tools = new ArrayList<>();

  Menus(IActionBarConfigurer configurer) {
    super(configurer);
  }

  @Override
  protected void makeActions(IWorkbenchWindow window) {
    menus.put("&File", fileItems(window));
    menus.put(
        "&Edit",
        items(
            standard(ActionFactory.UNDO, window),
            standard(ActionFactory.REDO, window),
            new Separator(),
            standard(ActionFactory.CUT, window),
            standard(ActionFactory.COPY, window),
            standard(ActionFactory.PASTE, window),
            standard(ActionFactory.SELECT_ALL, window)));
    menus.put(
        "&Study",
        items(
            tool(
                command(
                    "run",
                    "&Run",
                    () -> Focus.study().filter(study -> Runs.progress(study).isEmpty()).isPresent(),
                    () -> Focus.study().ifPresent(Runs::start)),
                Icon.RUN),
            tool(command("cancel", "&Cancel Run", Runs::any, Runs::cancelAll), Icon.CANCEL),
            new Separator(),
            action(
                "Open Re&port",
                () -> Focus.study().filter(study -> Files.exists(study.report())).isPresent(),
                () -> Focus.study().ifPresent(study -> Editors.openOutside(study.report())))));
    menus.put(
        "&View",
        items(
            command("projects", "&Projects", () -> true, () -> Editors.showView(ExplorerView.ID)),
            command("problems", "P&roblems", () -> true, () -> Editors.showView(ProblemsView.ID)),
            tool(
                command("catalogue", "&Catalogue", () -> true, Editors::openCatalogue),
                Icon.CATALOGUE),
            new Separator(),
            themes(),
            action("Reset &Layout", () -> true, () -> Editors.page().resetPerspective())));
    menus.put(
        "&Help",
        items(
            action("&Welcome", () -> true, Editors::openWelcome),
            action("&About Graunt", () -> true, () -> new AboutDialog(Editors.shell()).open())));
    Focus.watch(window, this::updateEnablement);
    Changes.listen(this::updateEnablement);
    Changes.listen(
        () ->
            getActionBarConfigurer()
                .getStatusLineManager()
                .setMessage(Runs.any() ? Runs.summary() : Changes.news()));
  }

  private List<IContributionItem> fileItems(IWorkbenchWindow window) {
    BooleanSupplier hasProject = () -> Focus.project().isPresent();
    IAction save = standard(ActionFactory.SAVE, window);
    save.setImageDescriptor(Icon.SAVE.descriptor());
    save.setDisabledImageDescriptor(null);
    return items(
        tool(
            command("newProject", "&New Project\u2026", () -> true, ProjectDialogs::create),
            Icon.NEW_PROJECT),
        tool(
            command("openProject", "&Open Project\u2026", () -> true, ProjectDialogs::open),
            Icon.PROJECT),
        action("Open the &Example Project", () -> true, ProjectDialogs::openExample),
        action("Repeat the Five P&apers\u2026", () -> true, PapersDialog::show),
        new Separator(),
        tool(
            command(
                "importData",
                "&Import Data\u2026",
                hasProject,
                () -> ImportWizard.open(Focus.project(), List.of())),
            Icon.IMPORT),
        action(
            "New Stu&dy\u2026",
            hasProject,
            () -> Focus.project().ifPresent(ProjectDialogs::newStudy)),
        new Separator(),
        action("Import Project from &Zip\u2026", () -> true, ProjectDialogs::importZip),
        action(
            "Export &Project as Zip\u2026",
            hasProject,
            () -> Focus.project().ifPresent(ProjectDialogs::exportZip)),
        new Separator(),
        action("P&lugins\u2026", () -> true, PluginsDialog::show),
        new Separator(),
        tool(save, Icon.SAVE),
        standard(ActionFactory.CLOSE, window),
        new Separator(),
        standard(ActionFactory.QUIT, window));
  }

  @Override
  protected void fillMenuBar(IMenuManager bar) {
    menus.forEach(
        (title, items) -> {
          MenuManager menu =
              new MenuManager(title, "graunt." + title.substring(1).toLowerCase(Locale.ROOT));
          items.forEach(menu::add);
          bar.add(menu);
        });
  }

  @Override
  protected void fillCoolBar(ICoolBarManager bar) {
    ToolBarManager toolbar = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
    for (IAction action : tools) {
      ActionContributionItem item = new ActionContributionItem(action);
      item.setMode(ActionContributionItem.MODE_FORCE_TEXT);
      toolbar.add(new Separator());
      toolbar.add(item);
    }
    bar.add(new ToolBarContributionItem(toolbar, "graunt.toolbar"));
  }

  private void updateEnablement() {
    conditions.forEach((action, condition) -> action.setEnabled(condition.getAsBoolean()));
  }

  private static MenuManager themes() {
    MenuManager menu = new MenuManager("&Theme", "graunt.theme");
    for (Theme theme : Theme.values()) {
      Action choice =
          new Action(theme.label(), IAction.AS_RADIO_BUTTON) {
            @Override
            public void run() {
              if (isChecked() && theme != Theme.chosen()) {
                theme.choose();
              }
            }
          };
      choice.setId("graunt.theme." + theme.name());
      choice.setChecked(theme == Theme.chosen());
      menu.add(choice);
    }
    return menu;
  }

  private IAction standard(ActionFactory factory, IWorkbenchWindow window) {
    IAction action = factory.create(window);
    action.setImageDescriptor(null);
    register(action);
    return action;
  }

  /** An action with a key binding, which plugin.xml declares under the same id. */
  private Action command(String id, String text, BooleanSupplier applies, Runnable work) {
    Action action = action(text, applies, work);
    action.setActionDefinitionId("org.graunt.workbench." + id);
    register(action);
    return action;
  }

  private Action action(String text, BooleanSupplier applies, Runnable work) {
    Action action = Widgets.action(text, work);
    action.setId("graunt." + FileNames.slug(text.replace("&", "")));
    conditions.put(action, applies);
    return action;
  }

  private IAction tool(IAction action, Icon icon) {
    action.setImageDescriptor(icon.descriptor());
    tools.add(action);
    return action;
  }

  private static List<IContributionItem> items(Object... entries) {
    return Arrays.stream(entries)
        .map(
            entry ->
                entry instanceof IAction action
                    ? new ActionContributionItem(action)
                    : (IContributionItem) entry)
        .toList();
  }
}
