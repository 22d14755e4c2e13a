package org.graunt.workbench.common;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A column of controls that wraps to the width it is given, and scrolls if it is too high. */
public final class ScrolledForm {
  private final ScrolledComposite scroller;
  private final Composite body;

  public ScrolledForm(Composite parent) {
    scroller = Widgets.fill(new ScrolledComposite(parent, SWT.V_SCROLL));
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    body = Widgets.column(scroller, 8);
    scroller.setContent(body);
    scroller.addListener(SWT.Resize, event -> reflow());
  }

  public void heading(String text) {
    Widgets.heading(body, text);
  }

  public Label note(String text, Color colour) {
    return Widgets.note(body, text, colour);
  }

  /** A grid for {@link OptionControl}s. */
  public Composite fields() {
    return Widgets.row(body, 3);
  }

  public void clear() {
    Widgets.clear(body);
    scroller.setOrigin(0, 0);
  }

  /** Call when controls or their texts have changed. */
  public void reflow() {
    scroller.setMinHeight(
        body.computeSize(Math.max(200, scroller.getClientArea().width), SWT.DEFAULT).y);
    body.layout(true, true);
  }
}
