package org.graunt.workbench.common;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;

/**
 * A strip of warnings above an editor's content. It hides when there are none, and scrolls when
 * there are many.
 */
public final class Notices {
  private static final int MOST_LINES = 3;

  private final StyledText text;

  public Notices(Composite parent) {
    text =
        Widgets.named(
            Widgets.wide(
                Theme.ownColours(new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL))),
            "Notices");
    text.setBackground(Theme.notice());
    text.setForeground(Theme.ink());
    text.setMargins(8, 5, 8, 5);
    text.setAlwaysShowScrollBars(false);
    text.setCaret(null);
    parent.addListener(SWT.Resize, event -> fit());
    Widgets.setVisible(text, false);
  }

  public void show(List<String> sentences) {
    String joined = String.join("\n", sentences);
    if (!joined.equals(text.getText())) {
      text.setText(joined);
      fit();
      Widgets.setVisible(text, !sentences.isEmpty());
    }
  }

  private void fit() {
    int wanted = text.computeSize(Math.max(200, text.getParent().getSize().x - 70), SWT.DEFAULT).y;
    ((GridData) text.getLayoutData()).heightHint =
        Math.min(wanted, MOST_LINES * text.getLineHeight() + 10) - 10;
  }
}
