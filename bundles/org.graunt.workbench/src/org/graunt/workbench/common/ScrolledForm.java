package org.graunt.workbench.common;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Composite;

/** A column of controls that wraps to the width it is given, and scrolls if it is too high. */
public final class ScrolledForm extends Composite {
  private final ScrolledComposite scroller;

  private ScrolledForm(ScrolledComposite scroller) {
    super(scroller, SWT.NONE);
    this.scroller = scroller;
  }

  public static ScrolledForm add(Composite parent) {
    ScrolledComposite scroller = Widgets.fill(new ScrolledComposite(parent, SWT.V_SCROLL));
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    ScrolledForm form = new ScrolledForm(scroller);
    GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(form);
    scroller.setContent(form);
    scroller.addListener(SWT.Resize, event -> form.reflow());
    return form;
  }

  public void clear() {
    Widgets.clear(this);
    scroller.setOrigin(0, 0);
  }

  /** Call when controls or their texts have changed. */
  public void reflow() {
    scroller.setMinHeight(
        computeSize(Math.max(200, scroller.getClientArea().width), SWT.DEFAULT).y);
    layout(true, true);
  }
}
