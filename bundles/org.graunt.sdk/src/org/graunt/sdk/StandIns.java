package org.graunt.sdk;

import java.util.List;
import org.graunt.core.data.Dataset;
import org.graunt.core.law.FitStatus;
import org.graunt.core.law.FittedLaw;
import org.graunt.core.law.FittedLaws;
import org.graunt.core.law.Law;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Importer;
import org.graunt.core.plugin.Model;
import org.graunt.core.plugin.Plugin;
import org.graunt.core.plugin.Source;
import org.graunt.testkit.AnalysisContract;
import org.graunt.testkit.ImporterContract;
import org.graunt.testkit.InventedData;
import org.graunt.testkit.LawContract;
import org.graunt.testkit.ModelContract;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The contracts on a plugin that has no test of its own to run them, with invented examples. */
final class StandIns implements ParameterResolver {
  /** The key under which JUnit is given the plugin's class. */
  static final String SUBJECT = "graunt.subject";

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return Plugin.class.isAssignableFrom(parameter.getParameter().getType());
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    String name = context.getConfigurationParameter(SUBJECT).orElseThrow();
    try {
      return Thread.currentThread()
          .getContextClassLoader()
          .loadClass(name)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new ParameterResolutionException(name + " could be created once but not again", e);
    }
  }

  @ExtendWith(StandIns.class)
  @TestInstance(TestInstance.Lifecycle.PER_CLASS)
  static final class OfLaw extends LawContract {
    private final Model model;
    private double[] typical = new double[0];

    OfLaw(Model model) {
      this.model = model;
    }

    /** Takes the law's fit to invented human mortality as its typical parameters. */
    @BeforeAll
    void fitInventedData() {
      Dataset data = InventedData.of(law().youngestAge(), 1);
      typical =
          model.fit(data, Options.NONE, Context.standard()).as(FittedLaws.class).stream()
              .flatMap(fit -> fit.laws().stream())
              .filter(
                  fitted ->
                      fitted.status() == FitStatus.CONVERGED
                          && fitted.theta().length == law().parameters().size())
              .findFirst()
              .map(FittedLaw::theta)
              .orElseGet(
                  () ->
                      Assumptions.abort(
                          "The law has no clean fit to invented human mortality from which to take"
                              + " typical parameters. Give them in a test that extends"
                              + " LawContract."));
    }

    @Override
    protected Law law() {
      return (Law) model;
    }

    @Override
    protected Model model() {
      return model;
    }

    @Override
    protected double[] typicalParameters() {
      return typical.clone();
    }
  }

  @ExtendWith(StandIns.class)
  static final class OfModel extends ModelContract {
    private final Model model;

    OfModel(Model model) {
      this.model = model;
    }

    @Override
    protected Model model() {
      return model;
    }
  }

  @ExtendWith(StandIns.class)
  static final class OfAnalysis extends AnalysisContract {
    private final Analysis analysis;

    OfAnalysis(Analysis analysis) {
      this.analysis = analysis;
    }

    @Override
    protected Analysis analysis() {
      return analysis;
    }
  }

  @ExtendWith(StandIns.class)
  static final class OfImporter extends ImporterContract {
    private final Importer importer;

    OfImporter(Importer importer) {
      this.importer = importer;
    }

    @Override
    protected Importer importer() {
      return importer;
    }

    @Override
    protected List<Source> example() {
      return Assumptions.abort(
          "It needs a file of your format. Give one in a test that extends ImporterContract.");
    }
  }
}
