package org.graunt.aging;

/** The paper that these plugins follow. */
public final class HoriuchiWilmoth {
  public static final String CITATION =
      "Horiuchi, S. and Wilmoth, J. R. (1998). Deceleration in the age pattern of mortality at"
          + " older ages. Demography 35, 391-412.";

  private HoriuchiWilmoth() {}
}
