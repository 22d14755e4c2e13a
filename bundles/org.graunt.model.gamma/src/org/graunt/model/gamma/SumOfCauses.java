package org.graunt.model.gamma;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graunt.core.data.AgeGroup;
import org.graunt.core.data.ScheduleKey;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.Law;
import org.graunt.core.law.Parameter;

/**
 * The hazard from all causes (Horiuchi and Wilmoth, equation A8), with three parameters for each.
 */
record SumOfCauses(List<String> causes) implements Law {
  private static final int EACH = GammaHazard.PARAMETERS.size();

  /**
   * Joins the laws of the causes, in their order. They are independent, and so are their estimates.
   */
  FittedLaw join(ScheduleKey key, List<FittedLaw> parts) {
    double[] theta = parts.stream().flatMapToDouble(part -> Arrays.stream(part.theta())).toArray();
    double[][] covariance = new double[theta.length][theta.length];
    Set<Integer> undetermined = new HashSet<>();
    for (int j = 0; j < theta.length; j++) {
      FittedLaw part = parts.get(j / EACH);
      for (int k = 0; k < EACH; k++) {
        covariance[j][j / EACH * EACH + k] = part.covariance(j % EACH, k);
      }
      if (!part.isDetermined(j % EACH)) {
        undetermined.add(j);
      }
    }
    FitStatus worst =
        parts.stream().map(FittedLaw::status).max(Comparator.naturalOrder()).orElseThrow();
    List<AgeGroup> ages =
        parts.stream()
            .flatMap(part -> part.ages().stream())
            .distinct()
            .sorted(Comparator.comparingInt(AgeGroup::start))
            .toList();
    return FittedLaw.of(this, theta, parts.get(0).agePoint())
        .estimatedFrom(key, ages, worst, covariance)
        .withUndetermined(undetermined);
  }

  @Override
  public List<Parameter> parameters() {
    return causes.stream()
        .flatMap(cause -> GammaHazard.PARAMETERS.stream().map(parameter -> named(parameter, cause)))
        .toList();
  }

  @Override
  public double hazard(double age, double[] theta) {
    return Arrays.stream(componentHazards(age, theta)).sum();
  }

  @Override
  public double hazardAndGradient(double age, double[] theta, double[] gradient) {
    double sum = 0;
    for (int first = 0; first < theta.length; first += EACH) {
      sum += GammaHazard.of(theta, first).at(age, gradient, first);
    }
    return sum;
  }

  @Override
  public double cumulativeHazard(double from, double to, double[] theta) {
    return hazards(theta).mapToDouble(hazard -> hazard.cumulative(from, to)).sum();
  }

  @Override
  public List<String> components() {
    return causes;
  }

  @Override
  public double[] componentHazards(double age, double[] theta) {
    return hazards(theta).mapToDouble(hazard -> hazard.at(age)).toArray();
  }

  @Override
  public int youngestAge() {
    return GammaGompertz.YOUNGEST_AGE;
  }

  private Stream<GammaHazard> hazards(double[] theta) {
    return IntStream.range(0, causes.size()).mapToObj(cause -> GammaHazard.of(theta, cause * EACH));
  }

  private static Parameter named(Parameter parameter, String cause) {
    String name = parameter.name() + "_" + cause;
    String description = parameter.description() + ", for the cause " + cause;
    return parameter.isPositive()
        ? Parameter.positive(name, description)
        : Parameter.of(name, description).within(parameter.lower(), parameter.upper());
  }
}
