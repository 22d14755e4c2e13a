package org.graunt.cli;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graunt.core.UsageException;
import org.graunt.core.option.Option;
import org.graunt.core.option.Options;
import org.graunt.runtime.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * A command's arguments, parsed against the options that apply to it.
 *
 * @param words those that belong to no option
 * @param values each option's text, by id
 */
record Arguments(List<String> words, Map<String, String> values) {

  /** The help command is what to suggest when the arguments are wrong. */
  static Arguments parse(List<String> arguments, List<Option<?>> options, String helpCommand) {
    CommandSpec spec = CommandSpec.create();
    spec.parser().expandAtFiles(false).posixClusteredShortOptionsAllowed(false);
    spec.addPositional(
        PositionalParamSpec.builder()
            .arity("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .build());
    Set<String> flags = new HashSet<>();
    for (Option<?> option : options) {
      if (flags.add("--" + option.id())) {
        spec.addOption(
            OptionSpec.builder("--" + option.id())
                .type(option.type().isFlag() ? boolean.class : String.class)
                .build());
      }
    }
    try {
      CommandLine.ParseResult parsed =
          new CommandLine(spec).parseArgs(arguments.toArray(String[]::new));
      Map<String, String> values = new HashMap<>();
      parsed
          .matchedOptions()
          .forEach(
              option ->
                  values.put(
                      option.longestName().substring(2),
                      String.valueOf(option.<Object>getValue())));
      return new Arguments(
          parsed.matchedPositionals().stream()
              .limit(1)
              .flatMap(words -> words.originalStringValues().stream())
              .toList(),
          values);
    } catch (CommandLine.ParameterException e) {
      throw new UsageException(explain(e, flags, helpCommand), e);
    }
  }

  Options options() {
    return Options.of(values);
  }

  private static String explain(
      CommandLine.ParameterException failure, Set<String> flags, String helpCommand) {
    if (failure instanceof CommandLine.UnmatchedArgumentException unmatched
        && unmatched.isUnknownOption()) {
      String flag = unmatched.getUnmatched().get(0).split("=", -1)[0];
      String suggestion = Settings.suggestion(flag, flags);
      return "There is no option "
          + flag
          + " here"
          + (suggestion.equals(".")
              ? "; '" + helpCommand + "' lists those that apply."
              : suggestion);
    }
    if (failure instanceof CommandLine.OverwrittenOptionException repeated
        && repeated.getOverwritten() instanceof OptionSpec option) {
      return "The option "
          + option.longestName()
          + " is given twice; give it once, with commas between several values.";
    }
    if (failure instanceof CommandLine.MissingParameterException missing
        && missing.getMissing().get(0) instanceof OptionSpec option) {
      return "The option "
          + option.longestName()
          + " needs a value; '"
          + helpCommand
          + "' describes it.";
    }
    return failure.getMessage() + ".";
  }
}
