package org.graunt.survival;

/** How the partial likelihood treats deaths at one time. */
public enum Ties {
  /** The dead leave the risk set by equal shares. */
  EFRON,
  /** Each death faces the whole risk set. */
  BRESLOW
}
