package org.graunt.workbench.study;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.graunt.core.Problem;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.runtime.study.Section;
import org.graunt.runtime.study.Study;
import org.graunt.runtime.study.StudyText;
import org.graunt.workbench.common.OptionControl;

/** Binds an option's control to a key of the study's text. */
final class OptionField {
  private final StudyDocument model;
  private final List<String> table;
  private final Option<?> option;
  private final OptionControl control;

  /** Takes three cells of the parent. */
  OptionField(Composite parent, StudyDocument model, List<String> table, Option<?> option) {
    this.model = model;
    this.table = table;
    this.option = option;
    control = OptionControl.add(parent, option, this::write);
    // All that is typed in one visit to a field is undone at once.
    control.onFocus(model.history()::beginCompoundChange, model.history()::endCompoundChange);
  }

  String id() {
    return option.id();
  }

  String label() {
    return option.label();
  }

  boolean isMissing(Study study) {
    return option.isRequired() && section(study).get(id()).isEmpty();
  }

  void update(Study study) {
    Section section = section(study);
    String value = section.get(option.id()).orElse("");
    control.show(value, table.size() == 2 ? study.selection().get(option.id()).orElse("") : "");
    control.showFault(
        model.problems().stream()
            .filter(problem -> !value.isEmpty() && problem.line() == section.lineOf(option.id()))
            .map(Problem::cause)
            .findFirst());
  }

  private Section section(Study study) {
    if (table.isEmpty()) {
      return study.header();
    }
    if (table.equals(StudyText.DATA)) {
      return study.data();
    }
    return table.equals(StudyText.SELECTION)
        ? study.selection()
        : study.step(table.get(1)).orElseThrow();
  }

  private void write(String value) {
    try {
      model.edit(text -> text.with(table, option.id(), value));
    } catch (UsageException e) {
      control.showFault(Optional.of(e.getMessage()));
    }
  }
}
