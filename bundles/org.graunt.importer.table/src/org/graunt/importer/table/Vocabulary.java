package org.graunt.importer.table;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The usual headings of each role, in English and the main European languages. */
final class Vocabulary {
  private static final int LONGEST_HEADING = 200;
  private static final Pattern ASIDE = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");
  private static final Pattern SYMBOL =
      Pattern.compile(
          "(?<![\\p{L}\\d])(?:1000|[nN15])?([a-zA-Z])(?:[_ ]?[xX](?![\\p{L}\\d])| ?\\([xX](?:,"
              + " ?n)?\\))");
  private static final Pattern UNIT =
      Pattern.compile(
          "\\b(?:per|pour|por|je|pro|x) ?(1(?:[ ,.]?0){2,6}|thousand|mille?)(?![\\d\\p{L}])(?:"
              + " (?:population|persons|people|inhabitants|person.years))?|\u2030|\\b1000(?= ?[qm]"
              + " ?\\(?x)");
  private static final Map<String, Role> SYMBOLS =
      Map.of(
          "m",
          Role.RATE,
          "q",
          Role.QX,
          "a",
          Role.AX,
          "l",
          Role.LX,
          "d",
          Role.DX,
          "t",
          Role.YEARS_AHEAD,
          "e",
          Role.EX);
  private static final Map<Role, Pattern> HEADINGS = new EnumMap<>(Role.class);

  static {
    know(
        Role.AGE,
        "x|(singleyear|fiveyear|tenyear|exact|completed)?ages?(groups?|grp|class|band|interval|range|x|(in)?years|lastbirthday|start)?|(vollendetes)?alter(sjahre?|sgruppen?)?|alder|edad|eta|idade|leeftijd|ika");
    know(Role.WIDTH, "width|n");
    know(
        Role.YEAR,
        "(calendar)?years?|yearofdeath|period|timeperiod|refdate|jahr|ar|annee|ano|anno|jaar|vuosi|periodo?e?n?");
    know(Role.COHORT, "(birth)?cohort|birthyear|yearofbirth|geburtsjahr(gang)?");
    know(
        Role.SEX,
        "sex|gender|geschlecht|kon|k\u00f8n|kj\u00f8nn|sexe|sexo|sesso|geslacht|sukupuoli");
    know(
        Role.POPULATION,
        "population|popname|country(name)?|geo|location|region|state|county|province|area|land|pays");
    know(
        Role.CAUSE,
        "causes?(ofdeath|name|group)?|(ucd)?icd(10)?(sub)?chapter|(ucd)?icd10113causelist|todesursache|dodsorsak");
    know(Role.GROUP, "group|(single)?race\\d*|ethnicity|hispanicorigin|education|maritalstatus");
    know(Role.MEASURE, "measure|indicator|indicde|variable|element");
    know(Role.VALUE, "(obs)?value");
    know(
        Role.DEATHS,
        "(numberof|noof|n|observed|registered)?deaths|deathcounts?|(antal)?doda|d\u00f8de|gestorbene|sterbefalle|deces|defunciones|decessi|obitos|overledenen");
    know(
        Role.EXPOSURE,
        "exposures?(torisk)?|personyears|pyrs|pop|(midyear|mean|average|resident)population|population(size|count|estimates?|atrisk)|risktid|(medel)?folkmangd|(durchschnitts)?bevolkerung|poblacion|popolazione");
    know(
        Role.RATE,
        "(central|agespecific|crude)?(death|mortality)?rates?|sterberate|sterbeziffer|tauxdemortalite|tasademortalidad");
    know(
        Role.QX,
        "probabilityof(dying|death).*|deathprobability.*|probdeath|sterbewahrscheinlichkeit|dodsrisk(er)?|quotientdemortalite");
    know(
        Role.LX,
        "(numberof)?survivors.*|numbersurviving.*|numberoflives|uberlebende|kvarlevande.*|survivants|supervivientes");
    know(Role.DX, "numberdying.*");
    know(Role.YEARS_LIVED, "(numberof)?personyearslived(between.*)?|pylived|yearslived");
    know(Role.YEARS_AHEAD, "(numberof)?personyearslivedabove.*|totpylived|yearsahead");
    know(
        Role.EX,
        "lifeexp(ectancy.*)?|expectationoflife.*|lebenserwartung|esperancedevie|esperanzadevida");
  }

  private Vocabulary() {}

  /** The role of a heading, which may also hold a sex, a year and a unit. */
  static Optional<Role> roleOf(String heading) {
    if (heading.length() > LONGEST_HEADING || !Words.hasLetter(heading)) {
      return Optional.empty();
    }
    return named(Words.joined(heading))
        .or(
            () ->
                named(remainder(heading))
                    .filter(role -> role.holdsNumbers() || role == Role.POPULATION))
        .or(
            () ->
                named(remainder(ASIDE.matcher(heading).replaceAll(" ")))
                    .filter(role -> role != Role.WIDTH))
        .or(
            () ->
                symbolOf(heading)
                    .map(
                        letter ->
                            letter.equals("L")
                                ? Role.YEARS_LIVED
                                : SYMBOLS.get(letter.toLowerCase(Locale.ROOT))));
  }

  /** The letter of a life-table symbol, such as q in qx, nqx or q(x), in its own case. */
  static Optional<String> symbolOf(String heading) {
    Matcher match = SYMBOL.matcher(heading.replace('_', ' '));
    while (match.find()) {
      // "qx lower 95% limit" is not qx, but a description may go with a bracketed or leading
      // symbol.
      String before = heading.substring(0, match.start());
      String after = heading.substring(match.end());
      boolean described =
          (before.endsWith("[") || before.endsWith("(")) && after.length() == 1
              || before.isEmpty() && after.startsWith(" - ");
      if (described || remainder(before + " " + after).isEmpty()) {
        return Optional.of(match.group(1));
      }
    }
    return Optional.empty();
  }

  /** The 1000 of "per 1,000". */
  static Optional<Integer> unitOf(String text) {
    Matcher match = UNIT.matcher(Words.folded(text));
    if (!match.find()) {
      return Optional.empty();
    }
    String digits = Objects.requireNonNullElse(match.group(1), "").replaceAll("\\D", "");
    return Optional.of(digits.isEmpty() ? 1000 : Integer.parseInt(digits));
  }

  /** Whether a heading says nothing but whose numbers are below it, or when. */
  static boolean onlyQualifies(String heading) {
    return !Words.joined(heading).isEmpty() && remainder(heading).isEmpty();
  }

  static boolean namesLabel(String cell) {
    return roleOf(cell).filter(Role::isLabel).isPresent();
  }

  private static String remainder(String heading) {
    String text = UNIT.matcher(Words.folded(heading)).replaceAll(" ");
    text = Years.IN_TEXT.matcher(text).replaceAll(" ");
    return Sexes.WORD.matcher(Words.of(text)).replaceAll("").replace(" ", "");
  }

  private static Optional<Role> named(String name) {
    return HEADINGS.keySet().stream()
        .filter(role -> HEADINGS.get(role).matcher(name).matches())
        .findFirst();
  }

  private static void know(Role role, String headings) {
    HEADINGS.put(role, Pattern.compile(headings));
  }
}
