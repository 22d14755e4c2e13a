package org.graunt.workbench.common;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** The controls that every screen is made of, laid out alike. */
public final class Widgets {
  private static final String NAME = "name";

  private Widgets() {}

  /** A composite of one column that takes all the room. */
  public static Composite column(Composite parent, int margin) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(margin, margin).applyTo(column);
    return fill(column);
  }

  /** A composite of some columns that takes the whole width. */
  public static Composite row(Composite parent, int columns) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(columns).spacing(8, 6).applyTo(row);
    return wide(row);
  }

  public static SashForm sash(Composite parent) {
    SashForm sash = fill(new SashForm(parent, SWT.HORIZONTAL));
    sash.setSashWidth(8);
    return sash;
  }

  public static CTabFolder tabs(Composite parent) {
    return fill(new CTabFolder(parent, SWT.TOP | SWT.FLAT | SWT.BORDER));
  }

  public static Composite tab(CTabFolder tabs, String title) {
    CTabItem item = new CTabItem(tabs, SWT.NONE);
    item.setText("  " + title + "  ");
    Composite page = column(tabs, 8);
    item.setControl(page);
    tabs.setSelection(0);
    return page;
  }

  public static <T extends Control> T fill(T control) {
    if (control.getParent().getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, true).hint(60, 60).applyTo(control);
    }
    return control;
  }

  public static <T extends Control> T wide(T control) {
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(1, SWT.DEFAULT)
        .applyTo(control);
    return control;
  }

  public static Label label(Composite parent, String text) {
    Label label = new Label(parent, SWT.NONE);
    label.setText(text);
    return label;
  }

  /** Wrapping text in a colour of its own. */
  public static Label note(Composite parent, String text, Color colour) {
    Label label = wide(Theme.ownColours(new Label(parent, SWT.WRAP)));
    label.setForeground(colour);
    setText(label, text);
    return label;
  }

  public static Label heading(Composite parent, String text) {
    Label label = note(parent, text, Theme.ink());
    label.setFont(font(label, 3));
    return label;
  }

  /** The logo and name, with some lines below. */
  public static void banner(Composite parent, String lines) {
    Composite banner = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(18, 2).applyTo(banner);
    Label logo = new Label(banner, SWT.NONE);
    logo.setImage(Icon.LOGO.image());
    GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
    Label name = Theme.ownColours(label(banner, "Graunt"));
    name.setForeground(Theme.accent());
    name.setFont(font(name, 18));
    label(banner, lines);
  }

  /** Sets text that may hold an ampersand of the user's. */
  public static void setText(Label label, String text) {
    label.setText(text.replace("&", "&&"));
  }

  public static void setVisible(Control control, boolean visible) {
    control.setVisible(visible);
    ((GridData) control.getLayoutData()).exclude = !visible;
    control.requestLayout();
  }

  public static Button button(Composite parent, String text, Runnable work) {
    return button(parent, SWT.PUSH, text, work);
  }

  public static Button button(Composite parent, int style, String text, Runnable work) {
    Button button = new Button(parent, style);
    button.setText(text);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  /** A label and a line of text, in two cells. */
  public static Text field(Composite parent, String label, String value) {
    label(parent, label);
    Text text = named(wide(new Text(parent, SWT.BORDER)), label);
    text.setText(value);
    text.addListener(SWT.FocusIn, event -> text.selectAll());
    text.addListener(SWT.FocusOut, event -> text.clearSelection());
    return text;
  }

  /** A label and a list to choose from, in two cells. */
  public static Combo choice(Composite parent, String label, List<String> items) {
    label(parent, label);
    Combo combo = named(wide(new Combo(parent, SWT.READ_ONLY)), label);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    return combo;
  }

  public static Text readOnlyText(Composite parent) {
    return fill(new Text(parent, SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER));
  }

  /** Gives a control the name that a screen reader speaks. */
  public static <T extends Control> T named(T control, String name) {
    rename(control, name);
    control
        .getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event -> event.result = (String) control.getData(NAME)));
    return control;
  }

  public static void rename(Control named, String name) {
    named.setData(NAME, name.replace("&", "").replaceFirst(":$", ""));
  }

  public static <T> ListTable<T> table(Composite parent, Class<T> type, Function<T, Icon> icon) {
    return new ListTable<>(parent, type, icon);
  }

  public static <T> Optional<T> selected(StructuredViewer viewer, Class<T> type) {
    return Optional.ofNullable(viewer.getStructuredSelection().getFirstElement())
        .filter(type::isInstance)
        .map(type::cast);
  }

  public static Action action(String text, Runnable work) {
    return new Action(text) {
      @Override
      public void run() {
        work.run();
      }
    };
  }

  public static void clear(Composite parent) {
    Arrays.stream(parent.getChildren()).forEach(Control::dispose);
  }

  private static Font font(Control control, int larger) {
    return JFaceResources.managerFor(control)
        .create(
            FontDescriptor.createFrom(control.getFont()).setStyle(SWT.BOLD).increaseHeight(larger));
  }
}
