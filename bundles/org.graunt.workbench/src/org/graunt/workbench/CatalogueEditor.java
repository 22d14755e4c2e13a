package org.graunt.workbench;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.graunt.runtime.catalogue.Catalogue;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.catalogue.Kind;
import org.graunt.runtime.catalogue.PluginHelp;
import org.graunt.workbench.common.Icon;
import org.graunt.workbench.common.PathEditor;
import org.graunt.workbench.common.Plugins;
import org.graunt.workbench.common.Widgets;

/** Every installed plugin with its help page, and why any failed to load. */
public final class CatalogueEditor extends PathEditor {
  private record Entry(String title, String kind, Icon icon, String page) {}

  private TableViewer list;

  @Override
  protected void createContent(Composite parent) {
    SashForm sash = Widgets.sash(parent);
    list =
        Widgets.<Entry>table(sash, Entry.class, Entry::icon)
            .column("Plugin", 5, Entry::title)
            .column("Kind", 2, Entry::kind)
            .viewer();
    StyledText page = new StyledText(sash, SWT.READ_ONLY | SWT.V_SCROLL | SWT.WRAP | SWT.BORDER);
    page.setFont(JFaceResources.getTextFont());
    page.setMargins(14, 10, 14, 10);
    sash.setWeights(36, 64);
    list.addSelectionChangedListener(
        event -> Widgets.selected(list, Entry.class).ifPresent(entry -> show(page, entry.page())));
    Catalogue catalogue = Plugins.catalogue();
    List<Entry> entries =
        Stream.concat(
                catalogue.broken().stream()
                    .map(
                        broken ->
                            new Entry(
                                broken.id().isEmpty() ? broken.bundle() : broken.id(),
                                "not loaded",
                                Icon.FAILED,
                                broken.subject() + "\n\n" + PluginHelp.wrap(broken.toString(), 0))),
                catalogue.all().stream()
                    .sorted(
                        Comparator.<Installed<?>, Kind>comparing(Installed::kind)
                            .thenComparing(
                                one -> one.plugin().about().title(), String.CASE_INSENSITIVE_ORDER))
                    .map(
                        one ->
                            new Entry(
                                one.plugin().about().title(),
                                one.kind().id(),
                                Icon.of(one.kind()),
                                PluginHelp.of(one))))
            .toList();
    list.setInput(entries);
    list.setSelection(new StructuredSelection(entries.stream().limit(1).toList()));
  }

  @Override
  public void setFocus() {
    list.getControl().setFocus();
  }

  private static void show(StyledText page, String text) {
    page.setText(text);
    Pattern.compile("\\A.*|^(Parameters|Options|Cite|Table \\S+:.*)$", Pattern.MULTILINE)
        .matcher(text)
        .results()
        .forEach(
            heading ->
                page.setStyleRange(
                    new StyleRange(
                        heading.start(), heading.group().length(), null, null, SWT.BOLD)));
  }
}
