package org.graunt.testkit;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.graunt.core.UsageException;
import org.graunt.core.data.Dataset;
import org.graunt.core.option.Options;
import org.graunt.core.plugin.Analysis;
import org.graunt.core.plugin.ChosenModel;
import org.graunt.core.plugin.Context;
import org.graunt.core.plugin.Model;
import org.graunt.core.result.Result;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;

/** What every analysis must satisfy. */
public abstract class AnalysisContract {
  private static final int YEARS = 30;

  /** The analysis under test. */
  protected abstract Analysis analysis();

  /** Those to run it with. */
  protected Options options() {
    return Options.NONE;
  }

  /** Data that it applies to; by default, {@link InventedData}. */
  protected Dataset data() {
    return InventedData.of(0, YEARS);
  }

  /** The model whose fit it is given; by default none, or Siler's law if it needs one. */
  protected Optional<Model> model() {
    return analysis()
        .obstacle(data(), Optional.empty())
        .map(needed -> ClassPathPlugins.models().get("siler"));
  }

  @Test
  @DisplayName(Rules.DESCRIBED)
  void isDescribed() {
    Rules.requireDescribed(analysis());
  }

  @Test
  @DisplayName(Rules.DECLARED)
  void returnsTheDeclaredTables() {
    Rules.requireDeclared(analysis(), example(Context.standard()));
  }

  @Test
  @DisplayName(Rules.EXPLAINED)
  void explainsMissingNumbers() {
    Rules.requireExplained(example(Context.standard()));
  }

  @Test
  @DisplayName(Rules.REPEATABLE)
  void isRepeatable() {
    Rules.requireRepeatable(context -> Rules.lines(example(context)));
  }

  @Test
  @DisplayName(Rules.ROBUST)
  void survivesAwkwardData() {
    Optional<Model> model = model();
    Rules.requireRobust(InventedData.awkward(0), data -> run(data, model, Context.standard()));
  }

  private Result example(Context context) {
    return Rules.unlessRefused(() -> run(data(), model(), context));
  }

  /** As the platform runs it: the obstacle, the fit, and the models that it is lent. */
  private Result run(Dataset data, Optional<Model> model, Context context) {
    Optional<String> obstacle = analysis().obstacle(data, model);
    if (obstacle.isPresent()) {
      throw new UsageException(obstacle.get());
    }
    Optional<ChosenModel> own =
        model.map(one -> new ChosenModel(one.about().title(), one, Options.NONE));
    Stream<ChosenModel> named =
        analysis().models(options()).stream()
            .map(
                name ->
                    new ChosenModel(
                        name.text(),
                        Objects.requireNonNull(
                            ClassPathPlugins.models().get(name.id()),
                            "there is no model " + name.id()),
                        name.options()));
    return analysis()
        .run(
            data,
            own.map(one -> one.fit(data, context)),
            options(),
            context.withModels(Stream.concat(own.stream(), named).toList()));
  }
}
