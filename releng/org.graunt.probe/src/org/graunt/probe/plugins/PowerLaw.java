package org.graunt.probe.plugins;

import java.util.List;
import org.graunt.core.law.Parameter;
import org.graunt.core.plugin.About;
import org.graunt.fitting.LawModel;

/** A law that declares nothing but its hazard and parameters. */
public final class PowerLaw extends LawModel {
  @Override
  public About about() {
    return About.of("Power law", "A hazard that rises as a power of age.");
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        Parameter.positive("level", "Hazard at age 80"), Parameter.of("power", "Exponent of age"));
  }

  @Override
  public double hazard(double age, double[] theta) {
    return theta[0] * Math.pow(age / 80, theta[1]);
  }
}
