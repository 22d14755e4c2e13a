package org.graunt.workbench.study;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.graunt.workbench.common.Theme;
import org.graunt.workbench.common.Widgets;

/** The study's text, with line numbers, colours, and its faulty lines underlined. */
final class SourcePage {
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<heading>^\\s*\\[[^\\]]*\\])|(?<text>\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+')|(?<comment>#.*)");

  private final StudyDocument model;
  private final SourceViewer viewer;

  SourcePage(Composite parent, StudyDocument model) {
    this.model = model;
    CompositeRuler ruler = new CompositeRuler();
    LineNumberRulerColumn numbers = new LineNumberRulerColumn();
    numbers.setForeground(Theme.quiet());
    numbers.setBackground(Theme.stripe());
    ruler.addDecorator(0, numbers);
    viewer = new SourceViewer(parent, ruler, SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER);
    Widgets.fill(viewer.getControl());
    StyledText text = Widgets.named(Theme.ownColours(viewer.getTextWidget()), "Source");
    text.setFont(JFaceResources.getTextFont());
    numbers.setFont(JFaceResources.getTextFont());
    text.setBackground(Theme.paper());
    text.setForeground(Theme.ink());
    text.setLeftMargin(8);
    text.addTraverseListener(
        event ->
            event.doit |=
                event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    viewer.setDocument(model.document());
    viewer.setEditable(!model.isFromLaterRelease());
    text.addLineStyleListener(
        event ->
            event.styles =
                styles(
                    event.lineText, event.lineOffset, text.getLineAtOffset(event.lineOffset) + 1));
    model.onChange(
        () -> {
          viewer.setEditable(!model.isFromLaterRelease());
          text.redraw();
        });
  }

  void select(int line) {
    StyledText text = viewer.getTextWidget();
    int index = Math.min(line, text.getLineCount()) - 1;
    text.setSelection(
        text.getOffsetAtLine(index), text.getOffsetAtLine(index) + text.getLine(index).length());
    text.setFocus();
  }

  private StyleRange[] styles(String line, int offset, int number) {
    if (model.problems().stream().anyMatch(problem -> problem.line() == number)) {
      StyleRange fault = new StyleRange(offset, line.length(), Theme.error(), null);
      fault.underline = true;
      fault.underlineStyle = SWT.UNDERLINE_SQUIGGLE;
      return new StyleRange[] {fault};
    }
    List<StyleRange> styles = new ArrayList<>();
    Matcher token = TOKEN.matcher(line);
    while (token.find()) {
      Color colour =
          token.group("comment") != null
              ? Theme.quiet()
              : token.group("text") != null ? Theme.accent() : Theme.ink();
      styles.add(
          new StyleRange(
              offset + token.start(),
              token.group().length(),
              colour,
              null,
              token.group("heading") != null ? SWT.BOLD : SWT.NORMAL));
    }
    return styles.toArray(StyleRange[]::new);
  }
}
