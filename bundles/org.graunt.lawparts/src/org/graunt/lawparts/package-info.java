/** Curves, integrals and starting values that several of the built-in laws share. */
package org.graunt.lawparts;
