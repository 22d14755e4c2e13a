package org.graunt.workbench.common;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;

/** Light or dark, and the colours of what the workbench draws itself. */
public enum Theme {
  SYSTEM("As the &System"),
  LIGHT("&Light"),
  DARK("&Dark");

  private static final String FILE = "theme.txt";
  private static final String PROPERTY = "cssTheme";
  private static final String DARK_STYLE = "org.eclipse.e4.ui.css.theme.e4_dark";

  private final String label;

  Theme(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  public static Theme chosen() {
    return Arrays.stream(values())
        .filter(theme -> Home.read(FILE).contains(theme.name()))
        .findFirst()
        .orElse(SYSTEM);
  }

  /** Call before the workbench is made. */
  public static void apply() {
    boolean dark = chosen() == DARK || chosen() == SYSTEM && Display.isSystemDarkTheme();
    System.setProperty(PROPERTY, dark ? DARK_STYLE : "org.eclipse.e4.ui.css.theme.e4_default");
  }

  /** Native widgets take their colours when they are made, so a change needs a restart. */
  public void choose() {
    Tasks.attempt(() -> Home.write(FILE, List.of(name())));
    if (MessageDialog.openQuestion(
        Editors.shell(),
        "Change Theme",
        "The theme changes when Graunt next starts. Restart now? Your open editors come back.")) {
      PlatformUI.getWorkbench().restart();
    }
  }

  public static Color paper() {
    return pick(0xFFFFFF, 0x1E1F22);
  }

  public static Color ink() {
    return pick(0x222222, 0xE4E6EA);
  }

  public static Color faint() {
    return pick(0xE6E8EC, 0x383B41);
  }

  public static Color stripe() {
    return pick(0xF6F7F9, 0x26282C);
  }

  public static Color quiet() {
    return pick(0x5A6372, 0xA9B0BC);
  }

  public static Color selection() {
    return pick(0xCFE4F6, 0x24507A);
  }

  public static Color accent() {
    return pick(0x0B5C94, 0x6CB6F0);
  }

  public static Color error() {
    return pick(0xB3261E, 0xFF8F85);
  }

  public static Color notice() {
    return pick(0xFDF3DC, 0x463A1C);
  }

  /** A colour of the charts' palette, lightened where it would vanish on dark paper. */
  public static Color series(int rgb) {
    return pick(rgb, rgb == 0x222222 ? 0xE4E6EA : rgb == 0x0072B2 ? 0x2F8FE0 : rgb);
  }

  public static Color of(int rgb) {
    return new Color(rgb >> 16 & 0xFF, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** Keeps the style sheet from painting over a control's own colours. */
  public static <T extends Control> T ownColours(T control) {
    control.setData("org.eclipse.e4.ui.css.disabled", Boolean.TRUE);
    return control;
  }

  private static Color pick(int light, int dark) {
    return of(DARK_STYLE.equals(System.getProperty(PROPERTY)) ? dark : light);
  }
}
