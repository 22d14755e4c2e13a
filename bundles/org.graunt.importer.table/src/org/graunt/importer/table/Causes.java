package org.graunt.importer.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Finds the deaths from all causes, without adding a total to its own parts. */
final class Causes {
  private static final Pattern ALL =
      Pattern.compile(
          "(all|total)( causes?( of death)?| deaths)?( a00 [yz]\\d\\d)?|insgesamt|alle"
              + " todesursachen|toutes causes|samtliga dodsorsaker");
  private static final Pattern SUBTOTAL =
      Pattern.compile("\\b(all(?! other)|alle|(sub)?total\\w*|of which|toutes|todas)\\b");
  private static final Pattern CODES =
      Pattern.compile("\\b([A-Z]\\d\\d)(?: ?[-\u2013] ?([A-Z]\\d\\d))?(?![.\\d])");
  private static final String SUM = "sum";

  /** Published counts are often rounded one by one. */
  private static final double ROUNDING = 0.5;

  private Causes() {}

  static List<Observation> settle(
      List<Observation> rows, Optional<String> named, Findings findings) {
    Set<String> causes = new LinkedHashSet<>();
    List<Observation> byCause = rows.stream().filter(row -> !row.causes().isEmpty()).toList();
    byCause.forEach(row -> causes.addAll(row.causes().keySet()));
    if (causes.isEmpty()) {
      return rows;
    }
    Place place = byCause.get(0).place();
    boolean declaredSum = named.filter(SUM::equals).isPresent();
    List<String> totals =
        causes.stream()
            .filter(
                cause ->
                    named.isPresent() && !declaredSum
                        ? cause.equalsIgnoreCase(named.get())
                        : ALL.matcher(Words.of(cause)).matches())
            .toList();
    if (totals.size() > 1 || totals.isEmpty() && named.isPresent() && !declaredSum) {
      throw place.refusal(
          "The option all-causes must name the one cause that stands for all deaths, among "
              + causes
              + ".");
    }
    Optional<String> total = totals.stream().findFirst();
    if (total.isEmpty() && !declaredSum) {
      causes.stream()
          .filter(cause -> mayHoldOthers(cause, causes, byCause))
          .findFirst()
          .ifPresent(
              cause -> {
                throw place.refusal(
                    "The cause '"
                        + cause
                        + "' may include others, so their sum could count deaths twice; name the"
                        + " row of all deaths with the option all-causes, or give --all-causes sum"
                        + " if the causes do not overlap.");
              });
      findings.warn(
          place,
          "No row gives all causes, so all deaths are taken as the sum of the causes; that is right"
              + " only if they are complete and do not overlap.");
    }
    total.ifPresent(causes::remove);
    return rows.stream()
        .map(
            row ->
                row.causes().isEmpty() ? row : withTotal(row, causes, total, declaredSum, findings))
        .toList();
  }

  private static Observation withTotal(
      Observation row,
      Set<String> causes,
      Optional<String> total,
      boolean declaredSum,
      Findings findings) {
    double listed =
        causes.stream().mapToDouble(cause -> row.causes().getOrDefault(cause, 0.0)).sum();
    double stated = total.map(row.causes()::get).orElse(Double.NaN);
    double absent = declaredSum || listed == stated ? 0 : Double.NaN;
    Map<String, Double> parts = new LinkedHashMap<>();
    causes.forEach(cause -> parts.put(cause, row.causes().getOrDefault(cause, absent)));
    if (Double.isNaN(absent) && !row.causes().keySet().containsAll(causes)) {
      findings.warn(
          row.place(),
          "Some causes have no row at this age, so their deaths are missing; if an absent row means"
              + " none, give --all-causes sum.");
    }
    if (total.isPresent() && !row.causes().containsKey(total.get())) {
      findings.warn(row.place(), "This age has no row for all causes, so its deaths are missing.");
    }
    parts.forEach(
        (cause, deaths) -> {
          if (deaths > stated + ROUNDING) {
            findings.reject(
                row.place(),
                "The cause '"
                    + cause
                    + "' has more deaths at this age than all causes; correct it, or name the right"
                    + " total with the option all-causes.");
          }
        });
    Map<Role, Double> values = new HashMap<>(row.values());
    values.put(
        Role.DEATHS,
        total.isPresent()
            ? stated
            : parts.values().stream().mapToDouble(Double::doubleValue).sum());
    return row.withNumbers(values, parts);
  }

  private static boolean mayHoldOthers(String cause, Set<String> causes, List<Observation> rows) {
    boolean equalsTheRest =
        causes.size() > 2
            && rows.stream()
                .allMatch(
                    row ->
                        Math.abs(
                                2 * row.causes().getOrDefault(cause, 0.0)
                                    - row.causes().values().stream()
                                        .mapToDouble(Double::doubleValue)
                                        .sum())
                            <= ROUNDING);
    return equalsTheRest
        || SUBTOTAL.matcher(Words.of(cause)).find()
        || cause.startsWith("#")
        || causes.stream().anyMatch(other -> !other.equals(cause) && spansCodesOf(cause, other));
  }

  /** Whether a range of ICD-10 codes in one name holds a code of the other. */
  private static boolean spansCodesOf(String cause, String other) {
    return CODES
        .matcher(cause)
        .results()
        .filter(range -> range.group(2) != null)
        .anyMatch(
            range ->
                CODES
                    .matcher(other)
                    .results()
                    .anyMatch(
                        code ->
                            range.group(1).compareTo(code.group(1)) <= 0
                                && code.group(1).compareTo(range.group(2)) <= 0));
  }
}
