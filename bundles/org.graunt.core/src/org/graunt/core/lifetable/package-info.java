/** Life tables from data, by the HMD's Methods Protocol (version 6), and from laws. */
package org.graunt.core.lifetable;
