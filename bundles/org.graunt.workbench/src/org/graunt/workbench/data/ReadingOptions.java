package org.graunt.workbench.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Importer;
import org.graunt.runtime.catalogue.Installed;
import org.graunt.runtime.data.DataRequest;
import org.graunt.workbench.common.OptionControl;
import org.graunt.workbench.common.Plugins;
import org.graunt.workbench.common.ScrolledForm;
import org.graunt.workbench.common.Widgets;

/** The choice of importer and its options, such as a table's column mapping. */
final class ReadingOptions {
  private final List<Installed<Importer>> importers = Plugins.catalogue().importers();
  private final Map<String, String> values = new HashMap<>();
  private final Runnable changed;
  private final Combo format;
  private final ScrolledForm form;
  private List<Installed<Importer>> shown = List.of();

  ReadingOptions(Composite parent, Runnable changed) {
    this.changed = changed;
    format =
        Widgets.choice(
            Widgets.row(parent, 2),
            "&Read as:",
            Stream.concat(
                    Stream.of("The format that is recognised"),
                    importers.stream().map(importer -> importer.plugin().about().title()))
                .toList());
    format.addListener(SWT.Selection, event -> changed.run());
    form = new ScrolledForm(parent);
  }

  /** With the options that are on screen. */
  DataRequest request(List<String> paths) {
    Optional<String> importer =
        format.getSelectionIndex() == 0
            ? Optional.empty()
            : Optional.of(importers.get(format.getSelectionIndex() - 1).id());
    Map<String, String> given = new HashMap<>(values);
    given.values().removeIf(String::isEmpty);
    return new DataRequest(paths, importer, Options.of(given));
  }

  /** Offers the options of the importers that read the files, and forgets those of any other. */
  void offer(List<Installed<Importer>> readers) {
    if (!readers.equals(shown)) {
      shown = List.copyOf(readers);
      form.clear();
      Composite fields = form.fields();
      readers.stream()
          .flatMap(importer -> importer.plugin().options().stream())
          .forEach(
              option ->
                  OptionControl.add(
                          fields,
                          option,
                          value -> {
                            values.put(option.id(), value);
                            changed.run();
                          })
                      .show("", ""));
      form.reflow();
      if (values.values().stream().anyMatch(value -> !value.isEmpty())) {
        values.clear();
        changed.run();
      }
    }
  }
}
