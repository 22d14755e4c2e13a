package org.graunt.workbench.common;

import java.util.Locale;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.graunt.runtime.catalogue.Kind;
import org.graunt.runtime.study.StepStatus;
import org.osgi.framework.FrameworkUtil;

/** The icons, which are SVG and so sharp at any scale. */
public enum Icon {
  LOGO,
  BANNER,
  NOT_APPLICABLE,
  PROJECT,
  NEW_PROJECT,
  FOLDER,
  DATA,
  STUDY,
  MODEL,
  CHART,
  TABLE,
  REPORT,
  IMPORT,
  SAVE,
  RUN,
  CANCEL,
  CATALOGUE,
  CURRENT,
  OUT_OF_DATE,
  NOT_RUN,
  FAILED;

  public static Icon of(Kind kind) {
    return switch (kind) {
      case IMPORTER -> IMPORT;
      case MODEL -> MODEL;
      case ANALYSIS -> CHART;
    };
  }

  public static Icon of(StepStatus.State state) {
    return state == StepStatus.State.NO_DATA ? NOT_APPLICABLE : valueOf(state.name());
  }

  public ImageDescriptor descriptor() {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(Icon.class)
            .getEntry("icons/" + name().toLowerCase(Locale.ROOT).replace('_', '-') + ".svg"));
  }

  public Image image() {
    ImageRegistry images = JFaceResources.getImageRegistry();
    String key = "org.graunt." + name();
    if (images.getDescriptor(key) == null) {
      images.put(key, descriptor());
    }
    return images.get(key);
  }
}
